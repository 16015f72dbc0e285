package org.driftgate.monitor.calibration;

/** A family of ways for probabilities to be wrong. With δ = γ = 1 each leaves them as they are. */
enum Distortion {
    /** Linear in log odds: logit g = ln δ + γ logit p. */
    LLO,
    /** Prelec's function: g = exp(-δ (-ln p)<sup>γ</sup>). */
    PRELEC
}
