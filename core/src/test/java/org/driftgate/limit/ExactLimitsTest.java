package org.driftgate.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.CalibrationStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactLimitsTest {
    private static final LimitEngine ENGINE = new LimitEngine(new Workers(1));
    private static final int ROWS = 16;

    /** Every series of outcomes that has not alarmed, followed one by one with no grid. */
    private static final class Enumeration {
        /** Each is a statistic and its probability. */
        private List<double[]> paths = List.of(new double[] {0, 1});

        void add(Increments rows, int row) {
            List<double[]> next = new ArrayList<>();
            double floor = rows.closes(row) ? 0 : Double.NEGATIVE_INFINITY;
            for (double[] path : paths) {
                for (boolean event : List.of(true, false)) {
                    double probability = event ? rows.probability(row) : 1 - rows.probability(row);
                    next.add(new double[] {Math.max(floor, path[0] + rows.observed(row, event)), path[1] * probability
                    });
                }
            }
            paths = next;
        }

        double shareAbove(double limit) {
            return massAbove(limit) / massAbove(-1);
        }

        double massAbove(double limit) {
            return paths.stream()
                    .filter(path -> path[0] > limit)
                    .mapToDouble(path -> path[1])
                    .sum();
        }

        void alarmAbove(double limit) {
            paths = paths.stream().filter(path -> path[0] <= limit).toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 1, 0.05, 0, 1",
        "0.001, 1, 0.05, 0, 1",
        "0.001, 1, 0.001, 0, 1",
        "0.25, 4, 0.02, 0, 1",
        "0.01, 2, 0.005, 0, 1",
        "0.25, 1, 1e-9, 0.001, 0.005",
        "0.1, 1, 0.6, 0, 1"
    })
    void shouldGiveTheLowestLimitThatBruteForceAllows(double cell, int rowsEach, double rate, double low, double high) {
        CusumLimits exact = ENGINE.exact(cell, Allowance.perTimePoint(rate));
        Increments rows = rows(exact, ROWS, rowsEach, low, high);
        double[] limits = exact.advance(rows);

        var all = new Enumeration();
        for (int row = 0; row < ROWS; row++) {
            all.add(rows, row);
            if (rows.closes(row)) {
                assertThat(all.shareAbove(limits[row])).isLessThanOrEqualTo(rate);
                assertThat(all.shareAbove(limits[row] - cell)).isGreaterThan(rate);
                all.alarmAbove(limits[row]);
            }
        }
    }

    @Test
    void shouldSpendNearlyAllOfABudgetAndNoMore() {
        Budget budget = Budget.ever(0.5);
        CusumLimits exact = ENGINE.exact(0.25, Allowance.of(budget));
        Increments rows = rows(exact, ROWS, 1, 0, 1);
        double[] limits = exact.advance(rows);

        var all = new Enumeration();
        double spent = 0;
        for (int row = 0; row < ROWS; row++) {
            all.add(rows, row);
            double allowed = budget.between(0, row + 1) - spent;
            assertThat(all.shareAbove(limits[row])).isLessThanOrEqualTo(allowed);
            assertThat(all.shareAbove(limits[row] - 0.25)).isGreaterThan(allowed);
            spent += all.shareAbove(limits[row]);
            all.alarmAbove(limits[row]);
        }
        assertThat(spent).isGreaterThan(budget.between(0, ROWS) / 2);
    }

    @Test
    void shouldNotDriftAsTheSurvivingShareShrinks() {
        CusumLimits exact = ENGINE.exact(1.0 / 64, Allowance.perTimePoint(0.05));
        double[] limits = exact.advance(rows(exact, 40_000, 1, 0, 1));

        assertThat(mean(limits, 30_000, 40_000)).isCloseTo(mean(limits, 100, 10_100), within(0.03));
    }

    @Test
    void shouldStayUnderTheExponentialBoundAtATinyRate() {
        CusumLimits exact = ENGINE.exact(0.1, Allowance.perTimePoint(1e-15));
        double[] limits = exact.advance(rows(exact, 20_000, 1, 0, 1));

        assertThat(Arrays.stream(limits, 10_000, 20_000).boxed())
                .allMatch(limit -> limit < Math.log(1e15) && limit > Math.log(1e15) - 8);
    }

    @Test
    void shouldGiveALimitOfAboutZeroToAHugeTimePoint() {
        CusumLimits exact = ENGINE.exact(0.1, Allowance.perTimePoint(1e-4));

        assertThat(exact.advance(rows(exact, 20_000, 20_000, 0, 1))[19_999]).isBetween(0.0, 0.11);
    }

    @Test
    void shouldStopWhenInterrupted() {
        CusumLimits exact = ENGINE.exact(0.1, Allowance.perTimePoint(0.01));
        Increments rows = rows(exact, 1000, 1, 0, 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> exact.advance(rows)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    /** Probabilities between the bounds, and jumps of either sign. */
    static Increments rows(CusumLimits limits, int count, int rowsEach, double low, double high) {
        var rows = new Increments(CalibrationStream.closingEvery(rowsEach, count));
        var random = new SplittableRandom(1);
        for (int row = 0; row < count; row++) {
            rows.set(row, random.nextDouble(low, high), limits.nearestJump(random.nextDouble(-1.5, 1.5)));
        }
        return rows;
    }

    static double mean(double[] limits, int from, int to) {
        return Arrays.stream(limits, from, to).average().orElseThrow();
    }
}
