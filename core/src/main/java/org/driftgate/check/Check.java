package org.driftgate.check;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.limit.LimitEngine;
import org.driftgate.promotion.PublishRequest;
import org.driftgate.promotion.Publisher;
import org.driftgate.report.Reports;
import org.driftgate.requirement.Requirement;
import org.driftgate.requirement.Requirements;
import org.driftgate.result.GateResult;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.Recalibration;
import org.driftgate.source.Evidence;
import org.driftgate.source.Locations;
import org.driftgate.state.GateFolder;
import org.jspecify.annotations.Nullable;

/** One run of a gate: source, table, observations, monitors, result, and then MLflow. */
public final class Check {
    private final GateConfig config;
    private final CheckRequest request;

    public Check(GateConfig config, CheckRequest request) {
        this.config = config;
        this.request = request;
    }

    public GateResult run() {
        String promoteTo = config.root().find(GateKeys.PROMOTE_TO).orElse(null);
        if (promoteTo != null && config.requirements().stream().noneMatch(Requirement::limitsHarm)) {
            throw new DriftgateException(
                    "The gate " + Words.quote(config.name()) + " promotes to " + Words.quote(promoteTo)
                            + " but has no requirement that a bad model would miss. Quiet monitors do not show that a model is good. Add one to the gate file, like:\n"
                            + Requirements.EXAMPLE.stripTrailing());
        }
        return evaluate(promoteTo, !request.dryRun(), History::proposal);
    }

    public GateResult recalibrate(@Nullable Long sinceRow) {
        return evaluate(null, false, history -> Optional.of(Proposals.onRequest(history, sinceRow)));
    }

    private GateResult evaluate(
            @Nullable String promoteTo, boolean saves, Function<History, Optional<Recalibration>> propose) {
        try (Evidence evidence = Inputs.open(config, request)) {
            GateResult result = assess(evidence, saves, propose);
            if (promoteTo == null && !config.root().get(GateKeys.WRITE_BACK)) {
                return result;
            }
            Workers.stopIfInterrupted();
            return result.withWriteBack(Publisher.publish(
                    evidence,
                    result,
                    new PublishRequest(
                            promoteTo,
                            request.dryRun(),
                            request.buildUrl(),
                            config.root().section(Locations.MLFLOW).get(Locations.EVALUATION_EXPERIMENT)),
                    Reports::render));
        } catch (OutOfMemoryError e) {
            throw new DriftgateException(
                    "The data do not fit in Java's "
                            + Words.count(Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory. Give it more, at about"
                            + " 100 MB for each million rows (for the command, DRIFTGATE_OPTS=-Xmx4g; in Jenkins, the agent's JVM options), or check fewer rows or segments. The state is unchanged.",
                    e);
        }
    }

    private GateResult assess(Evidence evidence, boolean saves, Function<History, Optional<Recalibration>> propose) {
        Inputs inputs = Inputs.read(config, evidence, request.progress());
        Path state = request.state();
        if (state == null
                && config.data().has(GateKeys.MAX_AGE)
                && !inputs.layout().hasTimes()) {
            throw config.data()
                    .error(
                            GateKeys.MAX_AGE,
                            "needs a time column or a state to tell how old the rows are. Name the column as 'time' under data.columns, or use --state.");
        }
        ModelVersion model = inputs.provenance().model();
        try (var workers = new Workers(request.threads());
                GateFolder folder = state == null ? null : GateFolder.open(state, config.name(), request.progress())) {
            History history = History.load(
                    folder == null ? null : folder.chart(model),
                    config,
                    inputs,
                    withoutSpentReset(folder),
                    new LimitEngine(workers));
            long matureUntil = config.data()
                    .find(GateKeys.OUTCOME_DELAY)
                    .map(delay -> request.now().minus(delay).toEpochMilli())
                    .orElse(Long.MAX_VALUE);
            var assessment = new Assessment(config, inputs, history, history.advance(matureUntil, request));
            GateResult result = assessment.result(propose.apply(history).orElse(null), request.now(), workers);
            if (saves && folder != null) {
                history.save(folder.chart(model));
                folder.makeCurrent(model);
            }
            return result;
        }
    }

    /** A reason serves once for a gate, so that an option left in a job cannot clear the next alarm of any version. */
    private CheckRequest withoutSpentReset(@Nullable GateFolder folder) {
        CheckRequest.Reset reset = request.reset();
        if (reset == null || folder == null) {
            return request.withoutReset();
        }
        if (folder.hasReason(reset.reason())) {
            request.progress()
                    .report("The reset was not repeated: the reason " + Words.quote(reset.reason())
                            + " has served once.");
            return request.withoutReset();
        }
        return request;
    }
}
