package org.driftgate.monitor.deviation;

/**
 * Consecutive points: a baseline or a window. A target is a stretch of no points, whose mean has no error.
 *
 * @param variance half the mean squared step between its points
 */
record Stretch(long points, double mean, double variance) {
    static Stretch target(double value) {
        return new Stretch(0, value, 0);
    }

    /**
     * The variance of the mean. A stretch that is noisier than the series answers for its own noise: that is what
     * keeps a few rare errors, or one huge loss, from looking like a change.
     */
    double squaredError(double seriesVariance) {
        return points == 0 ? 0 : (variance > seriesVariance ? variance : seriesVariance) / points;
    }
}
