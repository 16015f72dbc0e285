package org.driftgate.summary;

import java.util.Optional;
import org.driftgate.base.Logistic;
import org.driftgate.result.Calibration;
import org.driftgate.result.Interval;

/**
 * The maximum-likelihood fit of the linear-log-odds map logit g = ln δ + γ logit p, by Newton's method with step
 * halving. Probabilities are clipped as {@link Logistic} says. Thread-safe.
 */
public final class LloFit {
    /** When a fit exists, as part of a sentence for users. */
    public static final String NEEDS =
            "it needs both outcomes, and predictions that vary without separating them perfectly";

    /** The normal quantile of a two-sided 95% interval. */
    static final double Z_95 = 1.959963984540054;

    private static final int MOST_STEPS = 200;
    private static final double CONVERGED = 1e-16;
    private static final double ROUNDING = 1e-12;

    /**
     * One fitted parameter.
     *
     * @param error its standard error if the true probabilities are an LLO map of the predictions
     * @param robustError the sandwich standard error, which does not assume that
     */
    public record Parameter(double value, double error, double robustError) {}

    private final Parameter logDelta;
    private final Parameter gamma;
    private final double likelihoodRatio;

    private LloFit(Likelihood best, Likelihood calibrated) {
        logDelta = best.combination(1, -best.centre);
        gamma = best.combination(0, 1);
        likelihoodRatio = Math.max(0, 2 * (best.logLikelihood - calibrated.logLikelihood));
    }

    /** Empty where no maximum exists: one outcome only, a constant prediction, or one that separates the outcomes. */
    public static Optional<LloFit> of(RankedScores scores) {
        if (scores.rarerCount() == 0) {
            return Optional.empty();
        }
        double[] hitScores = scores.hits();
        double[] missScores = scores.misses();
        double lowest = Logistic.logit(Math.min(hitScores[0], missScores[0]));
        double highest = Logistic.logit(Math.max(hitScores[hitScores.length - 1], missScores[missScores.length - 1]));
        var hits = new LogitGroups(hitScores, highest - lowest);
        var misses = new LogitGroups(missScores, highest - lowest);
        if (!hits.reachesAbove(misses) || !misses.reachesAbove(hits)) {
            return Optional.empty();
        }
        double centre = (lowest + highest) / 2;
        var calibrated = new Likelihood(hits, misses, centre, centre, 1);
        var flat = new Likelihood(hits, misses, centre, Math.log((double) hitScores.length / missScores.length), 0);
        return maximise(calibrated.logLikelihood > flat.logLikelihood ? calibrated : flat)
                .map(best -> new LloFit(best, calibrated))
                .filter(LloFit::isFinite);
    }

    public Parameter logDelta() {
        return logDelta;
    }

    public Parameter gamma() {
        return gamma;
    }

    /** The fit with Wald intervals and its test of δ = γ = 1. */
    public Calibration toCalibration() {
        double logReach = Z_95 * logDelta.error();
        double highDelta = Math.exp(logDelta.value() + logReach);
        return new Calibration(
                Math.exp(logDelta.value()),
                gamma.value(),
                likelihoodRatio,
                Math.exp(-likelihoodRatio / 2),
                new Interval(Math.exp(logDelta.value() - logReach), Double.isFinite(highDelta) ? highDelta : null),
                new Interval(gamma.value() - Z_95 * gamma.error(), gamma.value() + Z_95 * gamma.error()));
    }

    private boolean isFinite() {
        return Double.isFinite(Math.exp(Math.abs(logDelta.value()))
                + logDelta.error()
                + logDelta.robustError()
                + gamma.error()
                + gamma.robustError());
    }

    private static Optional<Likelihood> maximise(Likelihood start) {
        Likelihood current = start;
        double stepSize = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] direction = current.information.solve(current.levelScore, current.slopeScore);
            double gain = direction[0] * current.levelScore + direction[1] * current.slopeScore;
            if (gain >= 0 && gain <= CONVERGED * (1 - current.logLikelihood)) {
                return Optional.of(current);
            }
            Likelihood next = current.moved(stepSize * direction[0], stepSize * direction[1]);
            if (next.logLikelihood >= current.logLikelihood * (1 + ROUNDING) && next.information.determinant() > 0) {
                current = next;
                stepSize = 1;
            } else {
                stepSize /= 2;
            }
        }
        return Optional.empty();
    }

    /** The log likelihood and its derivatives at logit g = level + slope (logit p - centre). */
    private static final class Likelihood {
        private final LogitGroups hits;
        private final LogitGroups misses;
        private final double centre;
        private final double level;
        private final double slope;
        private final Matrix information = new Matrix();
        private final Matrix squaredScores = new Matrix();
        private double logLikelihood;
        private double levelScore;
        private double slopeScore;

        Likelihood(LogitGroups hits, LogitGroups misses, double centre, double level, double slope) {
            this.hits = hits;
            this.misses = misses;
            this.centre = centre;
            this.level = level;
            this.slope = slope;
            for (int i = 0; i < hits.size(); i++) {
                add(hits.logit(i) - centre, hits.weight(i), 1);
            }
            for (int i = 0; i < misses.size(); i++) {
                add(misses.logit(i) - centre, misses.weight(i), -1);
            }
        }

        Likelihood moved(double levelStep, double slopeStep) {
            return new Likelihood(hits, misses, centre, level + levelStep, slope + slopeStep);
        }

        Parameter combination(double ofLevel, double ofSlope) {
            double[] influence = information.solve(ofLevel, ofSlope);
            return new Parameter(
                    ofLevel * level + ofSlope * slope,
                    Math.sqrt(information.quadraticForm(influence)),
                    Math.sqrt(squaredScores.quadraticForm(influence)));
        }

        private void add(double x, int weight, int sign) {
            double logitOfOutcome = sign * (level + slope * x);
            double tail = Math.exp(-Math.abs(logitOfOutcome));
            double surprise = (logitOfOutcome > 0 ? tail : 1) / (1 + tail);
            logLikelihood += weight * (Math.min(logitOfOutcome, 0) - Math.log(1 + tail));
            levelScore += sign * surprise * weight;
            slopeScore += sign * surprise * weight * x;
            information.add(weight * tail / ((1 + tail) * (1 + tail)), x);
            squaredScores.add(weight * surprise * surprise, x);
        }
    }

    /** A weighted sum of the outer products of (1, x). */
    private static final class Matrix {
        private double ones;
        private double xs;
        private double squares;

        void add(double weight, double x) {
            ones += weight;
            xs += weight * x;
            squares += weight * x * x;
        }

        double determinant() {
            return ones * squares - xs * xs;
        }

        double[] solve(double first, double second) {
            return new double[] {
                (squares * first - xs * second) / determinant(), (ones * second - xs * first) / determinant()
            };
        }

        double quadraticForm(double[] v) {
            return ones * v[0] * v[0] + 2 * xs * v[0] * v[1] + squares * v[1] * v[1];
        }
    }
}
