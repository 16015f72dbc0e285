package org.driftgate.monitor.deviation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.driftgate.limit.LimitEngine;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * The paper's rules (3) and (4): a jackknife local linear fit, with Gumbel or simulated quantiles. The fit at a point
 * needs one bandwidth of later points, so it is judged and dated that much later.
 */
final class Jackknife implements PaperRule.Statistic {
    private final int baseline;
    private final int sides;
    private final @Nullable LimitEngine limits;
    private final int bandwidth;
    private final double[] weights;
    private final double error;

    /** The latest points, oldest first. */
    private final double[] latest;

    /** With an engine the quantiles are simulated; without one they are Gumbel's. */
    Jackknife(double[] baseline, int sides, long seed, @Nullable LimitEngine limits) {
        this.baseline = baseline.length;
        this.sides = sides;
        this.limits = limits;
        bandwidth = JackknifeTuning.bandwidth(baseline, seed);
        weights = LocalLinear.jackknifeWeights(bandwidth);
        double variance = JackknifeTuning.longRunVariance(baseline, JackknifeTuning.blockLength(baseline, bandwidth));
        error = LocalLinear.NORM * Math.sqrt(variance / bandwidth);
        latest = new double[weights.length];
        System.arraycopy(baseline, baseline.length - bandwidth, latest, bandwidth + 1, bandwidth);
    }

    @Override
    public double add(double value) {
        System.arraycopy(latest, 1, latest, 0, latest.length - 1);
        latest[latest.length - 1] = value;
        return LocalLinear.weigh(weights, latest, 0);
    }

    @Override
    public int lead() {
        return bandwidth + 1;
    }

    @Override
    public double critical(Epochs epochs) {
        // The paper's T / h, where T counts the baseline too.
        double bandwidths = (double) (epochs.to() - epochs.from() + baseline) / bandwidth;
        double falseAlarm = epochs.falseAlarm();
        if (limits == null) {
            return gumbel(bandwidths, falseAlarm, sides);
        }
        double bound = CrossingBound.normal(falseAlarm / sides, (bandwidths - 2) * LocalLinear.LAMBDA);
        return epochs.number() > Epochs.SIMULATED
                ? bound
                : SimulatedMaxima.quantile(new SmoothedNoise(Math.round(bandwidths), sides), falseAlarm, limits)
                        .orElse(bound);
    }

    static double gumbel(double bandwidths, double falseAlarm, int sides) {
        // The floor matters only for a horizon hardly longer than the baseline, where the scaling would vanish.
        double scaling = Math.sqrt(Math.max(1, 2 * StrictMath.log(bandwidths * LocalLinear.LAMBDA / (2 * Math.PI))));
        double quantile = StrictMath.log(sides) - StrictMath.log(-StrictMath.log1p(-falseAlarm));
        return scaling + quantile / scaling;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public String name(Grouping per) {
        return "local linear fit " + per.describe(bandwidth) + " back";
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeAll(latest);
    }

    @Override
    public void restore(SnapshotReader in) {
        in.readInto(latest);
    }

    /** The standardised fit to independent noise. Its law depends on little but its length in bandwidths. */
    private record SmoothedNoise(long bandwidths, int sides) implements SimulatedMaxima.Experiment {
        private static final int BANDWIDTH = 12;
        private static final double[] WEIGHTS = LocalLinear.jackknifeWeights(BANDWIDTH);

        @Override
        public long work() {
            return bandwidths * BANDWIDTH;
        }

        @Override
        public int noises() {
            return 1;
        }

        @Override
        public double maximum(int noise, SplittableRandom random) {
            var values = new double[(int) work() + 1];
            Arrays.setAll(values, i -> random.nextGaussian());
            double largest = 0;
            for (int from = 0; from + WEIGHTS.length <= values.length; from++) {
                double fit = LocalLinear.weigh(WEIGHTS, values, from);
                largest = Math.max(largest, sides == 2 ? Math.abs(fit) : fit);
            }
            return largest * Math.sqrt(BANDWIDTH) / LocalLinear.NORM;
        }
    }
}
