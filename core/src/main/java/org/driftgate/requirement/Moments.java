package org.driftgate.requirement;

import java.util.function.IntToDoubleFunction;
import org.driftgate.base.Workers;

/**
 * What the bounds need to know of a sample.
 *
 * @param variance with the divisor {@code count}
 * @param reach the furthest that a value lies from the mean
 * @param dissenters how many values differ from the one that most of them share, if there is such a one
 */
record Moments(int count, double mean, double variance, double reach, int dissenters) {
    static Moments of(int count, IntToDoubleFunction values) {
        double sum = 0;
        // Boyer and Moore's vote finds a majority value without memory.
        double majority = 0;
        int lead = 0;
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            double value = values.applyAsDouble(i);
            sum += value;
            majority = lead == 0 ? value : majority;
            lead += value == majority ? 1 : -1;
        }
        double mean = sum / count;
        double squares = 0;
        double reach = 0;
        int dissenters = 0;
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            double value = values.applyAsDouble(i);
            squares += (value - mean) * (value - mean);
            reach = Math.max(reach, Math.abs(value - mean));
            dissenters += value == majority ? 0 : 1;
        }
        return new Moments(count, mean, squares / count, reach, dissenters);
    }
}
