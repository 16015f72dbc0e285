package org.driftgate.benchmarks.tables;

import org.driftgate.base.Draws;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.Increments;
import org.driftgate.monitor.calibration.ChartDesign;

/** One chart's limits for one series of predictions, against which many series of outcomes can be run. */
final class CalibrationRuns {
    private final Increments increments;
    private final double[] limits;

    CalibrationRuns(ChartDesign design, CusumLimits backEnd, double[] predictions, boolean[] closes) {
        increments = design.increments(predictions, closes, backEnd);
        limits = backEnd.advance(increments);
    }

    /** The time point of the first alarm, from 1, when the events have these probabilities. */
    int runLength(double[] truth, long seed) {
        double statistic = 0;
        int timePoints = 0;
        for (int row = 0; row < truth.length; row++) {
            statistic += increments.observed(row, Draws.uniform(seed, row) < truth[row]);
            if (increments.closes(row)) {
                timePoints++;
                statistic = Math.max(0, statistic);
                if (statistic > limits[row]) {
                    return timePoints;
                }
            }
        }
        throw new IllegalStateException("A run had no alarm in " + timePoints + " time points; lengthen the design");
    }

    /** The true probabilities, when the predictions are right for some rows and then off by this δ and γ. */
    static double[] truth(double[] predictions, int calibratedRows, double delta, double gamma) {
        double[] truth = predictions.clone();
        for (int row = calibratedRows; row < truth.length; row++) {
            truth[row] = CalibrationStream.llo(truth[row], delta, gamma);
        }
        return truth;
    }
}
