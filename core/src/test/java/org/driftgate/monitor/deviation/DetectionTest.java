package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.driftgate.fixtures.QualitySeries;
import org.driftgate.fixtures.QualitySeries.Mean;
import org.driftgate.fixtures.QualitySeries.Noise;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observations;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    private static final Trial ACCURACY = Trial.of("{metric: accuracy, tolerance: 0.02}");

    @Test
    void shouldFindThePapersDecline() {
        var decline = new QualitySeries(Mean.DECLINE, Noise.IID, 100);

        Rate rate = Trial.of("{tolerance: 0.16, baseline: 100}")
                .per(500)
                .alarms(300, seed -> Trial.series(decline.capped(seed)));

        assertThat(rate.value()).isGreaterThan(0.95);
    }

    @Test
    void shouldFindAGrossDropInAFewHundredRows() {
        Rate rate = ACCURACY.alarms(200, seed -> Trial.rows(SkewedMetric.ACCURACY_80, 600, 300, 20, seed));

        assertThat(rate.value()).isGreaterThan(0.95);
    }

    @Test
    void shouldFindAModestDropInALongStreamThatAFixedBaselineMisses() {
        Observations rows = Trial.rows(SkewedMetric.ACCURACY_80, 200_000, 120_000, 2, 1);

        Finding growing = ACCURACY.at(1e-4).run(rows);
        Finding fixed = Trial.of("{metric: accuracy, tolerance: 0.02, baseline: 200}")
                .at(1e-4)
                .run(rows);

        assertThat(growing.changepoint().row()).isBetween(116_000L, 124_000L);
        assertThat(fixed.status()).isEqualTo(Status.OK);
        assertThat(fixed.figures().get("detectableChange")).isGreaterThan(0.1);
    }

    @Test
    void shouldNotLetTheGrowingBaselineAbsorbASlowDecline() {
        // The mean falls by 0.015 each time the stream doubles, so it stays close to the mean of all earlier points.
        double[] values = Noise.IID.draw(50_000, 1);
        Arrays.setAll(values, i -> values[i] - 0.015 * Math.log(1 + i / 100.0) / Math.log(2));

        assertThat(Trial.of("{tolerance: 0.06}").run(Trial.series(values)).status())
                .isEqualTo(Status.ALARM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ACCURACY_80", "ACCURACY_99"})
    void shouldFindTheDropThatItSaysItCanSee(SkewedMetric metric) {
        double detectable =
                ACCURACY.run(Trial.rows(metric, 6400, 6400, 0, 1)).figures().get("detectableChange");

        Rate rate = ACCURACY.alarms(200, seed -> Trial.rows(metric, 6400, 3200, detectable / 0.02, seed));

        assertThat(rate.value()).as("%s", rate).isBetween(0.65, 0.95);
    }

    @ParameterizedTest
    @CsvSource({
        "'', -0.3, ALARM",
        "'', 0.3, OK",
        "'better: lower', -0.3, OK",
        "'better: lower', 0.3, ALARM",
        "'direction: both', -0.3, ALARM",
        "'direction: both', 0.3, ALARM",
        "'method: jackknife-gumbel', 0.3, OK",
        "'method: t-test, better: lower', 0.3, ALARM"
    })
    void shouldWatchTheChosenSide(String settings, double shift, Status expected) {
        Finding finding = Trial.of("{tolerance: 0.05, " + settings + "}").run(Trial.step(200, 100, shift, 1));

        assertThat(finding.status()).isEqualTo(expected);
    }

    @Test
    void shouldFindAMetricThatNeverMetItsTarget() {
        Finding finding = Trial.of("{tolerance: 0.02, target: 1}").run(Trial.step(200, 200, 0, 1));

        assertThat(finding.alarm().row()).isEqualTo(50);
        assertThat(finding.changepoint().row()).isLessThan(5);
        assertThat(finding.summary()).endsWith("against a target of 1.");
    }

    @Test
    void shouldScaleARelativeToleranceWithTheReference() {
        Observations rows = Trial.step(400, 200, -0.18, 1);

        assertThat(Trial.of("{relativeTolerance: 0.21}").run(rows).status()).isEqualTo(Status.OK);
        assertThat(Trial.of("{relativeTolerance: 0.15}").run(rows).figures())
                .containsKey("levelAtAlarm")
                .hasEntrySatisfying("tolerance", it -> assertThat(it).isCloseTo(0.135, within(0.002)));
    }
}
