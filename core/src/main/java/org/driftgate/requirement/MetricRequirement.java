package org.driftgate.requirement;

import java.util.List;
import java.util.Optional;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.result.RequirementResult;
import org.driftgate.settings.Section;
import org.driftgate.summary.Rows;
import org.jspecify.annotations.Nullable;

/** A metric, or its difference from the champion's, must lie in a range. */
final class MetricRequirement implements Requirement {
    private final Metric metric;
    private final Range allowed;
    private final boolean needsChampion;
    private final Judge judge;
    private final Section source;

    private MetricRequirement(Metric metric, Range allowed, boolean needsChampion, Judge judge, Section source) {
        this.metric = metric;
        this.allowed = allowed;
        this.needsChampion = needsChampion;
        this.judge = judge;
        this.source = source;
    }

    static Requirement within(Metric metric, Range allowed, double confidence, Section source) {
        String name = metric.label() + " " + allowed.describe(Judge::exactly);
        return new MetricRequirement(metric, allowed, false, new Judge(name, confidence), source);
    }

    static Requirement againstChampion(Metric metric, double margin, double confidence, Section source) {
        String name = metric.label() + " no worse than the champion's"
                + (margin == 0 ? "" : " by more than " + Judge.exactly(margin));
        Range allowed = metric.higherIsBetter()
                ? new Range(0 - margin, Double.POSITIVE_INFINITY)
                : new Range(Double.NEGATIVE_INFINITY, margin);
        return new MetricRequirement(metric, allowed, true, new Judge(name, confidence), source);
    }

    @Override
    public boolean needsChampion() {
        return needsChampion;
    }

    @Override
    public boolean limitsHarm() {
        return Double.isFinite(metric.higherIsBetter() ? allowed.low() : allowed.high());
    }

    @Override
    public void check(Layout layout) {
        checkColumns(layout, "the data have");
        if (needsChampion && !layout.hasIds()) {
            throw source.error("compares with the champion row by row, which needs an id column. Name it as 'id' under"
                    + " data.columns.");
        }
    }

    @Override
    public RequirementResult judge(List<Observation> rows, @Nullable PairedRows paired) {
        if (!needsChampion) {
            return judgeAlone(Rows.untreated(rows));
        }
        return paired == null
                ? judge.skipped("There is no champion yet, so the other requirements decide.")
                : judgePairs(paired.untreated());
    }

    private RequirementResult judgeAlone(List<Observation> rows) {
        if (rows.isEmpty()) {
            return judge.withoutRows();
        }
        return decide(metric.label(), MetricEstimates.of(metric, rows, judge.alpha()), rows);
    }

    private RequirementResult judgePairs(PairedRows pairs) {
        if (pairs.challenger().isEmpty()) {
            return judge.withoutEstimate(
                    0,
                    "No row with an outcome has been predicted by both models. Score the same"
                            + " rows, with the same ids, with the challenger and the champion.");
        }
        checkColumns(pairs.champion().get(0).layout(), "the champion's data have");
        return decide(
                metric.label() + " minus the champion's",
                MetricEstimates.ofDifference(metric, pairs, judge.alpha()),
                pairs.challenger());
    }

    private RequirementResult decide(String quantity, Optional<Estimate> estimate, List<Observation> rows) {
        if (estimate.isPresent()) {
            return judge.decide(List.of(new Claim(quantity, allowed, estimate.get())), rows);
        }
        return judge.withoutEstimate(
                rows.size(),
                metric == Metric.AUC
                        ? "The AUC needs rows of both classes, and so far all have the same outcome."
                        : "The errors are too large to compute with. Check the predictions and outcomes for placeholders.");
    }

    private void checkColumns(Layout layout, String owner) {
        Optional<String> missing = metric.missingFrom(layout);
        if (missing.isPresent()) {
            throw source.error("asks for " + metric.label() + ", which needs " + missing.get() + ", but " + owner
                    + " other columns. Name them under data.columns, or choose another metric.");
        }
    }
}
