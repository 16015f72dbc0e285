package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviationSettingsTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    {metric: accuracy}                                | needs the key 'tolerance'
                    {tolerance: 2}                                    | Write 2% as 0.02
                    {tolerance: -0.1}                                 | 0 or more
                    {tolerance: 0.1, relativeTolerance: 0.1}          | cannot stand beside 'tolerance'
                    {tolerance: 0.1, baseline: 50, target: 0.9}       | cannot stand beside 'baseline'
                    {tolerance: 0.1, baseline: 39}                    | from 40 to
                    {tolerance: 0.1, target: 95}                      | Write 95% as 0.95
                    {tolerance: 0.1, metric: brier, target: -1}       | never negative
                    {tolerance: 0.1, metric: mae}                     | choose from: accuracy, confidence, brier, log-loss
                    {tolerance: 0.1, per: day}                        | needs a time column
                    {tolerance: 0.1, per: daily}                      | Did you mean 'day'?
                    {tolerance: 0.1, per: 0}                          | a whole number from 1
                    {tolerance: 0.1, better: lower}                   | only for metric: value
                    {tolerance: 0.1, method: cusum}                   | looks for any change
                    {tolerance: 0, method: jackknife-gumbel, baseline: 5000} | at most 2,000 points
                    """)
    void shouldExplainSettingsThatDoNotFit(String settings, String advice) {
        assertThatThrownBy(() -> Trial.of(settings).plan(BINARY))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void shouldRefuseColumnsWithoutAnyMetric() {
        assertThatThrownBy(() -> Trial.of("{tolerance: 0.1}").plan(Layout.of(Role.PIT)))
                .hasMessageContaining("has nothing to watch");
    }

    @ParameterizedTest
    @CsvSource({
        "PROBABILITY OUTCOME, ACCURACY, true",
        "PROBABILITY, CONFIDENCE, false",
        "PREDICTION OUTCOME, MAE, true",
        "VALUE, VALUE, false"
    })
    void shouldChooseAMetricThatSuitsTheColumns(String roles, RowMetric metric, boolean needsOutcomes) {
        Layout layout = Layout.of(Stream.of(roles.split(" ")).map(Role::valueOf).toArray(Role[]::new));

        var design = (Design) Trial.of("{tolerance: 0.1}").plan(layout);

        assertThat(design.metric()).isEqualTo(metric);
        assertThat(design.needsOutcomes()).isEqualTo(needsOutcomes);
    }

    @ParameterizedTest
    @CsvSource({"accuracy, false", "log-loss, false", "confidence, true"})
    void shouldLeaveOutTreatedRowsWhereTheMetricRestsOnOutcomes(String metric, boolean usesTreated) {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME));
        rows.append(0.9, 1, 0);
        rows.append(0.9, 0, 1);
        MonitorPlan plan = Trial.of("{tolerance: 0.1, metric: " + metric + "}").plan(rows.layout());

        assertThat(rows.stream().map(plan::uses)).containsExactly(usesTreated, true);
    }

    @ParameterizedTest
    @CsvSource({"windows, true", "naive, false", "t-test, false"})
    void shouldPromiseItsShareOnlyWithTheDefaultMethod(String method, boolean keepsBudget) {
        MonitorPlan plan = Trial.of("{tolerance: 0.1, method: " + method + "}").plan(BINARY);

        assertThat(plan.keepsBudget()).isEqualTo(keepsBudget);
    }
}
