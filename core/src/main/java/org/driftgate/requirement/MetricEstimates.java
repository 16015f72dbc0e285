package org.driftgate.requirement;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.driftgate.base.Logistic;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.driftgate.requirement.MeanEstimate.Edge;
import org.driftgate.summary.Metrics;

/**
 * Turns each metric, and each difference between two models, into a mean with a range. Where the range is known the
 * bounds are exact. Where it is taken from the rows they are asymptotic, and wait for enough rows.
 */
final class MetricEstimates {
    private static final double MOST_LOG_LOSS = -Math.log(Logistic.CLIP);
    private static final int LEAST_ROWS = 100;
    /** A sample that is almost one repeated value has not shown its tail yet, and must be larger. */
    private static final int LEAST_DISSENTERS = 10;

    private static final int LEAST_UNIFORM_ROWS = 1000;
    /** An unbounded loss is taken to reach this many times as far from its mean as it has so far. */
    private static final double TAIL_ALLOWANCE = 2;

    private MetricEstimates() {}

    /** For at least one row; empty where the metric is undefined. */
    static Optional<Estimate> of(Metric metric, List<Observation> rows, double alpha) {
        return switch (metric) {
            case AUC -> AucEstimates.of(rows, alpha);
            case ACCURACY -> bounded(moments(rows, RowMetric.ACCURACY), 0, 1, alpha);
            case BRIER -> bounded(moments(rows, RowMetric.BRIER), 0, mostBrier(rows), alpha);
            case LOG_LOSS -> bounded(moments(rows, RowMetric.LOG_LOSS), 0, MOST_LOG_LOSS, alpha);
            case MAE -> unboundedAbove(moments(rows, RowMetric.MAE), alpha);
            case RMSE ->
                unboundedAbove(moments(rows, RowMetric.SQUARED_ERROR), alpha)
                        .map(mse -> mse.through(Math::sqrt, bound -> bound * bound));
        };
    }

    /** The challenger's metric minus the champion's. */
    static Optional<Estimate> ofDifference(Metric metric, PairedRows pairs, double alpha) {
        return switch (metric) {
            case AUC -> AucEstimates.ofDifference(pairs, alpha);
            case ACCURACY -> bounded(differences(pairs, RowMetric.ACCURACY), -1, 1, alpha);
            case BRIER ->
                bounded(
                        differences(pairs, RowMetric.BRIER),
                        -mostBrier(pairs.champion()),
                        mostBrier(pairs.challenger()),
                        alpha);
            case LOG_LOSS -> bounded(differences(pairs, RowMetric.LOG_LOSS), -MOST_LOG_LOSS, MOST_LOG_LOSS, alpha);
            case MAE -> unbounded(differences(pairs, RowMetric.MAE), alpha);
            case RMSE -> unbounded(rootDifferences(pairs), alpha);
        };
    }

    private static Optional<Estimate> bounded(Moments sample, double least, double most, double alpha) {
        return estimate(sample, Edge.known(least), Edge.known(most), alpha);
    }

    private static Optional<Estimate> unboundedAbove(Moments sample, double alpha) {
        return estimate(sample, Edge.known(0), guessedEdge(sample, 1), alpha);
    }

    private static Optional<Estimate> unbounded(Moments sample, double alpha) {
        return estimate(sample, guessedEdge(sample, -1), guessedEdge(sample, 1), alpha);
    }

    private static Optional<Estimate> estimate(Moments sample, Edge floor, Edge ceiling, double alpha) {
        return Double.isFinite(sample.variance())
                ? Optional.of(MeanEstimate.of(sample, floor, ceiling, alpha))
                : Optional.empty();
    }

    private static Edge guessedEdge(Moments sample, int direction) {
        double rowsToVary = (double) LEAST_DISSENTERS * sample.count() / sample.dissenters();
        return new Edge(
                sample.mean() + direction * TAIL_ALLOWANCE * sample.reach(),
                Math.max(LEAST_ROWS, Math.min(LEAST_UNIFORM_ROWS, rowsToVary)));
    }

    private static Moments moments(List<Observation> rows, RowMetric metric) {
        return Moments.of(rows.size(), i -> metric.of(rows.get(i)));
    }

    private static Moments differences(PairedRows pairs, RowMetric metric) {
        return Moments.of(
                pairs.challenger().size(),
                i -> metric.of(pairs.challenger().get(i))
                        - metric.of(pairs.champion().get(i)));
    }

    /** Each row's share in the difference of two RMSEs, by the tangent to the square root. Their mean is that difference. */
    private static Moments rootDifferences(PairedRows pairs) {
        IntToDoubleFunction challenger = rootShares(pairs.challenger());
        IntToDoubleFunction champion = rootShares(pairs.champion());
        return Moments.of(pairs.challenger().size(), i -> challenger.applyAsDouble(i) - champion.applyAsDouble(i));
    }

    private static IntToDoubleFunction rootShares(List<Observation> rows) {
        double rmse = Math.sqrt(Metrics.mean(rows, RowMetric.SQUARED_ERROR));
        return i -> rmse == 0 ? 0 : (rmse + RowMetric.SQUARED_ERROR.of(rows.get(i)) / rmse) / 2;
    }

    private static double mostBrier(List<Observation> rows) {
        return rows.get(0).layout().has(Role.PROBABILITY) ? 1 : 2;
    }
}
