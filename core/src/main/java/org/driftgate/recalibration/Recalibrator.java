package org.driftgate.recalibration;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.driftgate.observation.Event;
import org.driftgate.observation.Observation;
import org.driftgate.observation.RowMetric;
import org.driftgate.result.Calibration;
import org.driftgate.result.Interval;
import org.driftgate.result.Mark;
import org.driftgate.result.Recalibration;
import org.driftgate.summary.LloFit;
import org.driftgate.summary.Metrics;
import org.driftgate.summary.RankedScores;
import org.driftgate.summary.Reliability;
import org.driftgate.summary.Rows;

/** Fits the map that would mend a model's calibration, and tries it on rows that its fit did not see. */
public final class Recalibrator {
    private static final int LEAST_ROWS = 30;
    private static final int LEAST_OF_EACH_OUTCOME = 5;
    private static final int LEAST_HOLDOUT = 30;
    /** δ, γ and the changepoint. */
    private static final double ESTIMATED_QUANTITIES = 3;

    private Recalibrator() {}

    /**
     * The proposal for the rows since an estimated change: raw scores, oldest first. Treated rows are left out.
     *
     * <p>A monitor picks the stretch that looks worst, so the plain fit overshoots. It is shrunk towards δ = γ = 1, and
     * its intervals are stretched to match; the likelihood ratio and p-value stay those of the plain fit.
     *
     * @return empty without probabilities and outcomes, with too few rows, where no fit exists, or where it would
     *     reverse the order of the scores
     */
    public static Optional<Recalibration> propose(List<Observation> rawRowsSinceChange, Mark from) {
        return propose(rawRowsSinceChange, from, Recalibrator::shrunk);
    }

    /** The plain maximum-likelihood proposal, for rows that no monitor picked: all of them, or the user's choice. */
    public static Optional<Recalibration> proposeForChosenRows(List<Observation> rawRows, Mark from) {
        return propose(rawRows, from, UnaryOperator.identity());
    }

    private static Optional<Recalibration> propose(
            List<Observation> rawRows, Mark from, UnaryOperator<Calibration> correction) {
        List<Observation> rows = Rows.untreated(rawRows);
        return fit(rows, correction)
                .map(fit -> new Recalibration(
                        fit, from, rows.size(), holdout(rows, correction).orElse(null)));
    }

    /** Keeps the share of the likelihood ratio that exceeds what its estimates would gain on noise alone. */
    private static Calibration shrunk(Calibration plain) {
        double kept = Math.max(0, 1 - ESTIMATED_QUANTITIES / plain.likelihoodRatio());
        double delta = Math.pow(plain.delta(), kept);
        double gamma = 1 + kept * (plain.gamma() - 1);
        return new Calibration(
                delta,
                gamma,
                plain.likelihoodRatio(),
                plain.pValue(),
                stretched(plain.deltaInterval(), end -> end * (delta / plain.delta())),
                stretched(plain.gammaInterval(), end -> end + gamma - plain.gamma()));
    }

    /** Covers the interval both where it is and where the move takes it. */
    private static Interval stretched(Interval interval, DoubleUnaryOperator move) {
        Double low = interval.low();
        Double high = interval.high();
        return new Interval(
                low == null ? null : Math.min(low, move.applyAsDouble(low)),
                high == null ? null : Math.max(high, move.applyAsDouble(high)));
    }

    private static Optional<Calibration> fit(List<Observation> rows, UnaryOperator<Calibration> correction) {
        if (rows.size() < LEAST_ROWS || !RowMetric.LOG_LOSS.suits(rows.get(0).layout())) {
            return Optional.empty();
        }
        RankedScores scores = rank(rows);
        return scores.rarerCount() < LEAST_OF_EACH_OUTCOME
                ? Optional.empty()
                : LloFit.of(scores).map(LloFit::toCalibration).map(correction).filter(fit -> fit.gamma() > 0);
    }

    /** Scores the last third of the rows under a map that was fitted on the rest. */
    private static Optional<Recalibration.Holdout> holdout(
            List<Observation> rows, UnaryOperator<Calibration> correction) {
        int cut = rows.size() - rows.size() / 3;
        List<Observation> later = rows.subList(cut, rows.size());
        if (later.size() < LEAST_HOLDOUT) {
            return Optional.empty();
        }
        return fit(rows.subList(0, cut), correction).map(fit -> {
            var mapped = new MappedRows(later, CalibrationMap.of(fit.delta(), fit.gamma()));
            return new Recalibration.Holdout(
                    later.size(),
                    Metrics.mean(later, RowMetric.BRIER),
                    Metrics.mean(mapped, RowMetric.BRIER),
                    Metrics.mean(later, RowMetric.LOG_LOSS),
                    Metrics.mean(mapped, RowMetric.LOG_LOSS),
                    Reliability.of(rank(later)),
                    Reliability.of(rank(mapped)));
        });
    }

    private static RankedScores rank(List<Observation> rows) {
        return new RankedScores(rows, Event.calibrated(rows.get(0).layout()));
    }
}
