package org.driftgate.base;

/** The logit scale, without overflow or cancellation. */
@Internal
public final class Logistic {
    /** Probabilities are limited to [CLIP, 1 - CLIP] wherever a logarithm is taken. */
    public static final double CLIP = 1e-6;

    private Logistic() {}

    public static double clip(double probability) {
        return Math.max(CLIP, Math.min(1 - CLIP, probability));
    }

    /** The log odds of the clipped probability. */
    public static double logit(double probability) {
        double clipped = clip(probability);
        return Math.log(clipped / (1 - clipped));
    }

    public static double expit(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** ln(1 + e^x). */
    public static double softplus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
