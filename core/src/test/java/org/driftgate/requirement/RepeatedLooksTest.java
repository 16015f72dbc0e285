package org.driftgate.requirement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.fixtures.Population;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.requirement.MeanEstimate.Edge;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.summary.Metrics;
import org.driftgate.summary.Rows;
import org.driftgate.summary.SampleRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quick versions of the simulations in the benchmarks: 30 looks, 50 rows apart. */
class RepeatedLooksTest {
    private static final int LOOKS = 30;
    private static final int ROWS_PER_LOOK = 50;

    static Stream<Arguments> designs() {
        Population balanced = Population.balanced();
        return Stream.of(
                Arguments.of("accuracy", balanced),
                Arguments.of("auc", balanced),
                Arguments.of("brier", balanced),
                Arguments.of("logLoss", Population.blunders()),
                Arguments.of("mae", Population.lognormalErrors()),
                Arguments.of("rmse", Population.normalErrors()));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void shouldRarelyPromoteAtTheMarginAndNearlyAlwaysWhenClearlyBetter(String metric, Population population) {
        Observations good = rows(population, population.good());
        Observations worse = rows(population, population.worse());
        double gap = Metrics.of(good, good.layout()).get(metric)
                - Metrics.of(worse, worse.layout()).get(metric);
        Requirement atMargin =
                RequirementsTest.parse("{metric: " + metric + ", championMargin: " + Math.abs(gap) + "}");
        Requirement usual = RequirementsTest.parse("{metric: " + metric + ", championMargin: 0.01}");

        Rate wrongly = Rate.of(150, seed -> isEverMet(atMargin, worse, good, seed));
        Rate rightly = Rate.of(100, seed -> isEverMet(usual, good, worse, seed));

        assertThat(wrongly.value()).isLessThanOrEqualTo(wrongly.ceiling(0.05));
        assertThat(rightly.value()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void shouldRarelyAcceptCalibrationOnTheEdgeOfItsTolerance() {
        Requirement requirement = RequirementsTest.parse("{calibration: {delta: 1.5, gamma: 3}}");

        Rate wrongly = Rate.of(150, seed -> {
            Observations rows = SampleRows.distorted(seed, 600, 1.5, 1);
            return IntStream.rangeClosed(1, LOOKS)
                    .anyMatch(look ->
                            requirement.judge(rows.subList(0, 20 * look), null).status() == Decision.MET);
        });

        assertThat(wrongly.value()).isLessThanOrEqualTo(wrongly.ceiling(0.05));
    }

    /** No simulation: the chance of every path of hits and misses is carried along, with a look after each row. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9, 0.99})
    void shouldSpendMuchOfItsRiskButNoMoreUnderALookAtEveryRow(double accuracy) {
        int rows = 3000;
        double[] chanceOfHits = new double[rows + 1];
        chanceOfHits[0] = 1;
        int mostHits = 0;
        double spent = 0;
        for (int count = 1; count <= rows; count++) {
            for (int hits = ++mostHits; hits >= 0; hits--) {
                chanceOfHits[hits] =
                        chanceOfHits[hits] * (1 - accuracy) + (hits > 0 ? chanceOfHits[hits - 1] * accuracy : 0);
            }
            double mean = (double) mostHits / count;
            if (new MeanEstimate(count, mean, mean * (1 - mean), Edge.known(0), Edge.known(1), 0.05)
                    .showsAtLeast(accuracy, 1)) {
                spent += chanceOfHits[mostHits];
                chanceOfHits[mostHits--] = 0;
            }
        }

        assertThat(spent).isBetween(0.01, 0.05);
    }

    private static boolean isEverMet(
            Requirement requirement, Observations challenger, Observations champion, int seed) {
        int[] cases = Population.history(seed, LOOKS * ROWS_PER_LOOK);
        List<Observation> first = Rows.select(challenger, cases);
        List<Observation> second = Rows.select(champion, cases);
        return IntStream.rangeClosed(1, LOOKS)
                .mapToObj(look ->
                        new PairedRows(first.subList(0, look * ROWS_PER_LOOK), second.subList(0, look * ROWS_PER_LOOK)))
                .anyMatch(pairs -> requirement.judge(pairs.challenger(), pairs).status() == Decision.MET);
    }

    private static Observations rows(Population population, double[] predictions) {
        double[] outcomes = population.outcomes();
        Layout layout = Layout.of(population.isBinary() ? Role.PROBABILITY : Role.PREDICTION, Role.OUTCOME);
        return SampleRows.generate(layout, outcomes.length, i -> new double[] {predictions[i], outcomes[i]});
    }
}
