package org.driftgate.limit;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.driftgate.base.Workers;

/**
 * Runs many short steps, each over the same blocks in parallel. Waking a pooled thread takes about as long as a step,
 * so the threads stay for all the steps and spin in between. Any one of them can do all the work alone.
 */
final class Lockstep {
    private static final int SPINS_PER_YIELD = 256;

    private final int steps;
    private final int blocks;
    private final Work work;
    /** For each block, the first step that no thread has taken yet. */
    private final AtomicIntegerArray untaken;

    private final AtomicInteger blocksDone = new AtomicInteger();
    private volatile int step;
    private volatile boolean over;

    private Lockstep(int steps, int blocks, Work work) {
        this.steps = steps;
        this.blocks = blocks;
        this.work = work;
        untaken = new AtomicIntegerArray(blocks);
    }

    static void run(Workers workers, int steps, int blocks, Work work) {
        if (steps > 0) {
            work.before(0);
            workers.forEach(blocks, new Lockstep(steps, blocks, work)::join);
        }
    }

    private void join(int thread) {
        try {
            for (int current = step; current < steps && !over; current = step) {
                Workers.stopIfInterrupted();
                takeBlocks(current, thread % 2 == 0);
                for (int spins = 1; step == current && !over; spins++) {
                    pause(spins);
                }
            }
        } finally {
            over = true;
        }
    }

    /** Threads start from opposite ends, so that a block tends to stay in one core's cache. */
    private void takeBlocks(int current, boolean upwards) {
        for (int i = 0; i < blocks; i++) {
            int block = upwards ? i : blocks - 1 - i;
            if (untaken.get(block) == current && untaken.compareAndSet(block, current, current + 1)) {
                work.run(current, block);
                if (blocksDone.incrementAndGet() == blocks) {
                    finish(current);
                }
            }
        }
    }

    private void finish(int current) {
        work.after(current);
        if (current + 1 < steps) {
            work.before(current + 1);
        }
        blocksDone.set(0);
        step = current + 1;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only lets the awaited thread have the core; nothing relies on it.
    private static void pause(int spins) {
        if (spins % SPINS_PER_YIELD == 0) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
    }

    /** One thread at a time runs {@code before} and {@code after}, while no block runs. */
    interface Work {
        void before(int step);

        void run(int step, int block);

        void after(int step);
    }
}
