package org.driftgate.promotion;

import java.util.LinkedHashMap;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.ModelReference;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.mlflow.transport.Address;
import org.driftgate.result.Calibration;
import org.driftgate.result.GateResult;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.Status;
import org.driftgate.result.WriteBack;
import org.driftgate.source.Evidence;
import org.driftgate.source.MlflowSession;

/** The run and the version tags in which one check is recorded. */
final class EvaluationRecord {
    private static final String BUILD_URL = "driftgate.buildUrl";
    private static final int LONGEST_TAG = 5_000;
    private static final int LONGEST_RUN_NAME = 150;

    private final MlflowSession session;
    private final GateResult result;
    private final Map<String, String> verdictTags = new LinkedHashMap<>();
    private final Run run;

    /** Starts the run. */
    EvaluationRecord(Evidence evidence, GateResult result, PublishRequest request) {
        this.session = evidence.session();
        this.result = result;
        if (request.buildUrl() != null && !request.buildUrl().isBlank()) {
            verdictTags.put(BUILD_URL, tagValue(Address.withoutLogin(request.buildUrl())));
        }
        verdictTags.put("driftgate.gate", tagValue(result.name()));
        verdictTags.put("driftgate.verdict", result.verdict().name());
        Map<String, String> tags = new LinkedHashMap<>(verdictTags);
        evidence.model().ifPresent(model -> tags.put("driftgate.model", uri(model)));
        evidence.champion().ifPresent(champion -> tags.put("driftgate.champion", uri(champion)));
        String name = Words.cut(result.name(), LONGEST_RUN_NAME, "")
                + evidence.model().map(model -> " v" + model.version()).orElse("") + " " + result.verdict();
        run = session.api().evaluationRuns().start(request.experiment(), name, tags);
    }

    String runId() {
        return run.id();
    }

    String runUrl() {
        return session.api().runUrl(run);
    }

    void logMetrics() {
        Map<String, Double> metrics = new LinkedHashMap<>(result.metrics());
        metrics.put("rows.read", (double) result.rows().read());
        metrics.put("rows.used", (double) result.rows().used());
        metrics.put("rows.pending", (double) result.rows().pending());
        metrics.put("rows.skipped", (double) result.rows().skipped());
        metrics.put("alarms", (double) result.monitors().stream()
                .filter(it -> it.status() == Status.ALARM)
                .count());
        Calibration calibration = result.calibration();
        if (calibration != null) {
            metrics.put("calibration.delta", calibration.delta());
            metrics.put("calibration.gamma", calibration.gamma());
            metrics.put("calibration.pValue", calibration.pValue());
        }
        session.api().evaluationRuns().log(run, metrics, Map.of());
    }

    void upload(Map<String, byte[]> outputs) {
        outputs.forEach(session.filesOf(run)::upload);
    }

    void tag(Version version) {
        Map<String, String> tags = new LinkedHashMap<>();
        tags.put("driftgate.runId", run.id());
        if (version.tags().containsKey(BUILD_URL)) {
            // An earlier build's link must not stand beside this verdict.
            tags.put(BUILD_URL, "");
        }
        tags.putAll(verdictTags);
        tags.forEach(
                (key, value) -> session.api().registry().tagVersion(version.model(), version.number(), key, value));
    }

    void finish(WriteBack written) {
        if (written.target() != null) {
            Map<String, String> tags = Map.of(
                    "driftgate.promoted",
                    Boolean.toString(written.promoted()),
                    "driftgate.summary",
                    tagValue(written.summary()));
            session.api().evaluationRuns().log(run, Map.of(), tags);
        }
        session.api().evaluationRuns().finish(run);
    }

    void abandon(DriftgateException cause) {
        try {
            session.api().evaluationRuns().abandon(run);
        } catch (DriftgateException e) {
            cause.addSuppressed(e);
        }
    }

    private static String uri(ModelVersion version) {
        return ModelReference.SCHEME + version.name() + "/" + version.version();
    }

    private static String tagValue(String text) {
        return Words.cut(text, LONGEST_TAG, "");
    }
}
