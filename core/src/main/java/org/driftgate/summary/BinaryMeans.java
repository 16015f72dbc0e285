package org.driftgate.summary;

import org.driftgate.base.Logistic;
import org.driftgate.observation.RowMetric;

/** A binary model's {@link RowMetric} means, from its sorted scores: many times quicker than row by row. */
final class BinaryMeans {
    /** A clipped probability more cannot make a product above this underflow. */
    private static final double SMALLEST_PRODUCT = 1e-290;

    private final int count;
    private double correct;
    private double confidence;
    private double squaredError;
    private double logLoss;

    BinaryMeans(RankedScores scores) {
        count = scores.hitCount() + scores.missCount();
        add(scores.hits(), true);
        add(scores.misses(), false);
    }

    /** NaN for no rows, and for a metric of another kind of model. */
    double of(RowMetric metric) {
        double sum =
                switch (metric) {
                    case ACCURACY -> correct;
                    case CONFIDENCE -> confidence;
                    case BRIER -> squaredError;
                    case LOG_LOSS -> logLoss;
                    case MAE, SQUARED_ERROR, VALUE -> Double.NaN;
                };
        return sum / count;
    }

    private void add(double[] sorted, boolean happened) {
        int belowHalf = RankedScores.firstAtLeast(sorted, 0, sorted.length, 0.5);
        correct += happened ? sorted.length - belowHalf : belowHalf;
        double likelihood = 1;
        for (double score : sorted) {
            double ofOutcome = happened ? score : 1 - score;
            confidence += score < 0.5 ? 1 - score : score;
            squaredError += (1 - ofOutcome) * (1 - ofOutcome);
            likelihood *= Logistic.clip(ofOutcome);
            if (likelihood < SMALLEST_PRODUCT) {
                logLoss -= Math.log(likelihood);
                likelihood = 1;
            }
        }
        logLoss -= Math.log(likelihood);
    }
}
