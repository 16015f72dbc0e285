package org.driftgate.source;

import java.util.List;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Version;

/** Refuses predictions from a run that MLflow links to other versions of the model, and not to the one under test. */
final class Ownership {
    private Ownership() {}

    static void check(List<Run> runs, Version model, MlflowSession session) {
        Optional<String> ownRun = session.runIdOf(model);
        List<Run> others = runs.stream()
                .filter(run -> !ownRun.equals(Optional.of(run.id())) && !linked(run, model))
                .toList();
        if (others.isEmpty()) {
            return;
        }
        for (Version version : session.api().registry().versions(model.model())) {
            Optional<Run> foreign =
                    others.stream().filter(run -> linked(run, version)).findFirst();
            if (foreign.isPresent()) {
                throw new DriftgateException("The predictions in the run "
                        + Words.quote(foreign.get().id()) + " belong to " + version
                        + ", but the model under test is " + model
                        + ". Write model:/<path> to read that version's own run,"
                        + " or choose only runs that scored it.");
            }
        }
    }

    private static boolean linked(Run run, Version version) {
        return version.knownRunId().equals(Optional.of(run.id()))
                || version.loggedModelId().filter(run.modelIds()::contains).isPresent();
    }
}
