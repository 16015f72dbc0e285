package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.driftgate.fixtures.PublishedDeviationRate;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values worked out independently of this code, for one fixed series with a drop of 0.1 after point 100. */
class ReferenceValuesTest {
    private static final double[] VALUES = IntStream.rangeClosed(1, 200)
            .mapToDouble(i -> 0.9
                    + 0.04 * Math.sin(i * i)
                    + 0.02 * Math.sin((i - 1) * (i - 1))
                    + 0.01 * Math.sin((i - 2) * (i - 2))
                    - (i > 100 ? 0.1 : 0))
            .toArray();

    @Test
    void shouldComputeTheDefaultStatistic() {
        var scan = new WindowScan(new WindowPlan(40, WindowPlan.Reference.FIXED), 0);
        var sigma = new double[201];
        Map<Integer, Double> z = new TreeMap<>();
        for (double value : VALUES) {
            scan.add(value, (window, latest, baseline, early) -> {
                int k = (int) scan.series().count();
                double variance = scan.series().longRunVariance();
                sigma[k] = Math.sqrt(variance);
                double error = Math.sqrt(latest.squaredError(variance) + baseline.squaredError(variance));
                z.merge(k, (baseline.mean() - latest.mean() - 0.05) / error, Math::max);
            });
        }

        assertThat(sigma[100]).isCloseTo(0.061409, within(1e-6));
        assertThat(sigma[200]).isCloseTo(0.060629, within(1e-6));
        assertThat(z.get(100)).isCloseTo(-2.7117, within(1e-4));
        assertThat(z.get(200)).isCloseTo(3.4758, within(1e-4));
        assertThat(z.keySet()).first().isEqualTo(50);
        assertThat(z.keySet().stream().filter(k -> z.get(k) > 3.5)).first().isEqualTo(135);
    }

    @Test
    void shouldFindTheDropThroughTheSettings() {
        Finding finding = Trial.of("{tolerance: 0.05, baseline: 40}").per(200).run(Trial.series(VALUES));

        assertThat(finding.figures().get("reference")).isCloseTo(0.892237, within(1e-6));
        assertThat(finding.alarm().row()).as("the limit is a little below 3.5").isBetween(101L, 135L);
        assertThat(finding.changepoint().row()).isBetween(99L, 103L);
    }

    @Test
    void shouldComputeTheJackknife() {
        double streamed = LocalLinear.weigh(LocalLinear.jackknifeWeights(20), VALUES, 109 - 20);

        assertThat(streamed).isCloseTo(0.797286, within(1e-6));
        assertThat(LocalLinear.jackknife(VALUES, 20)[109]).isCloseTo(streamed, within(1e-12));
        assertThat(Math.sqrt(JackknifeTuning.longRunVariance(Arrays.copyOf(VALUES, 40), 2)))
                .isCloseTo(0.025278, within(1e-6));
        assertThat(Jackknife.gumbel(5 / 0.5, 0.05, 1)).isCloseTo(3.4494, within(1e-4));
    }

    @Test
    void shouldUseTheKernelsOwnConstants() {
        double[] weights = LocalLinear.jackknifeWeights(2000);
        double norm = Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum());
        double slope = Math.sqrt(IntStream.range(1, weights.length)
                .mapToDouble(j -> Math.pow(weights[j] - weights[j - 1], 2))
                .sum());

        assertThat(norm * Math.sqrt(2000)).isCloseTo(LocalLinear.NORM, within(1e-5));
        assertThat(2000 * slope / norm).isCloseTo(LocalLinear.LAMBDA, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"false, 2.2414", "true, 2.26"})
    void shouldUseTheCusumLimitsOfThePaper(boolean page, double limit) {
        var cusum = new Cusum(VALUES, 0.9, new Tolerance(0, false, true, true), 0.05, page);

        assertThat(cusum.critical(new Epochs(Budget.ever(0.05), 200))).isCloseTo(limit, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"naive", "t-test", "corrected-t-test", "jackknife-gumbel", "jackknife-simulated"})
    void shouldMatchThePapersTableWithinThreePoints(String method) {
        double gap = PublishedDeviationRate.all().stream()
                .filter(cell -> cell.method().equals(method) && cell.series().n() == 40 && cell.isInformative())
                .mapToDouble(cell -> {
                    Rate rate = Trial.of(cell.settings())
                            .per(cell.series().length())
                            .alarms(500, seed -> Trial.series(cell.series().capped(seed)));
                    return Math.abs(100 * rate.value() - cell.percent());
                })
                .average()
                .orElseThrow();

        assertThat(gap).isLessThan(3);
    }
}
