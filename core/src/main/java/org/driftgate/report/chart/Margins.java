package org.driftgate.report.chart;

import java.util.Objects;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;

/** Where a chart's points lie against its limits and its band. */
public final class Margins {
    private Margins() {}

    /** The least room that a chart ever had below or above a limit, relative to that limit. */
    public static double leastRoom(Chart chart) {
        double least = Double.POSITIVE_INFINITY;
        for (ChartPoint point : chart.points()) {
            double size =
                    Math.abs(Objects.requireNonNullElse(point.upper(), Objects.requireNonNullElse(point.lower(), 1.0)));
            least = Math.min(least, room(point) / (size > 0 ? size : 1));
        }
        return least;
    }

    /** Whether a chart with at least one point alarmed, but its newest point is inside its limits. */
    public static boolean hasRecovered(Chart chart) {
        ChartPoint newest = chart.points().get(chart.points().size() - 1);
        double room = room(newest);
        return chart.alarm() != null && chart.alarm().row() < newest.row() && room > 0 && Double.isFinite(room);
    }

    /** Whether any point lies outside the tolerated values. */
    public static boolean leavesBand(Chart chart) {
        Chart.Band band = chart.band();
        if (band != null) {
            for (ChartPoint point : chart.points()) {
                if ((band.low() != null && point.value() < band.low())
                        || (band.high() != null && point.value() > band.high())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The distance to the nearer limit: negative past it, and infinite without one. */
    static double room(ChartPoint point) {
        return Math.min(
                point.upper() == null ? Double.POSITIVE_INFINITY : point.upper() - point.value(),
                point.lower() == null ? Double.POSITIVE_INFINITY : point.value() - point.lower());
    }
}
