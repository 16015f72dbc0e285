package org.driftgate.monitor.calibration;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;

/** The miscalibration that one chart finds fastest. */
final class Alternative {
    /** No cell is wider than this, in units of log-likelihood. */
    private static final double WIDEST_CELL = 0.27;
    /** Where the shift varies from row to row, a typical one spans this many cells. */
    private static final int CELLS_PER_SHIFT = 10;
    /** A bound on the shift, and with it on the grid. It is beyond any clipped probability's log odds. */
    private static final double LARGEST_SHIFT = 30;

    private final Distortion distortion;
    private final double delta;
    private final double gamma;
    private final double logDelta;

    Alternative(Distortion distortion, double delta, double gamma) {
        this.distortion = distortion;
        this.delta = delta;
        this.gamma = gamma;
        logDelta = Math.log(delta);
    }

    double delta() {
        return delta;
    }

    double gamma() {
        return gamma;
    }

    /** How much higher the log odds of the event are than the predicted ones. */
    double shift(double logit) {
        double shift = distortion == Distortion.LLO ? logDelta + (gamma - 1) * logit : prelecLogit(logit) - logit;
        return Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, shift));
    }

    private double prelecLogit(double logit) {
        double minusLogG = delta * Math.pow(Logistic.softplus(-logit), gamma);
        return -Math.log(Math.expm1(minusLogG));
    }

    /**
     * The width of a cell for exact limits. A constant shift is a whole number of cells, so it is not rounded. Stored
     * charts rely on these widths.
     */
    double cell() {
        if (distortion == Distortion.LLO && gamma == 1) {
            double shift = Math.abs(shift(0));
            return shift / Math.ceil(shift / WIDEST_CELL);
        }
        return Math.min(WIDEST_CELL, Math.hypot(logDelta, gamma - 1) / CELLS_PER_SHIFT);
    }

    /** Like "odds higher than predicted". */
    String direction() {
        List<String> parts = new ArrayList<>();
        if (delta != 1) {
            boolean higher = (delta > 1) == (distortion == Distortion.LLO);
            parts.add("odds " + (higher ? "higher" : "lower") + " than predicted");
        }
        if (gamma != 1) {
            parts.add(gamma < 1 ? "predictions too extreme" : "predictions too cautious");
        }
        return String.join(" and ", parts);
    }

    /** Like "δ = 2". */
    String parameters() {
        List<String> parts = new ArrayList<>();
        if (delta != 1) {
            parts.add("δ = " + Words.number(delta));
        }
        if (gamma != 1) {
            parts.add("γ = " + Words.number(gamma));
        }
        return (distortion == Distortion.PRELEC ? "Prelec " : "") + String.join(", ", parts);
    }
}
