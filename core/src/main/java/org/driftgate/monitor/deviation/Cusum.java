package org.driftgate.monitor.deviation;

import org.apache.commons.math3.stat.StatUtils;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The paper's rules (8) and (9). With C the sum of the deviations since the baseline, the level after k points is the
 * reference plus C / k. Page's variant measures C from its lowest or highest value so far. The limit holds for ever.
 */
final class Cusum implements PaperRule.Statistic {
    /**
     * How much more often Page's statistic crosses a limit than the plain one. At 5% this gives the paper's 2.26 beside
     * 2.24; the two draw together in the tail.
     */
    private static final double PAGE_FACTOR = 1.05;

    private final double reference;
    private final Tolerance tolerance;
    private final double falseAlarm;
    private final boolean page;
    private final double error;
    private long points;
    private double sum;
    private double lowest;
    private double highest;

    Cusum(double[] baseline, double reference, Tolerance tolerance, double falseAlarm, boolean page) {
        this.reference = reference;
        this.tolerance = tolerance;
        this.falseAlarm = falseAlarm;
        this.page = page;
        error = Math.sqrt(StatUtils.variance(baseline) / baseline.length);
        points = baseline.length;
    }

    @Override
    public double add(double value) {
        points++;
        sum += value - reference;
        if (page) {
            lowest = Math.min(lowest, sum);
            highest = Math.max(highest, sum);
        }
        double risen = reference + (sum - lowest) / points;
        double fallen = reference + (sum - highest) / points;
        return tolerance.excess(risen, reference) > tolerance.excess(fallen, reference) ? risen : fallen;
    }

    @Override
    public double critical(Epochs epochs) {
        // By reflection, Brownian motion on [0, 1] reaches a level twice as often as it ends above it.
        return Normal.upperQuantile(falseAlarm / (2 * tolerance.sides() * (page ? PAGE_FACTOR : 1)));
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public String name(Grouping per) {
        return page ? "reference plus Page's sum per " + per.noun() : "reference plus the CUSUM per " + per.noun();
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(points);
        out.writeDouble(sum);
        out.writeDouble(lowest);
        out.writeDouble(highest);
    }

    @Override
    public void restore(SnapshotReader in) {
        points = in.readLong();
        sum = in.readDouble();
        lowest = in.readDouble();
        highest = in.readDouble();
    }
}
