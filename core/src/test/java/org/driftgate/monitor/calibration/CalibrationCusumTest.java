package org.driftgate.monitor.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.driftgate.base.Draws;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationCusumTest {
    private static final Layout CLASSES =
            Layout.of(Role.OUTCOME).with(Role.PROBABILITIES, List.of("home", "draw", "away"));

    @ParameterizedTest
    @CsvSource({"llo, 2, 1, 1e-9", "llo, 0.77, 1, 1e-9", "llo, 1, 0.5, 0.03", "llo, 3, 2, 0.03", "prelec, 2, 0.6, 0.03"
    })
    void shouldComputeThePapersStatistic(String function, double delta, double gamma, double error) {
        // The outcomes lean towards the alternative, so that the statistic climbs. Prelec's δ lowers the odds.
        Observations rows = stream(1, 600, 0, 0.02, 0.98, function.equals("llo") ? delta : 1 / delta, gamma);
        double expected = 0;
        for (int i = 0; i < rows.size(); i++) {
            double p = rows.get(i).probability();
            double g = function.equals("llo")
                    ? CalibrationStream.llo(p, delta, gamma)
                    : Math.exp(-delta * Math.pow(-Math.log(p), gamma));
            expected += Math.log(rows.get(i).outcome() == 1 ? g / p : (1 - g) / (1 - p));
            expected = i % 3 == 2 ? Math.max(0, expected) : expected;
        }

        Finding finding = Cusums.run(
                "{function: %s, alternatives: {delta: %s, gamma: %s}, rowsPerTimePoint: 3}"
                        .formatted(function, delta, gamma),
                rows);

        assertThat(expected).isPositive();
        assertThat(Cusums.statistic(finding)).isCloseTo(expected, within(error * expected));
    }

    @ParameterizedTest
    @CsvSource({
        "llo, 3, 1, odds higher than predicted",
        "llo, 0.3, 1, odds lower than predicted",
        "llo, 1, 3, predictions too cautious",
        "llo, 1, 0.3, predictions too extreme",
        "prelec, 3, 1, odds higher than predicted",
        "prelec, 0.3, 1, odds lower than predicted"
    })
    void shouldSayWhatChangedAndWhere(String function, double delta, double gamma, String words) {
        Finding finding = Cusums.run("{function: " + function + "}", stream(2, 2000, 1000, 0, 1, delta, gamma));

        assertThat(finding.summary()).contains(words);
        assertThat(finding.changepoint().row()).isBetween(900L, 1100L);
        assertThat(finding.alarm().row()).isBetween(1001L, 1500L);
    }

    @Test
    void shouldCountMissesOfBothKindsAgainstExtremePredictions() {
        Observations rows = Observations.binary(new double[] {0.99, 0.01, 0.9, 0.01}, new double[] {0, 1, 1, 1});

        assertThat(Cusums.run("{alternatives: {gamma: 0.5}, rowsPerTimePoint: 4}", rows)
                        .summary())
                .endsWith("the likelier outcome came true on 1 of 4 rows, where the model expected 3.87.");
    }

    @Test
    void shouldLeaveTheBudgetForThePapersRate() {
        String settings = "{alternatives: {delta: 2}, ratePerTimePoint: 0.005}";
        Rate rate = Rate.of(500, seed -> alarms(settings, stream(seed, 100, 100, 0, 1, 1, 1), Cusums.SHARE));

        assertThat(rate.value()).as("%s", rate).isBetween(0.25, rate.ceiling(1 - Math.pow(0.995, 100)));
        assertThat(Cusums.run(settings, stream(1, 5, 5, 0, 1, 1, 1)).guarantee())
                .contains("0.5%", "outside the gate's false-alarm budget");
    }

    @Test
    void shouldKeepItsPowerOnRareEvents() {
        // About 90 events where 45 are predicted, and 22 where 90 are.
        Rate up = Rate.of(20, seed -> alarms("{}", stream(seed, 30_000, 0, 0.001, 0.002, 2, 1), Cusums.SHARE));
        Rate down = Rate.of(20, seed -> alarms("{}", stream(seed, 30_000, 0, 0.001, 0.005, 0.25, 1), Cusums.SHARE));

        assertThat(up.value()).isGreaterThanOrEqualTo(0.9);
        assertThat(down.value()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void shouldUseMostOfItsBudgetOnRareEvents() {
        var budget = new Budget(0.2, 4000L);
        Rate rate = Rate.of(
                500,
                seed -> alarms("{alternatives: {delta: 2}}", stream(seed, 4000, 4000, 0.001, 0.005, 1, 1), budget));

        assertThat(rate.value()).as("%s", rate).isBetween(0.1, rate.ceiling(0.2));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1.5", "0.667, 0.667", "1.5, 0.667", "1, 0.667"})
    void shouldTolerateWhatItIsToldTo(double delta, double gamma) {
        String settings = "{tolerance: {delta: 1.5, gamma: 1.5}}";
        Observations rows = stream(3, 20_000, 0, 0, 1, delta, gamma);

        assertThat(alarms("{}", rows, Cusums.SHARE)).isTrue();
        assertThat(alarms(settings, rows, Cusums.SHARE)).isFalse();
        assertThat(alarms(settings, stream(3, 2000, 0, 0, 1, 5, 1), Cusums.SHARE))
                .isTrue();
    }

    @Test
    void shouldWatchTheTopLabelOrOneClass() {
        var rows = new Observations(CLASSES);
        for (int row = 0; row < 1000; row++) {
            // The favourite wins as predicted, but the other two classes have changed places.
            double draw = Draws.uniform(4, row);
            rows.append(0.6, 0.3, 0.1, draw < 0.6 ? 0 : draw < 0.7 ? 1 : 2);
        }

        assertThat(Cusums.run("{}", rows).summary())
                .startsWith("No chart shows a loss of calibration of the top label");
        assertThat(Cusums.run("{class: home}", rows).status()).isEqualTo(Status.OK);
        assertThat(Cusums.run("{class: draw, alternatives: {delta: 0.5}}", rows).summary())
                .contains("class 'draw' is off: odds lower");
    }

    @Test
    void shouldFindAnOverconfidentTopLabel() {
        var rows = new Observations(CLASSES);
        for (int row = 0; row < 100; row++) {
            rows.append(0.05, 0.05, 0.9, row % 3);
        }

        assertThat(Cusums.run("{alternatives: {delta: 0.5}}", rows).summary())
                .contains("of the top label is off", "right label");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void shouldPassCertaintiesThatComeTrueAndFailOneThatDoesNot(double certainty) {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        for (int row = 0; row < 2000; row++) {
            rows.append(certainty, certainty);
        }
        assertThat(Cusums.run("{}", rows).status()).isEqualTo(Status.OK);

        rows.append(certainty, 1 - certainty);
        assertThat(Cusums.run("{}", rows, Budget.ever(0.1)).alarm().row()).isEqualTo(2001);
    }

    @Test
    void shouldHoldAnOpenTimePoint() {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME).withTimes());
        for (int row = 0; row <= 100; row++) {
            rows.append(row < 100 ? 5000 : 6000, 0, new double[] {0.1, 1}, new int[0]);
        }
        String settings = "{rowsPerTimePoint: same-time}";

        Finding open = Cusums.run(settings, rows.subList(0, 100));
        assertThat(open.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(open.rowsNeeded()).isEqualTo(1);
        assertThat(open.summary()).contains("100 rows");
        assertThat(Cusums.run(settings, rows).alarm()).isEqualTo(Mark.of(100, 5000));
        assertThat(Cusums.run(settings, rows).changepoint()).isEqualTo(Mark.of(1, 5000));
        assertThat(Cusums.run("{rowsPerTimePoint: 130}", rows).rowsNeeded()).isEqualTo(29);
    }

    @Test
    void shouldLeaveOutTreatedRows() {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME));
        rows.append(0.5, 1, 1);
        rows.append(0.5, 0, 1);

        assertThat(rows.stream().map(Cusums.plan("{}", rows.layout())::uses)).containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{alternatives: [{delta: 1e300}, {delta: 1e-300}, {gamma: 1e300}, {gamma: 1e-300}, {delta: 1.01}]}",
                "{function: prelec, alternatives: [{delta: 1e300}, {delta: 1e-300}, {gamma: 1e300}, {gamma: 0.99}]}",
                "{tolerance: {delta: 1e300, gamma: 1e300}}",
                "{ratePerTimePoint: 1e-300, rowsPerTimePoint: 2}",
                "{ratePerTimePoint: 0.999999}",
                "{ratePerTimePoint: 0.999999, limits: monte-carlo, paths: 100}"
            })
    void shouldStayFiniteAtExtremes(String settings) {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        double[] probabilities = {0, 1, 0.5, 1e-300, 1e-6, 1 - 1e-9, 0.3};
        for (int row = 0; row < 140; row++) {
            rows.append(probabilities[row % 7], row % 2);
        }

        assertThat(Cusums.run(settings, rows).charts())
                .flatMap(Chart::points)
                .allMatch(point -> Double.isFinite(point.value()) && point.upper() != null && point.upper() >= 0);
    }

    private static boolean alarms(String settings, Observations rows, Budget budget) {
        return Cusums.run(settings, rows, budget).status() == Status.ALARM;
    }

    private static Observations stream(
            long seed, int rows, int calibratedRows, double low, double high, double delta, double gamma) {
        double[] predictions = CalibrationStream.uniform(seed, rows, low, high);
        return Observations.binary(
                predictions, CalibrationStream.outcomes(seed, predictions, calibratedRows, delta, gamma));
    }
}
