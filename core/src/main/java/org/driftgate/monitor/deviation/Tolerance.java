package org.driftgate.monitor.deviation;

import org.driftgate.result.Chart;

/**
 * The changes that do not matter.
 *
 * @param relative whether the size is a share of the reference
 */
record Tolerance(double size, boolean relative, boolean watchesFall, boolean watchesRise) {
    int sides() {
        return watchesFall && watchesRise ? 2 : 1;
    }

    double around(double reference) {
        return relative ? size * Math.abs(reference) : size;
    }

    /** A relative tolerance moves with the reference, so the band's edge magnifies the reference's error. */
    double errorGain() {
        return relative ? 1 + size : 1;
    }

    /** How far the level lies beyond the band on a watched side; negative inside it. */
    double excess(double level, double reference) {
        double rise = level - reference;
        return (sides() == 2 ? Math.abs(rise) : watchesRise ? rise : -rise) - around(reference);
    }

    /** The lower edge, moved out by a margin; negative infinity if that side is not watched. */
    double lower(double reference, double margin) {
        return watchesFall ? reference - around(reference) - margin : Double.NEGATIVE_INFINITY;
    }

    double upper(double reference, double margin) {
        return watchesRise ? reference + around(reference) + margin : Double.POSITIVE_INFINITY;
    }

    Chart.Band band(double reference) {
        return new Chart.Band(
                reference, watchesFall ? lower(reference, 0) : null, watchesRise ? upper(reference, 0) : null);
    }
}
