package org.driftgate.promotion;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.driftgate.base.DriftgateException;
import org.driftgate.mlflow.rest.Pointer;
import org.driftgate.mlflow.rest.Version;
import org.driftgate.result.GateResult;
import org.driftgate.result.WriteBack;
import org.driftgate.source.Evidence;
import org.jspecify.annotations.Nullable;

/** Records a check in MLflow, and promotes the version if the check earned it. */
public final class Publisher {
    private final Evidence evidence;
    private final GateResult result;
    private final Function<GateResult, Map<String, byte[]>> outputs;
    private final @Nullable Pointer target;

    private Publisher(
            Evidence evidence,
            GateResult result,
            @Nullable Pointer target,
            Function<GateResult, Map<String, byte[]>> outputs) {
        this.evidence = evidence;
        this.result = result;
        this.target = target;
        this.outputs = outputs;
    }

    /**
     * Nothing is moved before the evidence for it is stored. A promotion that is refused is no error; the summary says why.
     *
     * @param outputs renders the files to store, by name
     */
    public static WriteBack publish(
            Evidence evidence,
            GateResult result,
            PublishRequest request,
            Function<GateResult, Map<String, byte[]>> outputs) {
        Pointer target = request.promoteTo() == null ? null : Pointer.target(request.promoteTo());
        var publisher = new Publisher(evidence, result, target, outputs);
        if (request.dryRun()) {
            return publisher.rehearse();
        }
        var record = new EvaluationRecord(evidence, result, request);
        try {
            return publisher.write(record);
        } catch (DriftgateException e) {
            record.abandon(e);
            throw e;
        }
    }

    private WriteBack rehearse() {
        var outcome = new Outcome(false, null, "It would record " + recorded() + ".");
        if (target == null) {
            evidence.session().api().test();
        } else {
            var promotion = new Promotion(evidence, target);
            outcome = promotion.unearned(result).or(promotion::obstacle).orElseGet(promotion::rehearse);
        }
        return new WriteBack(
                false,
                true,
                spelling(),
                outcome.replaced(),
                "Dry run: nothing was written. " + outcome.summary(),
                null,
                null);
    }

    private WriteBack write(EvaluationRecord record) {
        record.logMetrics();
        Version model = evidence.lineup().model();
        if (model != null) {
            record.tag(model);
        }
        if (target == null) {
            return complete(record, new Outcome(false, null, "Recorded " + recorded() + "."));
        }
        var promotion = new Promotion(evidence, target);
        Optional<Outcome> unearned = promotion.unearned(result);
        if (unearned.isPresent()) {
            return complete(record, unearned.get());
        }
        record.upload(outputs.apply(result));
        Outcome outcome = promotion.obstacle().orElseGet(promotion::carryOut);
        try {
            return complete(record, outcome);
        } catch (DriftgateException e) {
            if (!outcome.promoted()) {
                throw e;
            }
            // An error now would tell the caller that the model was not promoted.
            record.abandon(e);
            String summary = outcome.summary() + " The evaluation run could not be completed. " + e.getMessage();
            return written(record, new Outcome(true, outcome.replaced(), summary));
        }
    }

    private WriteBack complete(EvaluationRecord record, Outcome outcome) {
        WriteBack written = written(record, outcome);
        record.upload(outputs.apply(result.withWriteBack(written)));
        record.finish(written);
        return written;
    }

    private WriteBack written(EvaluationRecord record, Outcome outcome) {
        return new WriteBack(
                outcome.promoted(),
                false,
                spelling(),
                outcome.replaced(),
                outcome.summary(),
                record.runId(),
                record.runUrl());
    }

    private String recorded() {
        Version model = evidence.lineup().model();
        return "the verdict " + result.verdict() + " in an evaluation run" + (model == null ? "" : " and on " + model);
    }

    private @Nullable String spelling() {
        return target == null ? null : target.spelling();
    }
}
