package org.driftgate.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import org.driftgate.base.Words;

/** Something to time. */
record Work(String name, Timer timer) {
    /** Does the work once and gives its seconds, leaving out preparation and checks. It throws if the work failed. */
    @FunctionalInterface
    interface Timer {
        double seconds() throws IOException, InterruptedException;
    }

    /** The best time of each. They take turns, so that a busy spell of the machine does not fall on one alone. */
    static double[] bestOf(int repetitions, Work... works) throws IOException, InterruptedException {
        var best = new double[works.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int repetition = 1; repetition <= repetitions; repetition++) {
            for (int i = 0; i < works.length; i++) {
                double seconds = works[i].timer().seconds();
                System.err.println(works[i].name() + ", " + repetition + " of " + repetitions + ": "
                        + Words.number(seconds) + " s");
                best[i] = Math.min(best[i], seconds);
            }
        }
        return best;
    }
}
