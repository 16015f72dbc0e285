package org.driftgate.requirement;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.driftgate.base.Logistic;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.driftgate.requirement.MeanEstimate.Edge;
import org.driftgate.summary.Metrics;
import org.driftgate.summary.Rows;

/**
 * Turns each metric, and each difference between two models, into a mean with a range. Where the range is known the
 * bounds are exact. Where it is taken from the rows they are asymptotic, and wait for enough rows.
 */
final class MetricEstimates {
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
            case LOG_LOSS -> {
                double worst = largest(rows.size(), i -> worstLogLoss(rows.get(i)));
                yield loss(moments(rows, RowMetric.LOG_LOSS), sample -> worst, alpha);
            }
            case MAE -> loss(moments(rows, RowMetric.MAE), MetricEstimates::guessedCeiling, alpha);
            case RMSE ->
                loss(moments(rows, RowMetric.SQUARED_ERROR), MetricEstimates::guessedCeiling, alpha)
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
            case LOG_LOSS -> {
                Moments sample = differences(pairs, RowMetric.LOG_LOSS);
                double widest = Math.log(largest(
                        sample.count(),
                        i -> widestRatio(
                                pairs.challenger().get(i), pairs.champion().get(i))));
                yield guessed(sample, Math.max(widest + Math.abs(sample.mean()), sample.reach()), alpha);
            }
            case MAE -> unbounded(differences(pairs, RowMetric.MAE), alpha);
            case RMSE -> unbounded(rootDifferences(pairs), alpha);
        };
    }

    private static Optional<Estimate> bounded(Moments sample, double least, double most, double alpha) {
        return estimate(sample, Edge.known(least), Edge.known(most), alpha);
    }

    private static Optional<Estimate> loss(Moments sample, ToDoubleFunction<Moments> ceiling, double alpha) {
        return estimate(sample, Edge.known(0), guessedEdge(sample, ceiling.applyAsDouble(sample)), alpha);
    }

    private static Optional<Estimate> unbounded(Moments sample, double alpha) {
        return guessed(sample, TAIL_ALLOWANCE * sample.reach(), alpha);
    }

    private static Optional<Estimate> guessed(Moments sample, double reach, double alpha) {
        return estimate(
                sample, guessedEdge(sample, sample.mean() - reach), guessedEdge(sample, sample.mean() + reach), alpha);
    }

    private static Optional<Estimate> estimate(Moments sample, Edge floor, Edge ceiling, double alpha) {
        return Double.isFinite(sample.variance())
                ? Optional.of(MeanEstimate.of(sample, floor, ceiling, alpha))
                : Optional.empty();
    }

    private static double guessedCeiling(Moments sample) {
        return sample.mean() + TAIL_ALLOWANCE * sample.reach();
    }

    private static Edge guessedEdge(Moments sample, double position) {
        return new Edge(position, sample.dissenters() < LEAST_DISSENTERS ? LEAST_UNIFORM_ROWS : LEAST_ROWS);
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

    /** The loss that the row would have had with its least likely outcome. */
    private static double worstLogLoss(Observation row) {
        double least = 1;
        for (int k = 0; k < classCount(row); k++) {
            least = Math.min(least, row.probabilityOf(k));
        }
        return -Math.log(Logistic.clip(least));
    }

    /** The largest factor between the two models' probabilities for one class. */
    private static double widestRatio(Observation first, Observation second) {
        double widest = 1;
        for (int k = 0; k < Math.min(classCount(first), classCount(second)); k++) {
            double ratio = Logistic.clip(first.probabilityOf(k)) / Logistic.clip(second.probabilityOf(k));
            widest = Math.max(widest, Math.max(ratio, 1 / ratio));
        }
        return widest;
    }

    private static int classCount(Observation row) {
        return row.layout().has(Role.PROBABILITY) ? 2 : row.layout().width(Role.PROBABILITIES);
    }

    private static double largest(int count, IntToDoubleFunction values) {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            Rows.checkpoint(i);
            largest = Math.max(largest, values.applyAsDouble(i));
        }
        return largest;
    }
}
