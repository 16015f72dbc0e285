package org.driftgate.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proposed map logit g = ln δ + γ logit p of the model's raw scores. It is never applied unasked.
 *
 * @param fit shrunk a little towards δ = γ = 1 where a monitor picked the rows, since it picks those that look worst
 * @param from the first row that it was fitted on
 * @param rows how many rows it was fitted on
 * @param holdout its gain on later rows, or null where too few rows followed the change
 */
public record Recalibration(
        Calibration fit, Mark from, long rows, @Nullable Holdout holdout) {
    /** Scores before and after a map that was fitted on earlier rows only, on the later rows that it did not see. */
    public record Holdout(
            long rows,
            double brierBefore,
            double brierAfter,
            double logLossBefore,
            double logLossAfter,
            List<ReliabilityBin> before,
            List<ReliabilityBin> after) {}
}
