package org.driftgate.reading;

/** How probabilities are written. */
enum ProbabilityScale {
    UNIT,
    PERCENT,
    LOGIT
}
