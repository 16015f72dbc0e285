package org.driftgate.monitor.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.driftgate.base.Logistic;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.curve.CurveMonitorContract;
import org.driftgate.monitor.curve.TreatedRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCusumTypeTest extends CurveMonitorContract {
    private static final TreatedRuns RUNS = new TreatedRuns(new ScoreCusumType());

    @Override
    protected MonitorType type() {
        return RUNS.type();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NEW_THRESHOLD", "NEW_THRESHOLD_WITH_CONSTANT_BIAS"})
    void shouldHoldItsLevelWhereANaiveCusumOfErrorsDoesNot(TreatmentDesign design) {
        IntFunction<double[][]> stream = seed -> design.stable(seed, 800);

        Rate score = RUNS.alarms("{covariates: []}", TreatedRuns.PAPER, 100, stream);
        Rate naive = RUNS.alarms(
                "{covariates: []}", TreatedRuns.PAPER, 50, seed -> TreatmentDesign.errors(stream.apply(seed)));

        assertThat(score.value()).as("%s", score).isLessThanOrEqualTo(score.ceiling(0.1));
        assertThat(naive.value()).as("%s", naive).isGreaterThan(naive.ceiling(0.1));
    }

    @ParameterizedTest
    @CsvSource({"EXCHANGEABLE, logit", "EXCHANGEABLE, risk", "CONSTANT_BIAS, logit", "CONSTANT_BIAS, risk"})
    void shouldHoldItsLevelOnThePapersDesigns(TreatmentDesign design, String scale) {
        String settings = "{baseline: 200, covariates: [], scale: " + scale + "}";

        Rate rate = RUNS.alarms(settings, TreatedRuns.PAPER, 200, seed -> design.stable(seed, 800));

        assertThat(rate.value()).as("%s", rate).isPositive().isLessThanOrEqualTo(rate.ceiling(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"logit", "risk"})
    void shouldStayAlertWithATinyShareOfAnOldOpenEndedBudget(String scale) {
        Delays delays = RUNS.delays(
                "{scale: " + scale + "}",
                Budget.ever(1e-5),
                10,
                30_000,
                seed -> TreatmentDesign.STEADY.shrinking(seed, 31_500, 30_000, 0.5));

        assertThat(delays.detected()).isEqualTo(new Rate(10, 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{scale: risk}", "{calibration: known, scale: risk}"})
    void shouldHoldAnOpenEndedBudgetForARareOutcomeInAChangingMix(String settings) {
        Rate rate = RUNS.alarms(
                settings,
                Budget.ever(0.1),
                100,
                seed -> TreatedRuns.drawn(seed, 5000, (i, random) -> {
                    double probability = Logistic.expit(random.nextGaussian(i < 3000 ? -4.5 : -2.5, 1));
                    return new double[] {probability, i < 3500 ? 0 : 1, probability};
                }));

        assertThat(rate.value()).as("%s", rate).isLessThanOrEqualTo(rate.ceiling(0.1));
    }

    @Test
    void shouldHoldItsLevelForAForestThatOftenPredictsZero() {
        Rate rate = RUNS.alarms(
                "{}",
                Budget.ever(0.05),
                100,
                seed -> TreatedRuns.drawn(seed, 5000, (i, random) -> {
                    double risk = Logistic.expit(random.nextGaussian(-2, 2));
                    return new double[] {
                        random.doubles(20).filter(vote -> vote < risk).count() / 20.0, 0, risk
                    };
                }));

        assertThat(rate.value()).as("%s", rate).isLessThanOrEqualTo(rate.ceiling(0.05));
    }

    @Test
    void shouldWarnThatAnAlarmOnTheRiskScaleLeansOnTheCurvesShape() {
        Finding finding =
                RUNS.run("{scale: risk}", Budget.ever(0.05), TreatmentDesign.STEADY.shrinking(1, 1200, 900, 1), 1);

        assertThat(finding.warnings()).singleElement().asString().contains("not logistic");
    }

    @Test
    void shouldSimulateOnlyWhereThePathsCanResolveTheBudget() {
        double[][] table = TreatmentDesign.STEADY.stable(1, 300);

        assertThat(RUNS.run("{}", TreatedRuns.PAPER, table, 1).figures()).containsKey("bootstrapPaths");
        assertThat(List.of(
                        RUNS.run("{limits: martingale}", TreatedRuns.PAPER, table, 1),
                        RUNS.run("{}", TreatedRuns.PAPER.times(1e-3), table, 1),
                        RUNS.run("{}", Budget.ever(0.1), table, 1)))
                .noneMatch(finding -> finding.figures().containsKey("bootstrapPaths"));
    }
}
