package org.driftgate.source;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The versions that a check is about.
 *
 * @param championReference null where no champion was named and nothing is promoted
 * @param champion null also where the reference names no version yet
 */
public record Lineup(
        @Nullable Version model,
        @Nullable ModelReference championReference,
        @Nullable Version champion) {

    static Lineup pin(EvidenceRequest request, MlflowSession session) {
        Pointer target = request.promoteTo() == null ? null : Pointer.target(request.promoteTo());
        ModelReference named = request.champion() == null ? null : ModelReference.parse(request.champion());
        Version model = pinModel(request, session);
        if (target != null && model == null) {
            throw new DriftgateException(
                    "There is no model to promote. Name it like models:/churn@challenger, with --model,"
                            + " the step's 'model' argument or the gate file's 'model' key.");
        }
        List<ModelReference> inData = references(request, Locations.CHAMPION);
        ModelReference incumbent =
                target == null || model == null ? null : new ModelReference(model.model(), target, null, "");
        ModelReference reference = named != null ? named : inData.isEmpty() ? incumbent : inData.get(0);
        if (reference == null) {
            return new Lineup(model, null, null);
        }
        Optional<Version> champion = session.find(reference);
        // A misspelt alias must not pass for a first model, which skips the comparison.
        if (champion.isEmpty()
                && incumbent != null
                && !(reference.model().equals(incumbent.model()) && Objects.equals(reference.pointer(), target))) {
            throw new DriftgateException(
                    session.vacancy(reference) + " For a first model, leave the champion unnamed.");
        }
        if (inData.stream().anyMatch(other -> !session.find(other).equals(champion))) {
            throw request.data()
                    .error(
                            Locations.CHAMPION,
                            "names another version than the champion, which is "
                                    + champion.map(Version::toString).orElse("not set yet") + ". Make them agree.");
        }
        return new Lineup(model, reference, champion.orElse(null));
    }

    /** Whether the registry was asked for a champion and has none. */
    boolean isFirstModel() {
        return championReference != null && champion == null;
    }

    private static @Nullable Version pinModel(EvidenceRequest request, MlflowSession session) {
        Version named = request.model() == null ? null : session.require(ModelReference.parse(request.model()));
        List<Version> inData = references(request, Locations.PREDICTIONS).stream()
                .map(session::require)
                .distinct()
                .toList();
        if (named == null && (inData.isEmpty() || (inData.size() > 1 && request.promoteTo() == null))) {
            return null;
        }
        Version model = named != null ? named : inData.get(0);
        for (Version other : inData) {
            if (!other.equals(model)) {
                throw request.data()
                        .error(
                                Locations.PREDICTIONS,
                                "belongs to " + other + ", but the model under test is " + model
                                        + ". Write model:/<path> to read the run of whichever version is tested.");
            }
        }
        return model;
    }

    private static List<ModelReference> references(EvidenceRequest request, Setting<List<Location>> setting) {
        return request.data().find(setting).orElse(List.of()).stream()
                .flatMap(location -> location.reference().stream())
                .toList();
    }
}
