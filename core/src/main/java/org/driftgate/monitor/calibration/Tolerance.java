package org.driftgate.monitor.calibration;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;

/** The miscalibration that is no cause for alarm: δ and γ of the LLO function, each within this factor of 1. */
final class Tolerance {
    static final Tolerance NONE = new Tolerance(1, 1);

    private final double delta;
    private final double gamma;
    private final double logDelta;

    Tolerance(double delta, double gamma) {
        this.delta = delta;
        this.gamma = gamma;
        logDelta = Math.log(delta);
    }

    boolean isNone() {
        return delta == 1 && gamma == 1;
    }

    /**
     * The highest or the lowest tolerated probability. What lies between a prediction and its clipped value is always
     * tolerated, so that clipping can raise no alarm.
     */
    double edge(double probability, double logit, boolean upper) {
        double edge = Logistic.clip(probability);
        if (!isNone()) {
            double slope = (logit > 0) == upper ? gamma : 1 / gamma;
            edge = Logistic.expit(slope * logit + (upper ? logDelta : -logDelta));
        }
        if (probability < Logistic.CLIP && !upper) {
            return 0;
        }
        return probability > 1 - Logistic.CLIP && upper ? 1 : edge;
    }

    /** Completes "a model whose". */
    String describe() {
        List<String> parts = new ArrayList<>();
        if (delta != 1) {
            parts.add("odds are off by a factor of at most " + Words.number(delta));
        }
        if (gamma != 1) {
            parts.add("log odds are stretched or shrunk by a factor of at most " + Words.number(gamma));
        }
        return String.join(" and whose ", parts);
    }
}
