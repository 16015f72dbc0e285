package org.driftgate.report.chart;

import org.jspecify.annotations.Nullable;

/** The range that a set of numbers covers. */
public final class Extent {
    /** Keeps differences and margins finite. */
    private static final double LARGEST = 1e300;

    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    public Extent add(@Nullable Double value) {
        if (value != null) {
            double bounded = Math.max(-LARGEST, Math.min(LARGEST, value));
            low = Math.min(low, bounded);
            high = Math.max(high, bounded);
        }
        return this;
    }

    /** A little wider, and never empty. An end at exactly 0 stays there. */
    public Extent padded() {
        return padded(0.06);
    }

    Extent padded(double share) {
        if (low > high || (low == 0 && high == 0)) {
            return new Extent().add(0.0).add(1.0);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = span() > size * 1e-12 ? span() * share : size * share;
        var wider = new Extent();
        wider.low = low == 0 ? 0 : low - Math.max(margin, 1 / LARGEST);
        wider.high = high + Math.max(margin, 1 / LARGEST);
        return wider;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    double span() {
        return high - low;
    }
}
