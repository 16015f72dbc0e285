package org.driftgate.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A bounded pool whose callers work too, so that tasks may nest without deadlock. */
@Internal
public final class Workers implements AutoCloseable {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 12;

    private final int threads;
    private final ExecutorService pool;

    /** Runs tasks on at most this many threads, the caller's included. */
    public Workers(int threads) {
        this.threads = threads;
        this.pool = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            var thread = new Thread(task, "driftgate-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Long loops call this now and then. It leaves the thread's interrupt flag set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** As {@link #stopIfInterrupted}, but cheap enough to call on every row of a loop that counts from 0. */
    public static void checkpoint(long row) {
        if ((row & (ROWS_BETWEEN_CHECKS - 1)) == 0) {
            stopIfInterrupted();
        }
    }

    /** What to throw in place of an {@link InterruptedException}. It sets the thread's interrupt flag again. */
    public static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("Interrupted");
    }

    /**
     * Runs the task for 0 to count - 1 and waits. The first failure stops the rest and is thrown here.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public void forEach(int count, IntConsumer task) {
        var next = new AtomicInteger();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    stopIfInterrupted();
                    task.accept(i);
                }
            } finally {
                next.set(count);
            }
        };
        List<Helper> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, count); i++) {
                helpers.add(new Helper(pool, drain));
            }
            drain.run();
            helpers.forEach(Helper::await);
        } finally {
            helpers.forEach(Helper::cancel);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** A queued share of the work. One that never started is withdrawn rather than awaited. */
    private static final class Helper {
        private final AtomicBoolean claimed = new AtomicBoolean();
        private final Future<?> future;

        Helper(ExecutorService pool, Runnable work) {
            future = pool.submit(() -> {
                if (claimed.compareAndSet(false, true)) {
                    work.run();
                }
            });
        }

        void await() {
            if (claimed.compareAndSet(false, true)) {
                return;
            }
            try {
                future.get();
            } catch (InterruptedException e) {
                throw cancelled();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }

        void cancel() {
            future.cancel(true);
        }
    }
}
