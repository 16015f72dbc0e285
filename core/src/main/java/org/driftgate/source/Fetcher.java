package org.driftgate.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.artifact.Artifact;
import org.driftgate.mlflow.artifact.RunFiles;
import org.driftgate.mlflow.artifact.Scratch;
import org.driftgate.mlflow.rest.EvaluationRuns;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Tracking;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.result.Provenance;
import org.jspecify.annotations.Nullable;

/** Brings the tables at MLflow locations onto this machine. */
final class Fetcher implements AutoCloseable {
    private static final int MOST_RUNS_LISTED = 10;

    /** The tables at one location, with the runs that held them. */
    record Fetched(List<SourceFile> files, List<Run> runs, List<Provenance.Input> inputs, List<String> warnings) {}

    /** Nothing is at the location, although the server answered. */
    static final class NothingThere extends DriftgateException {
        private static final long serialVersionUID = 1L;

        NothingThere(String message) {
            super(message);
        }
    }

    private final MlflowSession session;
    private final @Nullable Version model;
    private final boolean promoting;
    private final Scratch scratch = new Scratch();
    private final Map<String, Path> downloads = new HashMap<>();

    Fetcher(MlflowSession session, @Nullable Version model, boolean promoting) {
        this.session = session;
        this.model = model;
        this.promoting = promoting;
    }

    /** The role is that of {@link Provenance.Input}. */
    Fetched fetch(Location location, String role) {
        if (location.origin() instanceof Location.Search search) {
            return fetchAll(search, location, role);
        }
        String runId = runId(location);
        Run run = session.api().tracking().run(runId);
        return new Fetched(tables(run, location, role), List.of(run), List.of(input(run, location, role)), List.of());
    }

    @Override
    public void close() {
        scratch.close();
    }

    private String runId(Location location) {
        if (location.origin() instanceof Location.OneRun run) {
            return run.id();
        }
        Version version = location.reference().map(session::require).orElse(model);
        if (version == null) {
            throw new DriftgateException(
                    "A location reads the run of the model under test, but no model is named. Name it like"
                            + " models:/churn@challenger, with --model, the step's 'model' argument or the gate file's 'model' key.");
        }
        return session.runIdOf(version)
                .orElseThrow(() -> new DriftgateException("MLflow knows of no run behind " + version
                        + ". Name its data as runs:/<id>/<path>, or register the version from a run."));
    }

    private Fetched fetchAll(Location.Search search, Location location, String role) {
        Tracking tracking = session.api().tracking();
        String where = "the experiment " + Words.quote(search.experiment());
        Tracking.Experiment experiment = tracking.experiment(search.experiment())
                .filter(it -> !it.deleted())
                .orElseThrow(() -> new DriftgateException("MLflow does not have " + where
                        + ", or it is deleted. Check the name, the server and the workspace."));
        List<Run> matching = tracking.search(experiment.id(), search.filter()).stream()
                .filter(run -> !run.tags().containsKey(EvaluationRuns.ID_TAG))
                .toList();
        String scope = where + (search.filter().isEmpty() ? "" : " with the filter " + Words.quote(search.filter()));
        List<SourceFile> files = new ArrayList<>();
        List<Run> used = new ArrayList<>();
        List<String> absences = new ArrayList<>();
        for (Run run : matching) {
            try {
                files.addAll(tables(run, location, role));
                used.add(run);
            } catch (NothingThere e) {
                if (promoting && run.finished()) {
                    throw new DriftgateException(
                            e.getMessage() + " A promotion needs every finished run of " + scope
                                    + ": narrow the 'filter' to the runs that hold " + role + ".",
                            e);
                }
                absences.add(e.getMessage());
            }
        }
        if (used.isEmpty()) {
            throw new NothingThere(
                    absences.isEmpty()
                            ? "No run matches " + scope + ". Check the filter, and that the job has run."
                            : "No run of " + scope + " holds the " + role + ". " + absences.get(absences.size() - 1));
        }
        List<Provenance.Input> inputs = used.size() <= MOST_RUNS_LISTED
                ? used.stream().map(run -> input(run, location, role)).toList()
                : List.of(new Provenance.Input(
                        role,
                        Words.count(used.size(), "run") + " of " + scope,
                        session.api().experimentUrl(experiment.id())));
        List<String> warnings = absences.isEmpty()
                ? List.of()
                : List.of("Left out " + Words.count(absences.size()) + " of the " + Words.count(matching.size(), "run")
                        + " of " + scope + ". " + absences.get(0));
        return new Fetched(files, used, inputs, warnings);
    }

    private List<SourceFile> tables(Run run, Location location, String role) {
        String metric = location.metric();
        return metric != null ? List.of(history(run, metric)) : artifacts(run, location, role);
    }

    private SourceFile history(Run run, String metric) {
        String label = historyLabel(run, metric);
        return new SourceFile(downloads.computeIfAbsent(label, key -> writeHistory(run, metric)), label);
    }

    private Path writeHistory(Run run, String metric) {
        List<Tracking.Point> points =
                run.metrics().contains(metric) ? session.api().tracking().history(run.id(), metric) : List.of();
        if (points.isEmpty()) {
            throw new NothingThere(
                    "The run " + Words.quote(run.id()) + " has no values of the metric " + Words.quote(metric) + "."
                            + Words.nearest(metric, run.metrics())
                                    .map(name -> " The nearest name there is " + Words.quote(name) + ".")
                                    .orElse(""));
        }
        Path file = scratch.newFile("history.csv");
        MetricHistory.write(run.id(), points, file);
        return file;
    }

    private List<SourceFile> artifacts(Run run, Location location, String role) {
        RunFiles files = session.filesOf(run);
        var glob = new ArtifactGlob(files);
        String path = pathOf(location, role);
        List<Artifact> matches = glob.match(path);
        if (location.path().isEmpty() && matches.size() > 1) {
            throw new DriftgateException("The run " + Words.quote(run.id()) + " has more than one " + path + ": "
                    + Words.quote(matches.stream().map(Artifact::path).collect(Collectors.joining(", ")))
                    + ". Name the one to read under 'data', like model:/"
                    + Words.oneLine(matches.get(0).path()) + ".");
        }
        List<SourceFile> found = new ArrayList<>();
        for (Artifact artifact : glob.filesIn(matches)) {
            String label = files.label(artifact.path());
            found.add(new SourceFile(
                    downloads.computeIfAbsent(label, key -> files.download(artifact, scratch)), Words.oneLine(label)));
        }
        if (found.isEmpty()) {
            throw new NothingThere("The run " + Words.quote(run.id()) + " has no file at " + Words.quote(path) + ". "
                    + glob.neighbours(path));
        }
        return found;
    }

    private Provenance.Input input(Run run, Location location, String role) {
        String metric = location.metric();
        String label = metric != null
                ? historyLabel(run, metric)
                : Words.oneLine("runs:/" + run.id() + "/" + pathOf(location, role));
        return new Provenance.Input(role, label, session.api().runUrl(run));
    }

    private static String pathOf(Location location, String role) {
        if (!location.path().isEmpty()) {
            return location.path();
        }
        return (role.equals(Locations.CHAMPION.key()) ? Locations.PREDICTIONS.key() : role) + ".*";
    }

    private static String historyLabel(Run run, String metric) {
        return Words.oneLine("metric " + metric + " of runs:/" + run.id());
    }
}
