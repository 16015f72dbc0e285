package org.driftgate.limit;

import java.util.SplittableRandom;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;

/** Computes control limits on a bounded pool. Results have the same bits for any number of threads. */
public final class LimitEngine {
    private final Workers workers;

    public LimitEngine(Workers workers) {
        this.workers = workers;
    }

    public Workers workers() {
        return workers;
    }

    /** Exact limits for one CUSUM chart, on a grid whose cells are this wide. The work per row is the limit in cells. */
    public CusumLimits exact(double cell, Allowance allowance) {
        return new ExactLimits(cell, allowance);
    }

    /** Limits for one CUSUM chart from this many simulated paths, which are split over the threads. */
    public CusumLimits monteCarlo(int paths, long seed, Allowance allowance) {
        return new SimulatedLimits(workers, paths, seed, allowance);
    }

    /**
     * Runs a simulation's paths in blocks, in parallel. Each block's generator depends on the seed and the block's
     * number alone, so a simulation that goes on in steps passes a new seed for each step.
     */
    public void simulate(int paths, int blockSize, long seed, PathBlock block) {
        workers.forEach((paths + blockSize - 1) / blockSize, index -> {
            int from = index * blockSize;
            block.run(from, Math.min(paths, from + blockSize), new SplittableRandom(Draws.bits(seed, index)));
        });
    }

    /** Advances the paths from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface PathBlock {
        void run(int from, int to, SplittableRandom random);
    }
}
