package org.driftgate.monitor.deviation;

import java.util.Arrays;

/** Local linear regression with the quartic kernel K(u) = 15/16 (1 - u^2)^2, and its jackknife. */
final class LocalLinear {
    /** The L2 norm of the jackknife's kernel K*(u) = 2 sqrt(2) K(sqrt(2) u) - K(u). */
    static final double NORM = 1.22310;

    /** The L2 norm of the derivative of K*, divided by {@link #NORM}. */
    static final double LAMBDA = 3.12412;

    private final double[] weights;

    /** The bandwidth is in points, on each side. */
    LocalLinear(double bandwidth) {
        weights = new double[(int) Math.ceil(bandwidth)];
        Arrays.setAll(weights, distance -> {
            double inside = 1 - (distance / bandwidth) * (distance / bandwidth);
            return 15.0 / 16 * inside * inside;
        });
    }

    /** The fit at one index, from the values whose {@code presence} is 1 rather than 0. */
    double fit(double[] values, double[] presence, int index) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double r0 = 0;
        double r1 = 0;
        int last = Math.min(values.length - 1, index + weights.length - 1);
        for (int j = Math.max(0, index - weights.length + 1); j <= last; j++) {
            double weight = weights[Math.abs(j - index)] * presence[j];
            double moment = weight * (j - index);
            s0 += weight;
            s1 += moment;
            s2 += moment * (j - index);
            r0 += weight * values[j];
            r1 += moment * values[j];
        }
        return (s2 * r0 - s1 * r1) / (s0 * s2 - s1 * s1);
    }

    /** The jackknife fit 2 L(b / sqrt 2) - L(b) at every index. */
    static double[] jackknife(double[] values, int bandwidth) {
        var presence = new double[values.length];
        Arrays.fill(presence, 1);
        var narrow = new LocalLinear(bandwidth / Math.sqrt(2));
        var wide = new LocalLinear(bandwidth);
        var fitted = new double[values.length];
        Arrays.setAll(fitted, i -> 2 * narrow.fit(values, presence, i) - wide.fit(values, presence, i));
        return fitted;
    }

    /** The 2b + 1 weights that give the jackknife fit at the middle point. With points on both sides no slope enters. */
    static double[] jackknifeWeights(int bandwidth) {
        var narrow = new LocalLinear(bandwidth / Math.sqrt(2));
        var wide = new LocalLinear(bandwidth);
        double narrowTotal = narrow.totalWeight();
        double wideTotal = wide.totalWeight();
        var combined = new double[2 * bandwidth + 1];
        Arrays.setAll(
                combined, j -> 2 * narrow.weight(j - bandwidth) / narrowTotal - wide.weight(j - bandwidth) / wideTotal);
        return combined;
    }

    /** The weighted sum of the values from an index on. */
    static double weigh(double[] weights, double[] values, int from) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * values[from + j];
        }
        return sum;
    }

    private double weight(int distance) {
        return Math.abs(distance) < weights.length ? weights[Math.abs(distance)] : 0;
    }

    private double totalWeight() {
        return 2 * Arrays.stream(weights).sum() - weights[0];
    }
}
