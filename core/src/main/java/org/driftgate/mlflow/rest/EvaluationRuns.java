package org.driftgate.mlflow.rest;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.transport.ServerException;
import org.driftgate.mlflow.transport.Transport;
import org.mlflow.api.proto.Service;

/** Writes the runs in which Driftgate records its checks. */
public final class EvaluationRuns {
    /** Every evaluation run has this tag, with a value of its own. */
    public static final String ID_TAG = "driftgate.evaluation";

    private final Calls calls;
    private final Transport transport;
    private final Tracking tracking;

    EvaluationRuns(Calls calls, Transport transport, Tracking tracking) {
        this.calls = calls;
        this.transport = transport;
        this.tracking = tracking;
    }

    /** Starts a run, creating the experiment if need be. A lost reply leaves no second run. */
    public Run start(String experiment, String name, Map<String, String> tags) {
        String purpose = "create a run in the experiment " + Words.quote(experiment);
        String experimentId = experimentId(experiment);
        String id = UUID.randomUUID().toString();
        var request = Service.CreateRun.newBuilder()
                .setExperimentId(experimentId)
                .setRunName(name)
                .setStartTime(System.currentTimeMillis())
                .addTags(tag(ID_TAG, id));
        tags.forEach((key, value) -> request.addTags(tag(key, value)));
        var sent = new AtomicBoolean();
        return transport.retrying(() -> {
            List<Run> made = sent.getAndSet(true)
                    ? tracking.search(experimentId, "tags.`" + ID_TAG + "` = '" + id + "'")
                    : List.of();
            return made.isEmpty()
                    ? tracking.toRun(
                            calls.member(calls.postOnce("runs/create", request.build(), purpose), "run", purpose),
                            purpose)
                    : made.get(0);
        });
    }

    public void log(Run run, Map<String, Double> metrics, Map<String, String> tags) {
        var request = Service.LogBatch.newBuilder().setRunId(run.id());
        long now = System.currentTimeMillis();
        metrics.forEach((key, value) -> request.addMetrics(Service.Metric.newBuilder()
                .setKey(key)
                .setValue(value)
                .setTimestamp(now)
                .setStep(0)));
        tags.forEach((key, value) -> request.addTags(tag(key, value)));
        calls.post("runs/log-batch", request.build(), "write to the evaluation run");
    }

    public void finish(Run run) {
        calls.post("runs/update", end(run, Service.RunStatus.FINISHED), "finish the evaluation run");
    }

    /** One attempt only, because the server has just failed. */
    public void abandon(Run run) {
        calls.postOnce("runs/update", end(run, Service.RunStatus.FAILED), "mark the evaluation run as failed");
    }

    private String experimentId(String name) {
        String purpose = "create the experiment " + Words.quote(name);
        Tracking.Experiment experiment = tracking.experiment(name).orElseGet(() -> {
            try {
                calls.post(
                        "experiments/create",
                        Service.CreateExperiment.newBuilder().setName(name).build(),
                        purpose);
            } catch (ServerException e) {
                // Another build was faster, or the reply to an earlier attempt was lost.
                if (!e.isAlreadyThere()) {
                    throw e;
                }
            }
            return tracking.experiment(name).orElseThrow(() -> transport.notMlflow(purpose));
        });
        if (experiment.deleted()) {
            throw new DriftgateException(
                    "The experiment " + Words.quote(name) + ", which takes the evaluation runs, is deleted."
                            + " Restore it, or name another under 'mlflow: experiment:' in the gate file.");
        }
        return experiment.id();
    }

    private static Service.UpdateRun end(Run run, Service.RunStatus status) {
        return Service.UpdateRun.newBuilder()
                .setRunId(run.id())
                .setStatus(status)
                .setEndTime(System.currentTimeMillis())
                .build();
    }

    private static Service.RunTag tag(String key, String value) {
        return Service.RunTag.newBuilder().setKey(key).setValue(value).build();
    }
}
