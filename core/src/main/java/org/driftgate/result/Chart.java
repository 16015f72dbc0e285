package org.driftgate.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A control chart, thinned to a few hundred points with its peaks and its alarm kept.
 *
 * @param title what this chart looks for, like "Odds higher than predicted (δ = 2)"
 * @param statistic the label of the vertical axis
 * @param band the values that are tolerated, for a chart of a metric
 * @param alarm where this chart first crossed a limit
 */
public record Chart(
        String title,
        String statistic,
        List<ChartPoint> points,
        @Nullable Band band,
        @Nullable Mark alarm) {
    /** A reference level with the tolerated range around it; a side without a bound is null. */
    public record Band(
            double reference,
            @Nullable Double low,
            @Nullable Double high) {}
}
