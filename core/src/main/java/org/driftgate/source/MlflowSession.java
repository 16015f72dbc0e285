package org.driftgate.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.mlflow.artifact.ArtifactStores;
import org.driftgate.mlflow.artifact.RunFiles;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.rest.RegisteredModel;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.result.ModelVersion;
import org.jspecify.annotations.Nullable;

/** One check's view of MLflow. It connects on first use, and reads each registered model once, which pins its aliases. */
public final class MlflowSession {
    private final MlflowConnection connection;
    private final Progress progress;
    private final Map<String, RegisteredModel> models = new HashMap<>();
    private final Map<List<String>, Version> versions = new HashMap<>();
    private final Map<Version, Optional<String>> runIds = new HashMap<>();
    private @Nullable MlflowApi api;
    private @Nullable ArtifactStores stores;

    MlflowSession(MlflowConnection connection, Progress progress) {
        this.connection = connection;
        this.progress = progress;
    }

    public MlflowApi api() {
        if (api == null) {
            api = new MlflowApi(connection.settings(), progress);
        }
        return api;
    }

    public RunFiles filesOf(Run run) {
        if (stores == null) {
            stores = new ArtifactStores(api(), connection.settings().environment(), progress);
        }
        return stores.of(run);
    }

    /** The model as it was when this check first looked. */
    public RegisteredModel pinned(String model) {
        return models.computeIfAbsent(model, api().registry()::model);
    }

    /** Empty if nothing holds the alias or stage. */
    Optional<Version> find(ModelReference reference) {
        String model = reference.model();
        return reference
                .resolve(pinned(model))
                .map(number -> versions.computeIfAbsent(
                        List.of(model, number), key -> api().registry().version(model, number)));
    }

    Version require(ModelReference reference) {
        return find(reference).orElseThrow(() -> new DriftgateException(vacancy(reference)));
    }

    /** Says that the reference names no version, and what would. */
    String vacancy(ModelReference reference) {
        Set<String> aliases = pinned(reference.model()).aliases().keySet();
        Pointer pointer = reference.pointer();
        return "The model " + Words.quote(reference.model()) + " has no version"
                + (pointer == null
                        ? " yet. Register one."
                        : " with the " + pointer + ". Set it in MLflow, or name another version.")
                + (aliases.isEmpty() ? "" : " Its aliases are " + Words.quote(String.join(", ", aliases)) + ".");
    }

    Optional<String> runIdOf(Version version) {
        return runIds.computeIfAbsent(
                version, it -> it.knownRunId().or(() -> it.loggedModelId().flatMap(api().tracking()::sourceRunOf)));
    }

    ModelVersion describe(Version version) {
        return new ModelVersion(
                version.model(),
                version.number(),
                runIdOf(version).orElse(null),
                api().versionUrl(version.model(), version.number()));
    }
}
