package org.driftgate.monitor.calibration;

import java.util.Arrays;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.Increments;

/** What one chart adds for each row. It is public for the benchmarks, which use one set of limits for many runs. */
public final class ChartDesign {
    // A rate per time point carries nothing forward, so only a finer grid can come close to using all of it.
    private static final int LEAST_REFINEMENT = 16;
    private static final double WIDEST_REFINED_CELL = 1.0 / 256;

    private final Alternative alternative;
    private final Tolerance tolerance;

    ChartDesign(Alternative alternative, Tolerance tolerance) {
        this.alternative = alternative;
        this.tolerance = tolerance;
    }

    /** The paper's chart for this alternative. */
    public static ChartDesign of(double delta, double gamma) {
        return new ChartDesign(new Alternative(Distortion.LLO, delta, gamma), Tolerance.NONE);
    }

    /** The width of a cell for exact limits under a budget. */
    public double cellForBudget() {
        return alternative.cell();
    }

    /** The width of a cell for exact limits at a rate per time point. */
    public double cellForRate() {
        double cell = alternative.cell();
        return cell / Math.max(LEAST_REFINEMENT, Math.ceil(cell / WIDEST_REFINED_CELL));
    }

    /** The increments for these predictions; a flag says whether a row is the last of its time point. */
    public Increments increments(double[] probabilities, boolean[] closes, CusumLimits limits) {
        return increments(
                probabilities, Arrays.stream(probabilities).map(Logistic::logit).toArray(), closes, limits);
    }

    /**
     * Each row is tested against the tolerated probability that pushes the chart up most. The chart is monotone in
     * each outcome, so limits that hold there hold for every tolerated model.
     */
    Increments increments(double[] probabilities, double[] logits, boolean[] closes, CusumLimits limits) {
        var increments = new Increments(closes);
        for (int row = 0; row < closes.length; row++) {
            double jump = limits.nearestJump(alternative.shift(logits[row]));
            increments.set(row, tolerance.edge(probabilities[row], logits[row], jump > 0), jump);
        }
        return increments;
    }

    Alternative alternative() {
        return alternative;
    }

    /** Like "Odds higher than predicted (δ = 2)". */
    String title() {
        return Words.capitalised(alternative.direction()) + " (" + alternative.parameters()
                + (tolerance.isNone() ? ")" : " beyond the tolerance)");
    }
}
