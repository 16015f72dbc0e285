package org.driftgate.monitor.calibration;

import org.driftgate.base.Logistic;

/** Consecutive rows in the form that all charts read. */
final class Batch {
    final double[] probabilities;
    final double[] logits;
    final boolean[] events;
    final long[] times;
    /** Whether a row is the last of its time point. */
    final boolean[] closes;
    /** The number of the first row, counted from 1 over the whole stream. */
    final long firstRow;

    Batch(long firstRow, int size) {
        this.firstRow = firstRow;
        probabilities = new double[size];
        logits = new double[size];
        events = new boolean[size];
        times = new long[size];
        closes = new boolean[size];
    }

    void set(int index, double probability, boolean event, long time, boolean closesTimePoint) {
        probabilities[index] = probability;
        logits[index] = Logistic.logit(probability);
        events[index] = event;
        times[index] = time;
        closes[index] = closesTimePoint;
    }
}
