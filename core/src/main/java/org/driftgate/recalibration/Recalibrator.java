package org.driftgate.recalibration;

import java.util.List;
import java.util.Optional;
import org.driftgate.observation.Observation;
import org.driftgate.observation.RowMetric;
import org.driftgate.result.Calibration;
import org.driftgate.result.Mark;
import org.driftgate.result.Recalibration;
import org.driftgate.summary.Event;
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

    private Recalibrator() {}

    /**
     * The proposal for rows with the model's raw scores, oldest first. Treated rows are left out.
     *
     * @return empty without probabilities and outcomes, with too few rows, where no fit exists, or where it would
     *     reverse the order of the scores
     */
    public static Optional<Recalibration> propose(List<Observation> rawRowsSinceChange, Mark from) {
        List<Observation> rows = Rows.untreated(rawRowsSinceChange);
        return fit(rows)
                .map(fit ->
                        new Recalibration(fit, from, rows.size(), holdout(rows).orElse(null)));
    }

    private static Optional<Calibration> fit(List<Observation> rows) {
        if (rows.size() < LEAST_ROWS || !RowMetric.LOG_LOSS.suits(rows.get(0).layout())) {
            return Optional.empty();
        }
        RankedScores scores = rank(rows);
        return scores.rarerCount() < LEAST_OF_EACH_OUTCOME
                ? Optional.empty()
                : LloFit.of(scores).map(LloFit::toCalibration).filter(fit -> fit.gamma() > 0);
    }

    /** Scores the last third of the rows under a map that was fitted on the rest. */
    private static Optional<Recalibration.Holdout> holdout(List<Observation> rows) {
        int cut = rows.size() - rows.size() / 3;
        List<Observation> later = rows.subList(cut, rows.size());
        if (later.size() < LEAST_HOLDOUT) {
            return Optional.empty();
        }
        return fit(rows.subList(0, cut)).map(fit -> {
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
