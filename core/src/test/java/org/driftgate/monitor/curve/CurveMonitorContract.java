package org.driftgate.monitor.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.driftgate.base.Logistic;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorContract;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What both monitors of a calibration curve promise about baselines, awkward rows and settings. */
public abstract class CurveMonitorContract extends MonitorContract {
    private static final Budget BUDGET = Budget.ever(0.01);

    @Override
    protected String settings() {
        return "{}";
    }

    @Override
    protected Observations stable(long seed) {
        return TreatedRuns.rows(TreatmentDesign.GROWING_TRUST.stable(seed, 500));
    }

    @Override
    protected Observations changing(long seed) {
        return TreatedRuns.rows(TreatmentDesign.STEADY.shrinking(seed, 1200, 900, 1));
    }

    @Override
    protected int falseAlarmRuns() {
        return 200;
    }

    @Test
    void shouldDateTheChangeAndTheAlarm() {
        Finding finding = run("{}", TreatmentDesign.STEADY.shrinking(1, 2500, 2000, 1.5));

        assertThat(finding.changepoint().row()).isBetween(1970L, 2030L);
        assertThat(List.of(finding.changepoint(), finding.alarm()))
                .allMatch(mark -> mark.time().equals(Instant.ofEpochSecond(mark.row())));
    }

    @Test
    void shouldCountDownTheRowsItNeeds() {
        for (int rows : new int[] {150, 200, 299}) {
            assertThat(run("{}", TreatmentDesign.STEADY.stable(1, rows)).rowsNeeded())
                    .isEqualTo(300 - rows);
        }
        assertThat(run("{}", TreatmentDesign.STEADY.stable(1, 300)).status()).isEqualTo(Status.OK);
    }

    @Test
    void shouldExplainABaselineThatIsTooSmall() {
        Finding finding = run("{baseline: 12}", TreatmentDesign.STEADY.stable(1, 500));

        assertThat(finding.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(finding.summary()).contains("too small", "Raise 'baseline'");
        assertThat(finding.rowsNeeded()).as("more rows would not help").isNull();
    }

    @Test
    void shouldWarnOfASmallBaseline() {
        assertThat(run("{baseline: 80}", TreatmentDesign.STEADY.stable(1, 300)).warnings())
                .anyMatch(it -> it.contains("only 80 rows"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{baseline: 200}"})
    void shouldExplainASeparableBaseline(String settings) {
        Finding finding = run(settings, TreatedRuns.drawn(1, 1000, (i, random) -> {
            double probability = random.nextDouble();
            return new double[] {probability, random.nextDouble(), probability > 0.6 ? 1 : 0};
        }));

        assertThat(finding.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(finding.summary()).contains("separable");
    }

    @Test
    void shouldWaitWhileThereIsOnlyOneClass() {
        Finding finding = run("{}", TreatedRuns.drawn(1, 1000, (i, random) -> new double[] {0.1, 0, 0}));

        assertThat(finding.summary()).contains("0 rows of its 1,000");
        assertThat(finding.rowsNeeded()).isGreaterThan(1000);
    }

    @Test
    void shouldGrowItsBaselineForARareOutcome() {
        Finding finding = run("{covariates: []}", TreatedRuns.drawn(1, 30_000, (i, random) -> {
            double probability = random.nextDouble(0.001, 0.009);
            return new double[] {probability, 0, (i < 20_000 ? 1 : 4) * probability};
        }));

        assertThat(finding.figures().get("baselineRows")).isBetween(2000.0, 7000.0);
        assertThat(finding.alarm().row()).isGreaterThan(20_000);
    }

    @Test
    void shouldWatchAConstantPredictionWithAConstantCovariate() {
        Finding finding =
                run("{}", TreatedRuns.drawn(1, 1500, (i, random) -> new double[] {1, 7, i < 1000 ? 0.7 : 0.3}));

        assertThat(finding.alarm().row()).isBetween(1001L, 1200L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, -1e9, 1e300})
    void shouldRecoverFromAWildCovariate(double outlier) {
        Finding finding = run("{}", TreatedRuns.drawn(2, 3000, (i, random) -> {
            double probability = random.nextDouble();
            double risk = i < 2500 ? probability : 1 - probability;
            return new double[] {probability, i == 250 ? outlier : random.nextGaussian(), risk};
        }));

        assertThat(finding.alarm().row()).isBetween(2501L, 2700L);
        assertThat(finding.charts().get(0).points()).allMatch(point -> Double.isFinite(point.value()));
    }

    @Test
    void shouldFindAChangeThatOnlyACovariateShows() {
        double[][] table = TreatedRuns.drawn(1, 2500, (i, random) -> {
            double age = random.nextDouble(20, 80);
            return new double[] {0.5, age, i < 2000 ? 0.5 : Logistic.expit((age - 50) / 15)};
        });

        assertThat(run("{covariates: age}", table).alarm().row()).isGreaterThan(2000);
        assertThat(run("{covariates: []}", table).status()).isEqualTo(Status.OK);
    }

    @Test
    void shouldAlarmOnStableMiscalibrationOnlyIfCalibrationIsKnown() {
        double[][] table = TreatmentDesign.STEADY.shrinking(1, 1000, 0, 0.7);

        assertThat(run("{calibration: known}", table).status()).isEqualTo(Status.ALARM);
        assertThat(run("{}", table).status()).isEqualTo(Status.OK);
        assertThat(run("{}", table).figures().get("gamma")).isCloseTo(0.3, within(0.15));
    }

    @Test
    void shouldRefuseSettingsThatDoNotFit() {
        var runs = new TreatedRuns(type());
        Layout binary = Layout.of(Role.PROBABILITY, Role.OUTCOME);

        assertThatThrownBy(() -> runs.plan("{}", Layout.of(Role.PREDICTION, Role.OUTCOME)))
                .hasMessageContaining("binary model");
        assertThatThrownBy(() -> runs.plan("{covariates: [sex]}", binary)).hasMessageContaining("'sex'");
        assertThatThrownBy(() -> runs.plan("{calibration: known, baseline: 50}", binary))
                .hasMessageContaining("Remove one");
    }

    private Finding run(String settings, double[][] table) {
        return new TreatedRuns(type()).run(settings, BUDGET, table, 1);
    }
}
