package org.driftgate.check;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.engine.ChartSet;
import org.driftgate.observation.Observation;
import org.driftgate.observation.RowMetric;
import org.driftgate.observation.Selection;
import org.driftgate.recalibration.Recalibrator;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.Status;
import org.jspecify.annotations.Nullable;

/** Chooses the rows that a recalibration map is fitted on. */
final class Proposals {
    /** Alarms of these types say that the probabilities are off, so that a new map may help. */
    private static final Set<String> CALIBRATION_TYPES =
            Set.of("calibration-cusum", "score-cusum", "bayesian-changepoint");

    private Proposals() {}

    /** Monitors that look for small changes date a large one too early, so the likeliest of their estimates wins. */
    static Optional<Recalibration> forAlarms(List<MonitorResult> results, ChartSet charts, Selection rows) {
        return results.stream()
                .filter(it ->
                        it.segment() == null && it.status() == Status.ALARM && CALIBRATION_TYPES.contains(it.type()))
                .map(it -> charts.positionOf(
                        it.name(), Objects.requireNonNull(it.changepoint()).row(), rows))
                .distinct()
                .flatMap(position -> fit(rows, position, Recalibrator::propose).stream())
                .max(Comparator.comparingDouble(it -> it.fit().likelihoodRatio()));
    }

    static Recalibration onRequest(History history, @Nullable Long sinceRow) {
        Selection rows = history.rawRows();
        if (!RowMetric.LOG_LOSS.suits(history.ledger().rows().layout())) {
            throw new DriftgateException(
                    "Recalibration needs probabilities and outcomes. Name their columns under data.columns.");
        }
        if (sinceRow != null && (sinceRow < 1 || sinceRow > rows.size())) {
            throw new DriftgateException("The first row to fit on is " + sinceRow + ", but must be from 1 to "
                    + Words.count(rows.size()) + ", the number of used rows.");
        }
        Integer change = history.header().change();
        int from = sinceRow != null
                ? (int) (sinceRow - 1)
                : Objects.requireNonNullElse(change, history.header().chartStart());
        return fit(
                        rows,
                        from,
                        sinceRow == null && change != null ? Recalibrator::propose : Recalibrator::proposeForChosenRows)
                .orElseThrow(() ->
                        new DriftgateException("No map can be fitted on the " + Words.count(rows.size() - from, "row")
                                + " from row " + Words.count(from + 1L)
                                + ": they are too few, have too few of one outcome, or the scores rank them backwards or perfectly."
                                + " Wait for more rows, or start earlier with --since."));
    }

    private static Optional<Recalibration> fit(
            Selection rows, int position, BiFunction<List<Observation>, Mark, Optional<Recalibration>> method) {
        return position >= rows.size()
                ? Optional.empty()
                : method.apply(
                        rows.subList(position, rows.size()),
                        Mark.of(position + 1L, rows.get(position).time()));
    }
}
