package org.driftgate.monitor.deviation;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution's far tail. */
final class Normal {
    private Normal() {}

    /** The value that is exceeded with this probability; not below 0. */
    static double upperQuantile(double tail) {
        // The inverse works on 1 - 2 tail, where a smaller tail is lost to rounding; the bound is a little higher.
        return tail < 1e-13 ? CrossingBound.normal(tail, 0) : Math.max(0, Math.sqrt(2) * Erf.erfcInv(2 * tail));
    }
}
