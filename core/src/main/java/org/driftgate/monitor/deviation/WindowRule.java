package org.driftgate.monitor.deviation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.observation.RowMetric;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * The default rule. With M the mean of the latest w points and g the mean of the first n, it alarms when M lies beyond
 * the tolerance around g by more than c sqrt(s^2 / w + s^2 / n), where s^2 is the long-run variance so far.
 */
final class WindowRule implements Rule {
    /** The normal quantile at 80%. */
    private static final double FOUR_IN_FIVE = 0.8416;

    /** The chart of a quiet stream shows the longest window that fits into it this many times. */
    private static final int WINDOWS_PER_CHART = 12;

    private final Design design;
    private final WindowPlan plan;
    private final WindowScan scan;
    private final List<Window> windows;
    private final CriticalValues criticalValues;
    private final Judge judge = new Judge();

    /** One for each window that has been full. */
    private final List<Line> lines = new ArrayList<>();

    /** For each window, the least change that its latest look would have found four times in five. */
    private final double[] detectable;

    private int alarmedWindow = -1;

    WindowRule(Design design, MonitorContext context) {
        this.design = design;
        plan = WindowPlan.of(design);
        scan = new WindowScan(plan, Objects.requireNonNullElse(design.target(), 0.0));
        windows = scan.windows();
        criticalValues = new CriticalValues(design, windows, context);
        detectable = new double[windows.size()];
        Arrays.fill(detectable, Double.POSITIVE_INFINITY);
    }

    @Override
    public @Nullable Reading add(Point point) {
        boolean wasQuiet = alarmedWindow < 0;
        judge.point = point;
        judge.variance = Double.NaN;
        scan.add(point.value(), judge);
        return wasQuiet && alarmedWindow >= 0 ? line().alarm().orElseThrow() : null;
    }

    @Override
    public long pointsNeeded() {
        return plan.firstLook(windows.get(0));
    }

    @Override
    public String lineName() {
        return "mean of the latest "
                + design.per().describe(windows.get(shownWindow()).length());
    }

    @Override
    public Line line() {
        return lines.isEmpty() ? new Line(design.tolerance()) : lines.get(shownWindow());
    }

    private int shownWindow() {
        if (alarmedWindow >= 0) {
            return alarmedWindow;
        }
        int shown = 0;
        while (shown + 1 < lines.size()
                && lines.get(shown + 1).latest().isPresent()
                && windows.get(shown + 1).length() * WINDOWS_PER_CHART
                        <= scan.series().count()) {
            shown++;
        }
        return shown;
    }

    @Override
    public double detectableChange() {
        return Arrays.stream(detectable).min().orElseThrow();
    }

    @Override
    public void save(SnapshotWriter out) {
        scan.save(out);
        criticalValues.save(out);
        out.writeAll(detectable);
        out.writeInt(alarmedWindow);
        out.writeInt(lines.size());
        lines.forEach(line -> line.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        scan.restore(in);
        criticalValues.restore(in);
        in.readInto(detectable);
        alarmedWindow = in.readInt();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            lineOf(lines.size()).restore(in);
        }
    }

    private Line lineOf(int window) {
        if (window == lines.size()) {
            lines.add(new Line(design.tolerance()));
        }
        return lines.get(window);
    }

    /** Judges the windows that end at one point. After the alarm only the window that raised it goes on. */
    private final class Judge implements WindowScan.Viewer {
        private Point point = new Point(0, 0, 0, 0, 0, 0);
        private double variance;

        @Override
        public void preview(int window, Stretch latest) {
            if (alarmedWindow < 0) {
                lineOf(window).draw(point, latest.mean());
            }
        }

        @Override
        public void compare(int window, Stretch latest, Stretch longest, Stretch early) {
            if (alarmedWindow >= 0 && window != alarmedWindow) {
                return;
            }
            if (Double.isNaN(variance)) {
                variance = Math.max(scan.series().longRunVariance(), leastVariance());
            }
            double critical = criticalValues.at(point, window);
            Stretch reference = longest;
            Reading reading = read(latest, longest, critical);
            detectable[window] = detectable(latest, longest, critical + FOUR_IN_FIVE);
            if (early.points() != longest.points()) {
                Reading other = read(latest, early, critical);
                if (overshoot(other) > Math.max(0, overshoot(reading))) {
                    reference = early;
                    reading = other;
                }
            }
            if (lineOf(window).judge(point, reading)) {
                alarmedWindow = window;
                scan.keepOnly(reference);
            }
        }

        private Reading read(Stretch latest, Stretch reference, double critical) {
            return new Reading(
                    latest.mean(), reference.mean(), reference.points(), critical * error(latest, reference));
        }

        private double error(Stretch latest, Stretch reference) {
            double gain = design.tolerance().errorGain();
            return Math.sqrt(latest.squaredError(variance) + gain * gain * reference.squaredError(variance));
        }

        private double detectable(Stretch latest, Stretch reference, double standardErrors) {
            Tolerance tolerance = design.tolerance();
            double beyond = standardErrors * error(latest, reference);
            if (design.metric() == RowMetric.ACCURACY) {
                double drop = AccuracyNoise.dropOf(
                        standardErrors,
                        tolerance.lower(reference.mean(), 0),
                        latest.points() * rowsPerPoint(),
                        Math.sqrt(reference.squaredError(variance)));
                beyond = Math.max(beyond, drop);
            }
            return tolerance.around(reference.mean()) + beyond;
        }

        private double overshoot(Reading reading) {
            return design.tolerance().excess(reading.level(), reading.reference()) - reading.margin();
        }

        private double leastVariance() {
            Double target = design.target();
            return target == null || design.metric() != RowMetric.ACCURACY
                    ? 0
                    : AccuracyNoise.onTheEdge(design.tolerance(), target) / rowsPerPoint();
        }

        private double rowsPerPoint() {
            return (double) point.lastRow() / point.number();
        }
    }
}
