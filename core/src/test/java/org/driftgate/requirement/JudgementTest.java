package org.driftgate.requirement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.driftgate.requirement.RequirementsTest.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Interval;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.RequirementResult.Quantity;
import org.driftgate.summary.Metrics;
import org.driftgate.summary.SampleRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgementTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    /** These rows have an accuracy of 0.75, an AUC of 0.83, a Brier score of 0.167 and a log loss of 0.5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {metric: accuracy, atLeast: 0.7}             | MET
            {metric: accuracy, atLeast: 0.75}            | UNDECIDED
            {metric: accuracy, atLeast: 0.8}             | MISSED
            {metric: auc, atLeast: 0.79}                 | MET
            {metric: auc, atLeast: 0.6, atMost: 0.79}    | MISSED
            {metric: auc, atLeast: 0.6, atMost: 0.833}   | UNDECIDED
            {metric: brier, atMost: 0.19}                | MET
            {metric: brier, atMost: 0.14}                | MISSED
            {metric: log-loss, atMost: 0.58}             | MET
            {metric: log-loss, atMost: 0.44}             | MISSED
            {calibration: {delta: 1.3, gamma: 1.25}}     | MET
            {calibration: {delta: 1.3, gamma: 1.02}}     | UNDECIDED
            {calibration: {delta: [1.3, 2], gamma: 2}}   | MISSED
            {calibration: {gamma: [0.5, 0.8]}}           | MISSED
            """)
    void shouldDecideWhateverTheOrderOfTheRows(String entry, Decision expected) {
        List<Observation> rows = new ArrayList<>(SampleRows.distorted(1, 5000, 1, 1));
        RequirementResult result = parse(entry).judge(rows, null);

        assertThat(result.status()).isEqualTo(expected);
        rows.sort(Comparator.comparing(Observation::outcome));
        assertThat(parse(entry).judge(rows, null).summary()).isEqualTo(result.summary());
        rows.sort(Comparator.comparing(Observation::probability));
        assertThat(parse(entry).judge(rows, null).summary()).isEqualTo(result.summary());
    }

    @Test
    void shouldPreferARealForecastToRandomNumbers() {
        Observations real = SampleRows.hockey("x");
        Observations random = SampleRows.hockey("rand");

        for (String entry : List.of("{metric: brier, championMargin: 0.005}", "{metric: auc, championMargin: 0.01}")) {
            assertThat(parse(entry).judge(real, new PairedRows(real, random)).status())
                    .isEqualTo(Decision.MET);
            assertThat(parse(entry).judge(random, new PairedRows(random, real)).status())
                    .isEqualTo(Decision.MISSED);
        }
        assertThat(parse("{calibration: {delta: 1.5, gamma: 1.5}}")
                        .judge(random, null)
                        .status())
                .isEqualTo(Decision.MISSED);
    }

    @Test
    void shouldReportTheRootOfTheMeanSquaredErrorWithItsInterval() {
        var random = new SplittableRandom(1);
        Observations rows = SampleRows.errors(random.doubles(3000, -6, 6).toArray());

        RequirementResult result = parse("{metric: rmse, atMost: 4}").judge(rows, null);

        Quantity rmse = result.quantities().get(0);
        assertThat(result.status()).isEqualTo(Decision.MET);
        assertThat(rmse.estimate()).isCloseTo(Metrics.of(rows, rows.layout()).get("rmse"), within(1e-12));
        assertThat(Math.sqrt(12))
                .isBetween(rmse.interval().low(), rmse.interval().high());
        assertThat(rmse.allowed()).isEqualTo(new Interval(null, 4.0));
        assertThat(status("{metric: rmse, atMost: " + (rmse.interval().high() + 1e-6) + "}", rows))
                .isEqualTo(Decision.MET);
        assertThat(status("{metric: rmse, atMost: " + (rmse.interval().high() - 1e-6) + "}", rows))
                .isEqualTo(Decision.UNDECIDED);
    }

    @Test
    void shouldForeseeTheRowsThatAreNeeded() {
        String entry = "{metric: accuracy, atLeast: 0.85}";
        RequirementResult early = parse(entry).judge(wrongEvery(10, 100), null);
        int needed = early.rowsNeeded().intValue();

        assertThat(early.summary())
                .startsWith("On 100 rows, accuracy is 0.9 (between ")
                .contains(needed + " more rows");
        assertThat(status(entry, wrongEvery(10, 100 + needed))).isEqualTo(Decision.MET);
        assertThat(status(entry, wrongEvery(10, 100 + needed / 100 * 80))).isEqualTo(Decision.UNDECIDED);
        assertThat(parse("{metric: accuracy, atLeast: 0.85, confidence: 0.999}")
                        .judge(wrongEvery(10, 100), null)
                        .rowsNeeded())
                .isGreaterThan(needed);
        assertThat(parse("{metric: accuracy, atLeast: 0.9}")
                        .judge(wrongEvery(10, 100), null)
                        .rowsNeeded())
                .isNull();
    }

    @Test
    void shouldNotStayMetWhenLaterRowsContradictIt() {
        List<Observation> rows = new ArrayList<>(wrongEvery(50, 500));
        assertThat(status("{metric: accuracy, atLeast: 0.9}", rows)).isEqualTo(Decision.MET);

        rows.addAll(wrongEvery(2, 500));

        assertThat(status("{metric: accuracy, atLeast: 0.9}", rows)).isEqualTo(Decision.MISSED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"accuracy, atLeast: 0.9", "auc, atLeast: 0.9", "brier, atMost: 0.05", "log-loss, atMost: 0.1"})
    void shouldNotBeConvincedByAFewPerfectRows(String entry) {
        IntFunction<double[]> perfect = i -> new double[] {i % 2, i % 2};

        assertThat(status("{metric: " + entry + "}", SampleRows.generate(BINARY, 28, perfect)))
                .isEqualTo(Decision.UNDECIDED);
        assertThat(status("{metric: " + entry + "}", SampleRows.generate(BINARY, 1000, perfect)))
                .isEqualTo(Decision.MET);
    }

    @Test
    void shouldWaitLongerForErrorsThatNeverVary() {
        Observations exact =
                SampleRows.generate(Layout.of(Role.PREDICTION, Role.OUTCOME), 1000, i -> new double[] {i, i});
        RequirementResult early = parse("{metric: mae, atMost: 1}").judge(exact.subList(0, 500), null);

        assertThat(early.status()).isEqualTo(Decision.UNDECIDED);
        assertThat(early.rowsNeeded()).isBetween(500L, 550L);
        assertThat(early.quantities().get(0).interval().high()).isNull();
        assertThat(status("{metric: mae, atMost: 1}", exact)).isEqualTo(Decision.MET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"accuracy", "auc", "brier", "log-loss", "mae", "rmse"})
    void shouldAcceptTheChampionsTwinOnEnoughRowsOnly(String metric) {
        Observations rows = metric.endsWith("e")
                ? SampleRows.errors(new SplittableRandom(1).doubles(3000).toArray())
                : SampleRows.distorted(1, 3000, 1, 1);

        assertThat(status("{metric: " + metric + ", championMargin: 0.03}", rows.subList(0, 90)))
                .isEqualTo(Decision.UNDECIDED);
        assertThat(status("{metric: " + metric + ", championMargin: 0.03}", rows))
                .isEqualTo(Decision.MET);
        assertThat(status("{metric: " + metric + ", championMargin: 0}", rows)).isEqualTo(Decision.UNDECIDED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{metric: accuracy, atLeast: 0.5}", "{metric: auc, atLeast: 0.5}", "{calibration: {delta: 9}}"})
    void shouldNotBeMetByOneClassAlone(String entry) {
        Observations rows = SampleRows.generate(BINARY, 1000, i -> new double[] {i / 4000.0, 0});

        assertThat(status(entry, rows)).isEqualTo(Decision.UNDECIDED);
    }

    @Test
    void shouldLeaveOutPairsInWhichEitherRowWasTreated() {
        Layout layout = Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME);
        Observations challenger = SampleRows.generate(layout, 12, i -> new double[] {0.5, i < 2 ? 1 : 0, i % 2});
        Observations champion = SampleRows.generate(layout, 12, i -> new double[] {0.5, i > 8 ? 1 : 0, i % 2});
        var pairs = new PairedRows(challenger, champion);

        assertThat(parse("{metric: brier, championMargin: 0.1}")
                        .judge(challenger, pairs)
                        .rows())
                .isEqualTo(7);
        assertThat(parse("{metric: brier, atMost: 0.1}")
                        .judge(challenger, pairs)
                        .rows())
                .isEqualTo(10);
    }

    @Test
    void shouldStayFiniteOnSmallAwkwardTables() {
        double[] values = {0, 1e-7, 0.3, 0.3000001, 0.5, 1, -1e200, 1e-200, 1e150};
        List<Requirement> binary = requirements("accuracy", "auc", "brier", "log-loss");
        binary.add(parse("{calibration: {delta: 2, gamma: 2}}"));
        List<Requirement> regression = requirements("mae", "rmse");
        for (int seed = 0; seed < 300; seed++) {
            var random = new SplittableRandom(seed);
            boolean isBinary = seed % 2 == 0;
            Layout layout = Layout.of(isBinary ? Role.PROBABILITY : Role.PREDICTION, Role.OUTCOME);
            int first = random.nextInt(9);
            int count = random.nextBoolean() ? random.nextInt(6) : 150;
            IntFunction<double[]> row =
                    i -> new double[] {values[(first + random.nextInt(2)) % (isBinary ? 6 : 9)], i % 2};
            var pairs =
                    new PairedRows(SampleRows.generate(layout, count, row), SampleRows.generate(layout, count, row));
            for (Requirement requirement : isBinary ? binary : regression) {
                assertThat(requirement.judge(pairs.challenger(), pairs).toString())
                        .doesNotContain("NaN", "Infinity");
            }
        }
    }

    private static List<Requirement> requirements(String... metrics) {
        return Stream.of(metrics)
                .flatMap(metric -> Stream.of("atMost", "championMargin")
                        .map(key -> parse("{metric: " + metric + ", " + key + ": 0.2}")))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Observations wrongEvery(int period, int count) {
        return SampleRows.generate(BINARY, count, i ->
                new double[] {(i % period == 0) == (i % 2 == 0) ? 0.9 : 0.1, i % 2});
    }

    /** A comparison is made with a champion that predicts the same. */
    private static Decision status(String entry, List<Observation> rows) {
        return parse(entry).judge(rows, new PairedRows(rows, rows)).status();
    }
}
