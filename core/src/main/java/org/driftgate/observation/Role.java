package org.driftgate.observation;

/** What a numeric column means. */
public enum Role {
    /** The probability that the outcome is 1, in [0, 1] and not clipped. */
    PROBABILITY,
    /** One probability per class, summing to 1. */
    PROBABILITIES,
    /** A regression's point prediction. Alone with a 0/1 outcome, a hard label. */
    PREDICTION,
    /** The standard deviation of a normal predictive distribution around the prediction. */
    STDDEV,
    /** The members of an ensemble. */
    MEMBERS,
    /** A ready probability integral transform. */
    PIT,
    /** A ready metric series. */
    VALUE,
    /** 1 where the prediction led to an intervention, else 0. */
    TREATED,
    COVARIATES,
    /** 0 or 1, the index of a class, or a regression's target. NaN while it is pending. */
    OUTCOME
}
