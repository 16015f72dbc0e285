package org.driftgate.result;

/**
 * The maximum-likelihood fit of logit g = ln δ + γ logit p, with its test of δ = γ = 1 on two degrees of freedom.
 * Intervals are 95% and, like the p-value, hold for a single look.
 */
public record Calibration(
        double delta,
        double gamma,
        double likelihoodRatio,
        double pValue,
        Interval deltaInterval,
        Interval gammaInterval) {}
