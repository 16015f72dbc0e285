package org.driftgate.mlflow.rest;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.mlflow.transport.Transport;
import org.mlflow.api.proto.Service;

/** Reads experiments, runs and metrics. */
public final class Tracking {
    private static final int RUNS_PER_PAGE = 500;
    /** Some releases of MLflow 3 send no points at all unless a page size is given. */
    private static final int POINTS_PER_PAGE = 25_000;

    /** One logged value; the timestamp is in milliseconds since 1970. */
    public record Point(long timestamp, long step, double value) {}

    /** A deleted experiment keeps its name until it is purged. */
    public record Experiment(String id, boolean deleted) {}

    private final Calls calls;

    Tracking(Calls calls) {
        this.calls = calls;
    }

    public Run run(String id) {
        String purpose = "read the run " + Words.quote(id);
        JsonObject reply =
                calls.get("runs/get", Service.GetRun.newBuilder().setRunId(id).build(), purpose);
        return toRun(calls.member(reply, "run", purpose), purpose);
    }

    public Optional<Experiment> experiment(String name) {
        String purpose = "read the experiment " + Words.quote(name);
        var request =
                Service.GetExperimentByName.newBuilder().setExperimentName(name).build();
        return Calls.ifFound(() -> calls.get("experiments/get-by-name", request, purpose))
                .map(reply -> calls.member(reply, "experiment", purpose))
                .map(json -> calls.parse(json, Service.Experiment.newBuilder(), purpose))
                .map(found -> new Experiment(
                        found.getExperimentId(), found.getLifecycleStage().equals("deleted")));
    }

    /** The runs that match MLflow's search filter, oldest first. */
    public List<Run> search(String experimentId, String filter) {
        String purpose = "search the runs" + (filter.isEmpty() ? "" : " with the filter " + Words.quote(filter));
        var request = Service.SearchRuns.newBuilder()
                .addExperimentIds(experimentId)
                .setFilter(filter)
                .addOrderBy("attributes.start_time ASC")
                .setMaxResults(RUNS_PER_PAGE);
        return Calls.allPages(
                token -> {
                    JsonObject reply = calls.post(
                            "runs/search", (token.isEmpty() ? request : request.setPageToken(token)).build(), purpose);
                    List<Run> runs = Calls.objects(reply, "runs").stream()
                            .map(run -> toRun(run, purpose))
                            .toList();
                    return new Calls.Page<>(runs, Calls.text(reply, "next_page_token"));
                },
                Run::id,
                purpose);
    }

    /** In order of time, then step. */
    public List<Point> history(String runId, String metric) {
        String purpose = "read the metric " + Words.quote(metric) + " of the run " + Words.quote(runId);
        var request = Service.GetMetricHistory.newBuilder()
                .setRunId(runId)
                .setMetricKey(metric)
                .setMaxResults(POINTS_PER_PAGE);
        List<Point> points = Calls.allPages(
                token -> {
                    JsonObject reply = calls.get(
                            "metrics/get-history",
                            (token.isEmpty() ? request : request.setPageToken(token)).build(),
                            purpose);
                    var page = calls.parse(reply, Service.GetMetricHistory.Response.newBuilder(), purpose);
                    return new Calls.Page<>(
                            page.getMetricsList().stream()
                                    .map(it -> new Point(it.getTimestamp(), it.getStep(), it.getValue()))
                                    .toList(),
                            page.getNextPageToken());
                },
                point -> point,
                purpose);
        return points.stream()
                .sorted(Comparator.comparingLong(Point::timestamp)
                        .thenComparingLong(Point::step)
                        .thenComparingDouble(Point::value))
                .toList();
    }

    /** One level of a run's artifacts as the tracking server sees them, with paths from the run's root. */
    public List<Service.FileInfo> artifacts(String runId, String folder, String purpose) {
        var request = Service.ListArtifacts.newBuilder().setRunId(runId);
        if (!folder.isEmpty()) {
            request.setPath(folder);
        }
        return Calls.allPages(
                token -> {
                    JsonObject reply = calls.get(
                            "artifacts/list",
                            (token.isEmpty() ? request : request.setPageToken(token)).build(),
                            purpose);
                    var page = calls.parse(reply, Service.ListArtifacts.Response.newBuilder(), purpose);
                    return new Calls.Page<>(page.getFilesList(), page.getNextPageToken());
                },
                Service.FileInfo::getPath,
                purpose);
    }

    /** The run that made an MLflow 3 logged model, if there was one and the model still exists. */
    public Optional<String> sourceRunOf(String modelId) {
        String purpose = "read the logged model " + Words.quote(modelId);
        return Calls.ifFound(() -> calls.get("logged-models/" + Transport.encode(modelId), purpose))
                .map(reply -> Calls.text(calls.member(reply, "model", purpose).get("info"), "source_run_id"))
                .filter(id -> !id.isEmpty());
    }

    Run toRun(JsonObject json, String purpose) {
        var info = calls.parse(calls.member(json, "info", purpose), Service.RunInfo.newBuilder(), purpose);
        Map<String, String> tags = new HashMap<>();
        Calls.objects(json.get("data"), "tags")
                .forEach(tag -> tags.put(Calls.text(tag, "key"), Calls.text(tag, "value")));
        List<JsonObject> metrics = Calls.objects(json.get("data"), "metrics");
        // The client's types are older than logged models.
        Set<String> modelIds = Stream.of(
                        Calls.objects(json.get("inputs"), "model_inputs"),
                        Calls.objects(json.get("outputs"), "model_outputs"),
                        metrics)
                .flatMap(List::stream)
                .map(link -> Calls.text(link, "model_id"))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        return new Run(
                info.getRunId(),
                info.getExperimentId(),
                info.getArtifactUri(),
                info.getStatus() == Service.RunStatus.FINISHED,
                tags,
                metrics.stream().map(metric -> Calls.text(metric, "key")).collect(Collectors.toSet()),
                modelIds);
    }
}
