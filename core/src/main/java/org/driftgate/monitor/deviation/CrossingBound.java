package org.driftgate.monitor.deviation;

/**
 * Limits from Rice's formula. A sequence of standardised statistics exceeds c only if it starts above c or crosses it
 * upwards, which has a probability of at most (1/2 + L / 2 pi) exp(-c^2 / 2). The path's length L adds up the arc
 * cosines of the correlations between neighbours.
 */
final class CrossingBound {
    private CrossingBound() {}

    /** The limit when the variance is known. */
    static double normal(double falseAlarm, double length) {
        return Math.sqrt(2 * logOdds(falseAlarm, length));
    }

    /** The limit when the variance is estimated: (1 + c^2 / degrees)^(-degrees / 2) replaces exp(-c^2 / 2). */
    static double student(double falseAlarm, double length, double degrees) {
        return Math.sqrt(degrees * StrictMath.expm1(2 * logOdds(falseAlarm, length) / degrees));
    }

    /** Never so small that a limit falls below one standard error. */
    private static double logOdds(double falseAlarm, double length) {
        return Math.max(0.5, StrictMath.log((0.5 + length / (2 * Math.PI)) / falseAlarm));
    }
}
