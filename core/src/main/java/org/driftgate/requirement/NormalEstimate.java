package org.driftgate.requirement;

/**
 * Robbins' normal-mixture confidence sequence (doi:10.1214/aoms/1177696786) around a fitted parameter, which is
 * asymptotically valid. Both ends together fail with probability α.
 *
 * @param leastGrowth the multiple of these rows from which the normal approximation is trusted
 */
record NormalEstimate(double value, double error, double leastGrowth, double alpha) implements Estimate {
    /** The spread of the mixture. It makes the bounds tightest where they reach about this far. */
    private static final double SPREAD = 0.25;

    @Override
    public boolean showsAtLeast(double bound, double growth) {
        return value - reach(growth) >= bound;
    }

    @Override
    public boolean showsAtMost(double bound, double growth) {
        return value + reach(growth) <= bound;
    }

    @Override
    public Range interval() {
        return new Range(value - reach(1), value + reach(1));
    }

    private double reach(double growth) {
        if (growth < leastGrowth) {
            return Double.POSITIVE_INFINITY;
        }
        double variance = error * error / growth;
        double precision = SPREAD * SPREAD / variance;
        return Math.sqrt(variance * (1 + 1 / precision) * (Math.log1p(precision) - 2 * Math.log(alpha)));
    }
}
