package org.driftgate.mlflow.rest;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.mlflow.api.proto.ModelRegistry;

/** Reads and writes the model registry. */
public final class Registry {
    private static final int VERSIONS_PER_PAGE = 1_000;

    private final Calls calls;

    Registry(Calls calls) {
        this.calls = calls;
    }

    /** Aliases are read from here, because their own route answers an unset alias and a bad name alike. */
    public Optional<RegisteredModel> find(String name) {
        String purpose = "read the registered model " + Words.quote(name);
        var request =
                ModelRegistry.GetRegisteredModel.newBuilder().setName(name).build();
        return Calls.ifFound(() -> calls.get("registered-models/get", request, purpose))
                .map(reply -> toModel(name, reply, purpose));
    }

    private RegisteredModel toModel(String name, JsonObject reply, String purpose) {
        var model = calls.parse(
                calls.member(reply, "registered_model", purpose), ModelRegistry.RegisteredModel.newBuilder(), purpose);
        Map<Pointer, String> holders = new HashMap<>();
        model.getAliasesList().forEach(alias -> holders.put(Pointer.alias(alias.getAlias()), alias.getVersion()));
        long newest = 0;
        for (ModelRegistry.ModelVersion latest : model.getLatestVersionsList()) {
            holders.put(new Pointer(latest.getCurrentStage(), true), latest.getVersion());
            newest = Math.max(newest, Long.parseLong(latest.getVersion()));
        }
        Map<String, String> tags = new HashMap<>();
        model.getTagsList().forEach(tag -> tags.put(tag.getKey(), tag.getValue()));
        return new RegisteredModel(name, model.getCreationTimestamp(), holders, newest, tags);
    }

    public RegisteredModel model(String name) {
        return find(name)
                .orElseThrow(() -> new DriftgateException("MLflow has no registered model named " + Words.quote(name)
                        + ". Check the name, the server and the workspace."));
    }

    public Version version(String model, String number) {
        String purpose = "read version " + Words.oneLine(number) + " of " + Words.quote(model);
        JsonObject reply = calls.get(
                "model-versions/get",
                ModelRegistry.GetModelVersion.newBuilder()
                        .setName(model)
                        .setVersion(number)
                        .build(),
                purpose);
        return toVersion(calls.parse(
                calls.member(reply, "model_version", purpose), ModelRegistry.ModelVersion.newBuilder(), purpose));
    }

    /** Oldest first. */
    public List<Version> versions(String model) {
        String purpose = "list the versions of " + Words.quote(model);
        // MLflow's filters have no escapes. A wildcard stands in for each awkward character, and names are compared
        // here.
        String pattern = model.replaceAll("['\"\\\\%]", "_");
        String filter = "name " + (pattern.equals(model) ? "=" : "LIKE") + " '" + pattern + "'";
        var request =
                ModelRegistry.SearchModelVersions.newBuilder().setFilter(filter).setMaxResults(VERSIONS_PER_PAGE);
        List<Version> versions = Calls.allPages(
                token -> {
                    JsonObject reply = calls.get(
                            "model-versions/search?order_by=version_number%20ASC",
                            (token.isEmpty() ? request : request.setPageToken(token)).build(), purpose);
                    var page = calls.parse(reply, ModelRegistry.SearchModelVersions.Response.newBuilder(), purpose);
                    return new Calls.Page<>(
                            page.getModelVersionsList().stream()
                                    .map(Registry::toVersion)
                                    .toList(),
                            page.getNextPageToken());
                },
                version -> List.of(version.model(), version.number()),
                purpose);
        return versions.stream()
                .filter(version -> version.model().equals(model))
                .toList();
    }

    public void tagVersion(String model, String number, String key, String value) {
        var request = ModelRegistry.SetModelVersionTag.newBuilder()
                .setName(model)
                .setVersion(number)
                .setKey(key)
                .setValue(value);
        calls.post("model-versions/set-tag", request.build(), "tag version " + number + " of " + Words.quote(model));
    }

    public void tagModel(String model, String key, String value) {
        var request = ModelRegistry.SetRegisteredModelTag.newBuilder()
                .setName(model)
                .setKey(key)
                .setValue(value);
        calls.post("registered-models/set-tag", request.build(), "tag the model " + Words.quote(model));
    }

    /** One attempt only: MLflow overwrites without asking, so the caller must look again before it repeats this. */
    public void pointOnce(String model, Pointer pointer, String number) {
        String purpose = "move the " + pointer + " of " + Words.quote(model) + " to version " + number;
        if (pointer.isStage()) {
            var request = ModelRegistry.TransitionModelVersionStage.newBuilder()
                    .setName(model)
                    .setVersion(number)
                    .setStage(pointer.name())
                    .setArchiveExistingVersions(true);
            calls.postOnce("model-versions/transition-stage", request.build(), purpose);
        } else {
            var request = ModelRegistry.SetRegisteredModelAlias.newBuilder()
                    .setName(model)
                    .setAlias(pointer.name())
                    .setVersion(number);
            calls.postOnce("registered-models/alias", request.build(), purpose);
        }
    }

    private static Version toVersion(ModelRegistry.ModelVersionOrBuilder version) {
        Map<String, String> tags = new HashMap<>();
        version.getTagsList().forEach(tag -> tags.put(tag.getKey(), tag.getValue()));
        return new Version(version.getName(), version.getVersion(), version.getRunId(), version.getSource(), tags);
    }
}
