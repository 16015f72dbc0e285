package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observations;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Status;
import org.driftgate.settings.Kinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FindingTest {
    @ParameterizedTest
    @EnumSource
    void shouldDrawALineThatFirstCrossesItsLimitAtTheAlarm(Method method) {
        Finding finding = Trial.of(settings(method, 0.2)).run(Trial.step(1000, 600, -0.4, 1));
        Chart chart = finding.charts().get(0);

        assertThat(chart.points().stream().filter(point -> point.lower() != null && point.value() < point.lower()))
                .first()
                .extracting(ChartPoint::row)
                .isEqualTo(finding.alarm().row());
        assertThat(chart.points()).last().extracting(ChartPoint::row).matches(row -> row > 990);
        assertThat(chart.points()).allMatch(point -> point.upper() == null);
        assertThat(chart.band().reference()).isCloseTo(0.9, within(0.03));
        assertThat(chart.band().low())
                .isEqualTo(chart.band().reference() - finding.figures().get("tolerance"));
        assertThat(chart.band().high()).isNull();
    }

    @Test
    void shouldShowAQuietMetricInsideItsBand() {
        Finding finding = Trial.of("{metric: accuracy, tolerance: 0.02, direction: both}")
                .run(Trial.rows(SkewedMetric.ACCURACY_80, 100_000, 100_000, 0, 1));
        Chart chart = finding.charts().get(0);

        assertThat(chart.statistic()).isEqualTo("Accuracy, mean of the latest 6,400 rows");
        assertThat(chart.points())
                .hasSizeGreaterThan(100)
                .allMatch(point -> point.value() > chart.band().low()
                        && point.value() < chart.band().high());
        assertThat(finding.summary()).contains("can reveal a lasting change of about 0.03");
    }

    @ParameterizedTest
    @EnumSource
    void shouldJudgeAConstantMetricByTheToleranceAlone(Method method) {
        var values = new double[400];
        Arrays.fill(values, 0.7);
        Finding constant = Trial.of(settings(method, 0)).run(Trial.series(values));
        Arrays.fill(values, 200, 400, 0.64);
        Finding dropped = Trial.of(settings(method, 0.05)).run(Trial.series(values));

        assertThat(constant.status()).isEqualTo(Status.OK);
        assertThat(constant.toString()).doesNotContain("NaN", "Infinity");
        assertThat(dropped.changepoint().row()).isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource({"'', 250", "'per: 10', 500", "'baseline: 41', 52", "'baseline: 1001', 1254", "'target: 0.8', 250"})
    void shouldSayHowManyRowsAreMissing(String settings, int needed) {
        Trial trial = Trial.of("{metric: accuracy, tolerance: 0.02, " + settings + "}");
        IntFunction<Finding> after = rows -> trial.run(Trial.rows(SkewedMetric.ACCURACY_80, rows, rows, 0, 1));

        assertThat(after.apply(33).rowsNeeded()).isEqualTo(needed - 33);
        assertThat(after.apply(needed - 1).rowsNeeded()).isEqualTo(1);
        assertThat(after.apply(needed).status()).isEqualTo(Status.OK);
    }

    @Test
    void shouldKeepTheDigitsOfALargeLevel() {
        var values = new double[200];
        Arrays.setAll(values, i -> i < 100 ? 1_000_000.5 : 1_000_000.2);

        assertThat(Trial.of("{tolerance: 0.1, baseline: 40}")
                        .run(Trial.series(values))
                        .summary())
                .startsWith("Value fell beyond the tolerance of 0.1: the mean of the latest 10 rows reached 1000000.")
                .endsWith("against 1000000.5 in the first 40 rows.");
    }

    @Test
    void shouldWarnWhereThePromiseIsWeak() {
        Observations losses = Trial.rows(SkewedMetric.LOG_LOSS, 400, 400, 0, 1);
        Function<String, List<String>> warnings =
                settings -> Trial.of("{metric: log-loss, tolerance: 0.1, " + settings + "}")
                        .run(losses)
                        .warnings();

        assertThat(warnings.apply("target: 0.1")).isEmpty();
        assertThat(warnings.apply("target: 0.1, direction: both"))
                .singleElement()
                .asString()
                .contains("rare large");
        assertThat(warnings.apply("method: t-test")).singleElement().asString().contains("t-test can alarm falsely");
    }

    @Test
    void shouldRefuseAValueTooLargeToAverage() {
        assertThatThrownBy(() -> Trial.of("{tolerance: 1}").run(Trial.series(1, 1e200)))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("rescale the column");
    }

    private static String settings(Method method, double tolerance) {
        return "{method: " + Kinds.spelling(method) + ", tolerance: " + (method.testsAnyChange() ? 0 : tolerance) + "}";
    }
}
