package org.driftgate.monitor.deviation;

/** A run of right answers shows no noise, but the level of an accuracy tells how noisy it is. */
final class AccuracyNoise {
    private AccuracyNoise() {}

    /** The variance of one row on the quietest watched edge of the band around a target. */
    static double onTheEdge(Tolerance tolerance, double target) {
        double edge = tolerance.sides() == 2 && target > 0.5 ? tolerance.upper(target, 0) : tolerance.lower(target, 0);
        return edge * (1 - edge);
    }

    /** The drop x below the edge that is so many standard errors large, given the noise at the level it drops to. */
    static double dropOf(double standardErrors, double edge, double windowRows, double referenceError) {
        // Solves x^2 = z^2 ((edge - x) (1 - edge + x) / rows + referenceError^2).
        double level = Math.max(0, edge);
        double scale = standardErrors * standardErrors / windowRows;
        double half = scale * (level - 0.5);
        double constant =
                scale * level * (1 - level) + standardErrors * standardErrors * referenceError * referenceError;
        return (half + Math.sqrt(half * half + (1 + scale) * constant)) / (1 + scale);
    }
}
