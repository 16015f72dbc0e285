package org.driftgate.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.driftgate.base.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedLimitsTest {
    @ParameterizedTest
    @CsvSource({"1, 0.005", "3, 0.005", "1, 0.2"})
    void shouldAgreeWithTheExactLimits(int rowsEach, double rate) {
        var engine = new LimitEngine(new Workers(1));
        CusumLimits exact = engine.exact(1.0 / 512, Allowance.perTimePoint(rate));
        Increments rows = ExactLimitsTest.rows(exact, 300, rowsEach, 0, 1);

        double[] expected = exact.advance(rows);
        double[] simulated =
                engine.monteCarlo(20_000, 1, Allowance.perTimePoint(rate)).advance(rows);

        // A quantile with 100 paths beyond it has a standard error near 0.02 here.
        assertThat(IntStream.range(0, rows.size())
                        .filter(rows::closes)
                        .mapToDouble(row -> Math.abs(simulated[row] - expected[row]))
                        .average()
                        .orElseThrow())
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void shouldGiveTheSameBitsOnAnyNumberOfThreads(int threads) {
        assertThat(limits(threads, 0.01, 200)).isEqualTo(limits(1, 0.01, 200));
    }

    @Test
    void shouldFallBackOnTheExponentialBoundWithTooFewPaths() {
        assertThat(limits(1, 1e-9, 5)).containsOnly(-Math.log(1e-9));
    }

    @Test
    void shouldStopAllThreadsWhenInterrupted() throws InterruptedException {
        var failure = new AtomicReference<Throwable>();
        var started = new CountDownLatch(1);
        var caller = new Thread(() -> {
            started.countDown();
            limits(2, 0.01, 1_000_000);
        });
        caller.setUncaughtExceptionHandler((thread, e) -> failure.set(e));
        caller.start();
        started.await();
        caller.join(200);

        caller.interrupt();
        caller.join();

        assertThat(failure.get()).isInstanceOf(CancellationException.class);
    }

    private static double[] limits(int threads, double rate, int rows) {
        try (var workers = new Workers(threads)) {
            CusumLimits limits = new LimitEngine(workers).monteCarlo(20_000, 7, Allowance.perTimePoint(rate));
            return limits.advance(ExactLimitsTest.rows(limits, rows, 1, 0, 1));
        }
    }
}
