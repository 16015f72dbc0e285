package org.driftgate.monitor.pit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.driftgate.base.Logistic;
import org.driftgate.limit.Budget;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PitPartsTest {
    @Test
    void shouldPutEveryValueBetweenTheEdgesOfItsCell() {
        var grid = new TailGrid(11, 2);
        var random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            double value = Logistic.expit(random.nextGaussian(0, 5));
            assertThat(value).isBetween(grid.edge(grid.cellOf(value)), grid.edge(grid.cellOf(value) + 1));
        }
        assertThat(Stream.of(-0.0, 0.0, 0.5, 1.0, 1 + 1e-9).map(grid::cellOf)).containsExactly(0, 0, 44, 87, 87);
    }

    @Test
    void shouldRankAsTheDefinitionDoes() {
        var ranks = new Ranks();
        var random = new SplittableRandom(2);
        List<Double> seen = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            double pit = random.nextInt(41) / 40.0;
            seen.add(pit);
            long smaller = seen.stream().filter(it -> it < pit).count();

            assertThat(ranks.add(pit, 0.3)).isEqualTo((smaller + 0.3 * Collections.frequency(seen, pit)) / seen.size());
        }
    }

    @Test
    void shouldMakeOnlyFairBets() {
        var grid = new TailGrid(11, 2);
        double expected = 0;
        for (int cell = 0; cell < grid.cells(); cell++) {
            double width = grid.edge(cell + 1) - grid.edge(cell);
            expected += width * new MixtureBettor(new Budget(0.05, 1L)).settle(1, grid.edge(cell) + width / 2);
        }

        assertThat(expected).isCloseTo(1, within(1e-12));
    }

    @Test
    void shouldFollowThePapersRecursion() {
        var bettor = new HistogramBettor(Budget.ever(0.05));

        assertThat(bettor.settle(1, 0.95)).isEqualTo(0.5);
        assertThat(bettor.settle(2, 0.91)).isCloseTo((0.5 + 1.0 / 6) * 20 / 11, within(1e-12));
    }

    @Test
    void shouldComputeNormalPits() {
        var exact = new NormalDistribution();
        for (double z = -6; z < 6; z += 0.01) {
            assertThat(pit(PitTypeTest.NORMAL, 0.5, 10, 2, 10 + 2 * z))
                    .isCloseTo(exact.cumulativeProbability(z), within(2e-4));
        }
        assertThat(pit(PitTypeTest.NORMAL, 0.3, 10, 0, 10)).isEqualTo(0.3);
        assertThat(pit(PitTypeTest.NORMAL, 0.3, 10, 0, 11)).isEqualTo(1);
    }

    @Test
    void shouldSpreadAClassOverItsProbability() {
        Layout binary = Layout.of(Role.PROBABILITY, Role.OUTCOME);
        Layout classes = Layout.of(Role.OUTCOME).with(Role.PROBABILITIES, List.of("a", "b", "c"));

        assertThat(pit(binary, 0.5, 0.25, 0)).isEqualTo(0.375);
        assertThat(pit(binary, 0.5, 0.25, 1)).isEqualTo(0.875);
        assertThat(pit(classes, 0.25, 0.125, 0.5, 0.375, 1)).isEqualTo(0.25);
    }

    @Test
    void shouldGiveUniformPitsForAnEnsembleThatIsMostlyZero() {
        Layout layout = Layout.of(Role.OUTCOME).with(Role.MEMBERS, List.of("a", "b", "c", "d"));
        var random = new SplittableRandom(3);
        var pits = new double[5000];
        for (int i = 0; i < pits.length; i++) {
            double[] values = random.doubles(5).map(it -> Math.max(0, it - 0.6)).toArray();
            pits[i] = pit(layout, random.nextDouble(), values);
        }

        double distance = new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new UniformRealDistribution(), pits);
        assertThat(distance).as("the 99.9% point").isLessThan(1.95 / Math.sqrt(pits.length));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 3000})
    void shouldPlaceAChangeToWithinASmallPartOfItsAge(int age) {
        var splits = new Splits();
        for (int row = 1; row <= 10_000 + age; row++) {
            double value = row <= 10_000 ? (9 - (row - 1) % 10 + 0.5) / 10 : 0.95;
            splits.add(row, row, value, value);
        }
        splits.settle(new HistogramBettor(Budget.ever(0.05)));

        assertThat(splits.changepoint().row()).isCloseTo(10_001L, within(age / 32L));
    }

    private static double pit(Layout layout, double draw, double... values) {
        var rows = new Observations(layout);
        rows.append(values);
        return PitSource.of(layout).orElseThrow().pit(rows.get(0), draw);
    }
}
