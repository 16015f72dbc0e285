package org.driftgate.monitor.deviation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.limit.LimitEngine;

/**
 * Quantiles of a statistic's maximum, by simulation where that takes a fraction of a second.
 *
 * <p>The maxima depend on the experiment alone, not on the gate's seed or on who asked first, so all segments share
 * one simulation whatever their shares of the budget.
 */
final class SimulatedMaxima {
    /** A value: equal experiments share their maxima. */
    interface Experiment {
        /** The work of one path, in units of one point's pass through the default rule. */
        long work();

        /** How many kinds of noise each path is run under. A limit must hold for all of them. */
        int noises();

        double maximum(int noise, SplittableRandom random);
    }

    private record Key(Experiment experiment, int paths) {}

    private static final long SEED = 1;
    private static final long MOST_WORK = 6_000_000;
    private static final int USUAL_PATHS = 4_000;
    private static final int MOST_PATHS = 10_000;
    private static final int MOST_REMEMBERED = 256;

    /** With fewer paths expected above the quantile, the allowance for their scatter eats what simulation gains. */
    private static final int LEAST_EXCEEDANCES = 10;

    private static final Map<Key, double[]> REMEMBERED = new HashMap<>();

    private SimulatedMaxima() {}

    /** A value that the maximum exceeds with at most this probability, at about 95% confidence; empty if too costly. */
    static OptionalDouble quantile(Experiment experiment, double falseAlarm, LimitEngine limits) {
        int wanted = falseAlarm * USUAL_PATHS >= 4 * LEAST_EXCEEDANCES ? USUAL_PATHS : MOST_PATHS;
        int paths = (int) Math.min(wanted, MOST_WORK / experiment.work() / experiment.noises());
        double expected = falseAlarm * paths;
        if (expected < LEAST_EXCEEDANCES) {
            return OptionalDouble.empty();
        }
        int above = (int) (expected - 1.645 * Math.sqrt(expected * (1 - falseAlarm)));
        return OptionalDouble.of(remembered(new Key(experiment, paths), limits)[paths - above]);
    }

    private static synchronized double[] remembered(Key key, LimitEngine limits) {
        if (REMEMBERED.size() == MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return REMEMBERED.computeIfAbsent(key, absent -> simulate(key.experiment, key.paths, limits));
    }

    /** The maxima in rising order; at each rank, the largest of the noises'. */
    static double[] simulate(Experiment experiment, int paths, LimitEngine limits) {
        var worst = new double[paths];
        for (int noise : IntStream.range(0, experiment.noises()).toArray()) {
            var maxima = new double[paths];
            limits.simulate(paths, 100, Draws.bits(SEED, noise), (from, to, random) -> {
                for (int path = from; path < to; path++) {
                    maxima[path] = experiment.maximum(noise, random);
                }
            });
            Arrays.sort(maxima);
            Arrays.setAll(worst, rank -> Math.max(worst[rank], maxima[rank]));
        }
        return worst;
    }
}
