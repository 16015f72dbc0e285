package org.driftgate.summary;

import org.driftgate.base.Logistic;

/**
 * Sorted probabilities as weighted logits. Neighbours within 1/8192 of the whole range of logits are merged at their
 * mean, so that a fit costs the same for any number of rows. The error is of second order in that width, about 1e-6
 * at most.
 */
final class LogitGroups {
    private static final int CELLS = 8192;

    private final double[] logits;
    private final int[] weights;
    private int size;

    LogitGroups(double[] sorted, double logitRange) {
        int capacity = Math.min(sorted.length, CELLS + 1);
        logits = new double[capacity];
        weights = new int[capacity];
        double oddsRatio = Math.exp(logitRange / CELLS);
        int start = 0;
        while (start < sorted.length) {
            double first = Logistic.clip(sorted[start]);
            double last =
                    size == capacity - 1 ? 1 : Math.max(first, first * oddsRatio / (1 - first + first * oddsRatio));
            // Summing the excess keeps a group of equal values exactly at that value.
            double excess = 0;
            int end = start;
            while (end < sorted.length && Logistic.clip(sorted[end]) <= last) {
                excess += Logistic.clip(sorted[end++]) - first;
            }
            logits[size] = Logistic.logit(first + excess / (end - start));
            weights[size++] = end - start;
            start = end;
        }
    }

    int size() {
        return size;
    }

    double logit(int group) {
        return logits[group];
    }

    int weight(int group) {
        return weights[group];
    }

    /** Whether some logit here lies above some logit there. */
    boolean reachesAbove(LogitGroups other) {
        return logits[size - 1] > other.logits[0];
    }
}
