package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.QualitySeries;
import org.driftgate.fixtures.QualitySeries.Mean;
import org.driftgate.fixtures.QualitySeries.Noise;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Monitors;
import org.driftgate.observation.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default rule on the edge of its tolerance, where an alarm is likeliest and still false. */
class FalseAlarmTest {
    @ParameterizedTest
    @CsvSource({"IID, 40", "MA, 40", "AR, 40", "AR, 100"})
    void shouldHoldItsLevelUnderThePapersNoises(Noise noise, int n) {
        var constant = new QualitySeries(Mean.CONSTANT, noise, n);
        var step = new QualitySeries(Mean.STEP, noise, n);

        Trial.of("{tolerance: 0, baseline: " + n + "}")
                .per(constant.length())
                .assertHolds(2000, seed -> Trial.series(constant.uncapped(seed)));
        Trial.of("{tolerance: 0.2, baseline: " + n + "}")
                .per(step.length())
                .assertHolds(1000, seed -> Trial.series(step.uncapped(seed)));
    }

    @ParameterizedTest
    @EnumSource
    void shouldHoldItsLevelOnSkewedRows(SkewedMetric metric) {
        String watch = "{metric: " + metric.metric();
        String tolerant = watch + ", tolerance: " + metric.tolerance();

        Trial.of(watch + ", tolerance: 0, direction: both}")
                .assertHolds(500, seed -> Trial.rows(metric, 2000, 2000, 0, seed));
        Trial.of(tolerant + "}").assertHolds(500, seed -> Trial.rows(metric, 2000, 200, 1, seed));
        Trial.of(tolerant + ", baseline: 200}")
                .per(1000)
                .assertHolds(500, seed -> Trial.rows(metric, 1000, 200, 1, seed));
        Trial.of(tolerant + ", target: " + metric.mean() + "}")
                .assertHolds(500, seed -> Trial.rows(metric, 1000, 0, 1, seed));
    }

    @Test
    void shouldNotTakeARunOfRightAnswersForAnImprovement() {
        Trial.of("{metric: accuracy, tolerance: 0, target: 0.99, direction: both}")
                .assertHolds(500, seed -> Trial.rows(SkewedMetric.ACCURACY_99, 1000, 1000, 0, seed));
    }

    @Test
    void shouldSpendItsShareAgainInEveryLaterHorizon() {
        Trial trial = Trial.of("{tolerance: 0, baseline: 40}").per(200).at(0.02);

        Rate rate = trial.alarms(1000, seed -> Trial.series(Noise.AR.draw(1000, seed)));

        assertThat(rate.value()).as("%s", rate).isBetween(0.02, rate.ceiling(5 * 0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.005})
    void shouldBoundWhatSimulationFinds(double falseAlarm) {
        var plan = new WindowPlan(40, WindowPlan.Reference.FIXED);
        double simulated = SimulatedMaxima.quantile(
                        new WindowSimulation(plan, 1, 40, 200), falseAlarm, Monitors.ONE_THREAD)
                .orElseThrow();
        // The least that any of four windows gets: the longest one, at the epoch's end.
        double bound = CrossingBound.student(falseAlarm / 4, 80 * Math.acos(1 - 1.0 / 80), 12 + 200 / 13.0);

        assertThat(simulated).isBetween(Normal.upperQuantile(falseAlarm), bound);
    }

    @Test
    void shouldSimulateTheSameMaximaOnAnyNumberOfThreads() {
        var experiment = new WindowSimulation(new WindowPlan(40, WindowPlan.Reference.GROWING), 2, 40, 200);
        try (var workers = new Workers(3)) {
            assertThat(SimulatedMaxima.simulate(experiment, 500, new LimitEngine(workers)))
                    .isEqualTo(SimulatedMaxima.simulate(experiment, 500, Monitors.ONE_THREAD));
        }
    }

    @Test
    void shouldAlarmLaterTheSmallerItsShare() {
        Observations rows = Trial.step(3000, 1000, -0.12, 1);

        List<Long> alarms = Stream.of(0.05, 1e-3, 1e-5, 1e-12)
                .map(share -> Trial.of("{tolerance: 0.05}")
                        .at(share)
                        .run(rows)
                        .alarm()
                        .row())
                .toList();

        assertThat(alarms).isSorted().allMatch(row -> row > 1000);
        assertThat(alarms.get(0)).isLessThan(alarms.get(3));
    }
}
