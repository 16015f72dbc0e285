package org.driftgate.source;

import java.util.List;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Version;

/** Refuses predictions from a run that MLflow links only to other versions than the one they should speak for. */
record Ownership(Lineup lineup, MlflowSession session) {

    void checkModel(List<Run> runs) {
        Version model = lineup.model();
        if (model != null) {
            check(
                    notOf(model, runs),
                    model,
                    "the model under test is " + model + ". Write model:/<path> to read that"
                            + " version's own run, or choose only runs that scored it.");
        }
    }

    /** The model's own run may have scored the champion too. */
    void checkChampion(List<Run> runs) {
        Version model = lineup.model();
        Version champion = lineup.champion();
        if (champion != null) {
            check(
                    notOf(champion, model == null ? runs : notOf(model, runs)),
                    champion,
                    "the champion is " + champion
                            + ". Name its data like models:/churn@champion/<path>, which follows the alias.");
        }
    }

    private List<Run> notOf(Version version, List<Run> runs) {
        Optional<String> ownRun = session.runIdOf(version);
        return runs.stream()
                .filter(run -> !ownRun.equals(Optional.of(run.id())) && !linked(run, version))
                .toList();
    }

    private void check(List<Run> doubtful, Version expected, String explanation) {
        if (doubtful.isEmpty()) {
            return;
        }
        for (Version version : session.api().registry().versions(expected.model())) {
            Optional<Run> foreign =
                    doubtful.stream().filter(run -> linked(run, version)).findFirst();
            if (foreign.isPresent()) {
                throw new DriftgateException("The predictions in the run "
                        + Words.quote(foreign.get().id()) + " belong to " + version + ", but " + explanation);
            }
        }
    }

    private static boolean linked(Run run, Version version) {
        return version.knownRunId().equals(Optional.of(run.id()))
                || version.loggedModelId().filter(run.modelIds()::contains).isPresent();
    }
}
