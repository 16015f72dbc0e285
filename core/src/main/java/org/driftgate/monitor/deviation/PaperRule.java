package org.driftgate.monitor.deviation;

import java.util.Arrays;
import java.util.Objects;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** Runs one of the paper's rules. Each is tuned on the baseline alone, and takes the reference as free of error. */
final class PaperRule implements Rule {
    /** What differs between the paper's rules. It is made from the baseline, and saves only what came later. */
    interface Statistic extends Resumable {
        /** Takes the next point after the baseline, and gives the level to be judged. */
        double add(double value);

        /** How many points after the baseline the first level needs. */
        default int lead() {
            return 1;
        }

        /** The limit in this epoch, in units of {@link #error}. */
        double critical(Epochs epochs);

        double error();

        String name(Grouping per);
    }

    private final Design design;
    private final MonitorContext context;
    private final Epochs epochs;
    private final Line line;
    private final double[] baseline;
    private long points;
    private double reference;
    private double critical;
    private @Nullable Statistic statistic;

    PaperRule(Design design, MonitorContext context) {
        this.design = design;
        this.context = context;
        epochs = new Epochs(context.budget(), design.firstBaseline());
        line = new Line(design.tolerance());
        baseline = new double[design.firstBaseline()];
    }

    @Override
    public @Nullable Reading add(Point point) {
        points = point.number();
        if (statistic == null) {
            baseline[(int) points - 1] = point.value();
            tuneIfReady();
            return null;
        }
        double level = statistic.add(point.value());
        if (points < pointsNeeded()) {
            return null;
        }
        if (epochs.advance(point)) {
            critical = statistic.critical(epochs);
        }
        // Without this allowance a constant metric could alarm on the rounding of its own mean.
        double margin = Math.max(critical * statistic.error(), 1e-12 * Math.abs(reference));
        var reading = new Reading(level, reference, design.target() == null ? baseline.length : 0, margin);
        return line.judge(point, reading) ? reading : null;
    }

    private void tuneIfReady() {
        if (points < baseline.length) {
            return;
        }
        reference = Objects.requireNonNullElseGet(
                design.target(), () -> Arrays.stream(baseline).average().orElseThrow());
        Tolerance tolerance = design.tolerance();
        // With a tolerance the true level is near one edge at a time, so the paper spends all it has on each.
        int sides = tolerance.size() == 0 ? tolerance.sides() : 1;
        Method method = design.method();
        statistic = switch (method) {
            case JACKKNIFE_GUMBEL -> new Jackknife(baseline, sides, context.seed(), null);
            case JACKKNIFE_SIMULATED -> new Jackknife(baseline, sides, context.seed(), context.limits());
            case NAIVE -> new LatestPoint();
            case T_TEST -> new MovingTTest(baseline, sides, context.budget().falseAlarm(), false);
            case CORRECTED_T_TEST ->
                new MovingTTest(baseline, sides, context.budget().falseAlarm(), true);
            case CUSUM, PAGE_CUSUM ->
                new Cusum(baseline, reference, tolerance, context.budget().falseAlarm(), method == Method.PAGE_CUSUM);
            case WINDOWS -> throw new IllegalStateException("Not one of the paper's rules");
        };
    }

    @Override
    public long pointsNeeded() {
        return baseline.length + (statistic == null ? 1L : statistic.lead());
    }

    @Override
    public String lineName() {
        return Objects.requireNonNull(statistic).name(design.per());
    }

    @Override
    public Line line() {
        return line;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(points);
        out.writeAll(baseline);
        epochs.save(out);
        out.writeDouble(critical);
        line.save(out);
        if (statistic != null) {
            statistic.save(out);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        points = in.readLong();
        in.readInto(baseline);
        epochs.restore(in);
        critical = in.readDouble();
        line.restore(in);
        tuneIfReady();
        if (statistic != null) {
            statistic.restore(in);
        }
    }
}
