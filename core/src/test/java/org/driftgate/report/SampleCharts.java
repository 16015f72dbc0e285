package org.driftgate.report;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.driftgate.result.ReliabilityBin;

/** The figures of {@link Samples}. */
final class SampleCharts {
    static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

    private SampleCharts() {}

    /** 4,000 hourly rows under a jagged limit. One that drifts climbs from row 2,400. */
    static Chart cusum(String title, int count, boolean drifts) {
        var random = new SplittableRandom(count);
        List<ChartPoint> points = new ArrayList<>();
        Mark alarm = null;
        for (int i = 1; i <= count; i++) {
            long row = i * 4000L / count;
            double value =
                    Math.round(3000 * random.nextDouble() + (drifts ? Math.max(0, row - 2400) * 15 : 0)) / 1000.0;
            double limit = (900 + random.nextInt(100)) / 100.0;
            points.add(new ChartPoint(row, at(row).time(), value, null, limit));
            alarm = alarm == null && value > limit ? at(row) : alarm;
        }
        return new Chart(title, "CUSUM statistic", points, null, alarm);
    }

    /** A metric whose limit is absent during the baseline and starts very wide. */
    static Chart banded(int count) {
        List<ChartPoint> points = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            long row = i * 4000L / count;
            Double lower = row <= 400 ? null : Math.round(880 - 20_000.0 / (row - 400)) / 1000.0;
            points.add(new ChartPoint(
                    row, at(row).time(), Math.round(900 + 10 * Math.sin(row / 300.0)) / 1000.0, lower, null));
        }
        return new Chart("Accuracy", "Smoothed accuracy", points, new Chart.Band(0.9, 0.88, null), null);
    }

    static Mark at(long row) {
        return new Mark(row, START.plus(Duration.ofHours(row)));
    }

    static Histogram histogram(String title, Histogram.Axis axis, double first, double width) {
        return new Histogram(
                title,
                axis,
                IntStream.range(0, 10)
                        .mapToObj(i -> new Histogram.Bar(first + i * width, first + (i + 1) * width, (i + 1) / 55.0))
                        .toList());
    }

    static List<ReliabilityBin> bins(double bias) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(i -> new ReliabilityBin(
                        500, i / 10.0, i / 10.0 + bias, i / 10.0 + bias - 0.04, i / 10.0 + bias + 0.04))
                .toList();
    }
}
