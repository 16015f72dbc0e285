package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The paper's rules (6) and (7): a t-test on the latest n points, without and with Bonferroni's correction. */
final class MovingTTest implements PaperRule.Statistic {
    private final int sides;
    private final double falseAlarm;
    private final boolean corrected;
    private final double[] latest;
    private int oldest;

    // The sums are of distances from a recent point, and are made afresh on each lap so that no rounding builds up.
    private double origin;
    private double sum;
    private double sumOfSquares;

    MovingTTest(double[] baseline, int sides, double falseAlarm, boolean corrected) {
        this.sides = sides;
        this.falseAlarm = falseAlarm;
        this.corrected = corrected;
        latest = baseline.clone();
        sumAfresh();
    }

    @Override
    public double add(double value) {
        include(latest[oldest], -1);
        include(value, 1);
        latest[oldest++] = value;
        if (oldest == latest.length) {
            sumAfresh();
        }
        return origin + sum / latest.length;
    }

    private void sumAfresh() {
        oldest = 0;
        origin = latest[0];
        sum = 0;
        sumOfSquares = 0;
        for (double value : latest) {
            include(value, 1);
        }
    }

    private void include(double value, int sign) {
        sum += sign * (value - origin);
        sumOfSquares += sign * (value - origin) * (value - origin);
    }

    @Override
    public double critical(Epochs epochs) {
        // The paper divides by all nT points, the baseline's included.
        double level = corrected ? epochs.falseAlarm() / (epochs.to() - epochs.from() + latest.length) : falseAlarm;
        return Normal.upperQuantile(level / sides);
    }

    @Override
    public double error() {
        return Math.sqrt(Math.max(0, sumOfSquares - sum * sum / latest.length)) / latest.length;
    }

    @Override
    public String name(Grouping per) {
        return "mean of the latest " + per.describe(latest.length);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeAll(latest);
        out.writeInt(oldest);
        out.writeDouble(origin);
        out.writeDouble(sum);
        out.writeDouble(sumOfSquares);
    }

    @Override
    public void restore(SnapshotReader in) {
        in.readInto(latest);
        oldest = in.readInt();
        origin = in.readDouble();
        sum = in.readDouble();
        sumOfSquares = in.readDouble();
    }
}
