package org.driftgate.requirement;

/**
 * A confidence sequence for a mean, by betting (Waudby-Smith and Ramdas, doi:10.1093/jrsssb/qkad009).
 *
 * <p>Let y ≥ 0 be a value's distance from one edge of its range. If the mean of y is at most m, the wealth Π (1 - f +
 * f y / m) is a supermartingale for each stake f in [0, 1), and so is a weighted average over stakes. By Ville's
 * inequality it ever reaches 1 / α with probability at most α. Among samples with a given mean and variance, the wealth
 * is least for the one with two values, one of them on the edge. That least wealth is used, so the bound needs only
 * two moments, ignores the order of the rows, and does not collapse when their variance is zero.
 */
record MeanEstimate(double count, double value, double variance, Edge floor, Edge ceiling, double alpha)
        implements Estimate {
    private static final int STAKES = 16;
    private static final double LARGEST_STAKE = 0.9;
    private static final int BISECTIONS = 40;

    /**
     * One end of the values' range.
     *
     * @param leastCount the size of sample from which it may be relied on
     */
    record Edge(double position, double leastCount) {
        static Edge known(double position) {
            return new Edge(position, 0);
        }
    }

    static MeanEstimate of(Moments sample, Edge floor, Edge ceiling, double alpha) {
        return new MeanEstimate(sample.count(), sample.mean(), sample.variance(), floor, ceiling, alpha);
    }

    @Override
    public boolean showsAtLeast(double bound, double growth) {
        return count * growth >= floor.leastCount()
                && showsDistance(value - floor.position(), bound - floor.position(), count * growth);
    }

    @Override
    public boolean showsAtMost(double bound, double growth) {
        return count * growth >= ceiling.leastCount()
                && showsDistance(ceiling.position() - value, ceiling.position() - bound, count * growth);
    }

    @Override
    public Range interval() {
        return new Range(
                count < floor.leastCount()
                        ? Double.NEGATIVE_INFINITY
                        : floor.position() + shownDistance(value - floor.position()),
                count < ceiling.leastCount()
                        ? Double.POSITIVE_INFINITY
                        : ceiling.position() - shownDistance(ceiling.position() - value));
    }

    private double shownDistance(double observed) {
        double shown = 0;
        double step = observed;
        for (int i = 0; i < BISECTIONS; i++) {
            step /= 2;
            shown += showsDistance(observed, shown + step, count) ? step : 0;
        }
        return shown;
    }

    /** Whether a sample whose mean lies {@code observed} from the edge shows the true mean {@code claimed} from it. */
    private boolean showsDistance(double observed, double claimed, double rows) {
        if (claimed <= 0 || observed <= claimed) {
            return claimed < 0;
        }
        double farValue = observed + variance / observed;
        double farShare = observed / farValue;
        double wealth = 0;
        double stake = LARGEST_STAKE;
        for (int j = 0; j < STAKES && wealth * alpha < 1; j++) {
            double growthRate =
                    (1 - farShare) * Math.log(1 - stake) + farShare * Math.log(1 - stake + stake * farValue / claimed);
            // These weights sum to 1, and favour the stakes that suit hundreds to thousands of rows.
            wealth += 4.0 / ((j + 4) * (j + 5)) / (1 - 4.0 / (STAKES + 4)) * Math.exp(rows * growthRate);
            stake /= 2;
        }
        return wealth * alpha >= 1;
    }
}
