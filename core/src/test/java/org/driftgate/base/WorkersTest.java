package org.driftgate.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void shouldRunNestedTasksOnABoundedNumberOfThreads() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        var done = new AtomicInteger();
        try (var workers = new Workers(3)) {
            workers.forEach(
                    20,
                    outer -> workers.forEach(20, inner -> {
                        threads.add(Thread.currentThread());
                        done.incrementAndGet();
                    }));
        }

        assertThat(done).hasValue(400);
        assertThat(threads).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void shouldThrowATasksFailure() {
        try (var workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.forEach(50, i -> {
                        if (i == 17) {
                            throw new DriftgateException("Task 17");
                        }
                    }))
                    .hasMessage("Task 17");
        }
    }

    @Test
    void shouldStopEveryThreadWhenTheCallerIsInterrupted() throws InterruptedException {
        var running = new CountDownLatch(2);
        var stopped = new CountDownLatch(2);
        var thrown = new AtomicReference<Throwable>();
        try (var workers = new Workers(2)) {
            var caller = new Thread(() -> workers.forEach(2, i -> {
                running.countDown();
                try {
                    while (true) {
                        Workers.stopIfInterrupted();
                    }
                } finally {
                    stopped.countDown();
                }
            }));
            caller.setUncaughtExceptionHandler((thread, error) -> thrown.set(error));
            caller.start();
            running.await();
            caller.interrupt();
            caller.join();

            assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(thrown.get()).isInstanceOf(CancellationException.class);
    }
}
