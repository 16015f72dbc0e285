package org.driftgate.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.jspecify.annotations.Nullable;

/** Chooses a control chart's vertical axis so that the statistic can be compared with its limit. */
final class ValueAxis {
    /** A statistic that runs this many times further than its limit would press the limit onto the axis. */
    private static final double RUNAWAY = 8;

    private ValueAxis() {}

    static Axis of(Chart chart) {
        var extent = new Extent();
        List<Double> lower = new ArrayList<>();
        List<Double> upper = new ArrayList<>();
        for (ChartPoint point : chart.points()) {
            extent.add(point.value());
            if (point.lower() != null) {
                lower.add(point.lower());
            }
            if (point.upper() != null) {
                upper.add(point.upper());
            }
        }
        Chart.Band band = chart.band();
        if (band != null) {
            extent.add(band.reference()).add(band.low()).add(band.high());
        }
        Double typicalUpper = median(upper);
        extent.add(median(lower)).add(typicalUpper);
        // Limits can start very wide. Those near enough are shown in full, and the others leave the plot.
        double from = extent.low() - extent.span() / 2;
        double to = extent.high() + extent.span() / 2;
        for (List<Double> limits : List.of(lower, upper)) {
            for (double limit : limits) {
                if (limit >= from && limit <= to) {
                    extent.add(limit);
                }
            }
        }
        if (band == null
                && lower.isEmpty()
                && typicalUpper != null
                && typicalUpper > 1e-6
                && extent.span() > RUNAWAY * typicalUpper) {
            return Axis.compressed(extent, typicalUpper / 2);
        }
        return Axis.linear(extent.padded());
    }

    private static @Nullable Double median(List<Double> values) {
        Collections.sort(values);
        return values.isEmpty() ? null : values.get(values.size() / 2);
    }
}
