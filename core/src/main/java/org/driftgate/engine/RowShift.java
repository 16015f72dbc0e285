package org.driftgate.engine;

import java.util.List;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.jspecify.annotations.Nullable;

/** Turns a restarted monitor's row numbers into numbers that count from the first build. */
record RowShift(long rows) {
    @Nullable
    Mark mark(@Nullable Mark mark) {
        return mark == null ? null : new Mark(mark.row() + rows, mark.time());
    }

    Chart chart(Chart chart) {
        List<ChartPoint> points = chart.points().stream()
                .map(it -> new ChartPoint(it.row() + rows, it.time(), it.value(), it.lower(), it.upper()))
                .toList();
        return new Chart(chart.title(), chart.statistic(), points, chart.band(), mark(chart.alarm()));
    }

    Histogram histogram(Histogram histogram) {
        if (histogram.axis() != Histogram.Axis.ROW) {
            return histogram;
        }
        List<Histogram.Bar> bars = histogram.bars().stream()
                .map(it -> new Histogram.Bar(it.from() + rows, it.to() + rows, it.share()))
                .toList();
        return new Histogram(histogram.title(), histogram.axis(), bars);
    }
}
