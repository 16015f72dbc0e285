package org.driftgate.monitor.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.driftgate.base.Logistic;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.curve.CurveMonitorContract;
import org.driftgate.monitor.curve.TreatedRuns;
import org.driftgate.result.Histogram;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;

class BayesianChangepointTypeTest extends CurveMonitorContract {
    private static final TreatedRuns RUNS = new TreatedRuns(new BayesianChangepointType());

    @Override
    protected MonitorType type() {
        return RUNS.type();
    }

    @Test
    void shouldSayThatItsGuaranteeIsAnAverage() {
        assertThat(RUNS.start("{}", Budget.ever(0.05), 1).finding().guarantee()).contains("Averaged over the prior");
    }

    @Test
    void shouldKeepItsDrawsAliveOnALongStream() {
        Finding finding = RUNS.run("{covariates: []}", Budget.ever(1e-5), TreatmentDesign.STEADY.stable(1, 60_000), 1);

        assertThat(finding.status()).isEqualTo(Status.OK);
        assertThat(finding.figures().get("effectiveDraws")).isGreaterThan(300);
        assertThat(finding.histograms().get(0).bars().stream()
                        .mapToDouble(Histogram.Bar::share)
                        .sum())
                .isBetween(0.99, 1 + 1e-12);
    }

    @Test
    void shouldWarnWhenFewDrawsCarryWeight() {
        Finding finding =
                RUNS.run("{draws: 100}", Budget.ever(1e-5), TreatmentDesign.STEADY.shrinking(1, 1500, 1000, 1), 1);

        assertThat(finding.warnings()).anyMatch(it -> it.contains("Raise 'draws'"));
    }

    @Test
    void shouldGiveEachHorizonHalfThePrior() {
        var prior = new ChangePrior(600L, 200);

        assertThat(prior.between(0, 600)).isCloseTo(0.5, within(1e-12));
        assertThat(prior.between(1, 2) / prior.between(0, 1)).isCloseTo(1 - 1.0 / 800, within(1e-9));
        assertThat(prior.between(900, 1500)).isCloseTo(0.5, within(1e-12));
        assertThat(prior.noChangeWithin(5000)).isEqualTo(0.5);
    }

    @Test
    void shouldComputeProbabilitiesWithoutTheExponential() {
        double[] logits =
                IntStream.rangeClosed(-200, 200).mapToDouble(i -> i / 10.0).toArray();
        double[] values = logits.clone();

        ParameterDraws.expit(values);

        for (int i = 0; i < values.length; i++) {
            assertThat(values[i] / Logistic.clip(Logistic.expit(logits[i]))).isCloseTo(1, within(1e-4));
        }
    }
}
