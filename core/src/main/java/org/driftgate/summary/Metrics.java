package org.driftgate.summary;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.driftgate.base.Workers;
import org.driftgate.observation.Event;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.jspecify.annotations.Nullable;

/** The metrics that the columns allow. One that is undefined, or overflows, is left out. */
public final class Metrics {
    private Metrics() {}

    /** By their names in {@code result.json}. Treated rows count only where a metric needs no outcome. */
    public static Map<String, Double> of(List<Observation> rows, Layout layout) {
        List<Observation> untreated = Rows.untreated(rows);
        boolean hasAuc = layout.hasTwoClasses() && layout.has(Role.OUTCOME);
        return of(rows, untreated, layout, hasAuc ? new RankedScores(untreated, Event.POSITIVE) : null);
    }

    /** With the untreated rows already ranked by {@link Event#POSITIVE}, if they have that event. */
    static Map<String, Double> of(
            List<Observation> rows, List<Observation> untreated, Layout layout, @Nullable RankedScores ranked) {
        BinaryMeans quick = ranked != null && layout.has(Role.PROBABILITY) ? new BinaryMeans(ranked) : null;
        ToDoubleFunction<RowMetric> mean = metric -> {
            if (!metric.suits(layout)) {
                return Double.NaN;
            }
            List<Observation> counted = metric.needsOutcome() ? untreated : rows;
            boolean isQuick = metric != RowMetric.VALUE && counted.size() == untreated.size();
            return quick != null && isQuick ? quick.of(metric) : mean(counted, metric);
        };
        Map<String, Double> metrics = new LinkedHashMap<>();
        if (layout.isClassification() || (RowMetric.ACCURACY.suits(layout) && areLabels(untreated))) {
            metrics.put("accuracy", mean.applyAsDouble(RowMetric.ACCURACY));
        }
        if (ranked != null) {
            ranked.auc().ifPresent(auc -> metrics.put("auc", auc));
        }
        metrics.put("brier", mean.applyAsDouble(RowMetric.BRIER));
        metrics.put("logLoss", mean.applyAsDouble(RowMetric.LOG_LOSS));
        metrics.put("confidence", mean.applyAsDouble(RowMetric.CONFIDENCE));
        metrics.put("mae", mean.applyAsDouble(RowMetric.MAE));
        metrics.put("rmse", Math.sqrt(mean.applyAsDouble(RowMetric.SQUARED_ERROR)));
        metrics.put("value", mean.applyAsDouble(RowMetric.VALUE));
        metrics.values().removeIf(value -> !Double.isFinite(value));
        return Collections.unmodifiableMap(metrics);
    }

    /** NaN for no rows. */
    public static double mean(List<Observation> rows, RowMetric metric) {
        int count = rows.size();
        double sum = 0;
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            sum += metric.of(rows.get(i));
        }
        return sum / count;
    }

    /** Exact agreement means something for hard labels, but not for a regression. */
    private static boolean areLabels(List<Observation> rows) {
        return rows.stream().allMatch(row -> isWhole(row.prediction()) && isWhole(row.outcome()));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
