package org.driftgate.monitor.pit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.driftgate.monitor.Monitors.alarmRow;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.PitDesigns;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.Monitors;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Mark;
import org.driftgate.result.Status;
import org.driftgate.snapshot.SnapshotWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitMonitorTest {
    private static final String PAPER = "{bet: histogram}";

    @ParameterizedTest
    @CsvSource({
        "2500, 0.5, 1, 0.333",
        "20000, 0.5, 1, 0.333",
        "2500, 0, 1.5, 0.333",
        "20000, 0, 1.5, 0.333",
        "300, 0, 5, 1.25",
        "2500, 0, 5, 1.25",
        "20000, 0, 5, 1.25"
    })
    void shouldBeFasterThanThePapersBet(int stable, double mean, double deviation, double ratio) {
        IntFunction<Observations> stream =
                seed -> PitTypeTest.normal(PitDesigns.residuals(seed, stable, 3000, mean, deviation));

        Delays mixture = Delays.of(60, stable, seed -> alarmRow(run("{}", stream.apply(seed), seed)));
        Delays paper = Delays.of(60, stable, seed -> alarmRow(run(PAPER, stream.apply(seed), seed)));

        assertThat(paper.median()).isFinite();
        assertThat(mixture.median()).as("%s beside %s", mixture, paper).isLessThanOrEqualTo(ratio * paper.median());
    }

    @Test
    void shouldIgnoreAChangeInTheCaseMixOfACalibratedModel() {
        Rate rate = Rate.of(400, seed -> {
            var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
            Arrays.stream(PitDesigns.changingCaseMix(seed, 2000)).forEach(rows::append);
            return run("{}", rows, seed).alarm() != null;
        });

        assertThat(rate.value()).as("%s", rate).isLessThanOrEqualTo(rate.ceiling(0.05));
    }

    @Test
    void shouldHoldItsLevelWhenEveryPitIsTheSame() {
        var rows = new Observations(Layout.of(Role.PIT));
        IntStream.range(0, 1000).forEach(i -> rows.append(1));

        Rate rate = Rate.of(400, seed -> run("{}", rows, seed).alarm() != null);

        assertThat(rate.value()).as("%s", rate).isLessThanOrEqualTo(rate.ceiling(0.05));
        assertThat(plan("{}", rows.layout()).needsOutcomes()).isFalse();
    }

    @Test
    void shouldDateTheChangeAndShowThePitsOnBothSides() {
        Finding finding = run("{}", PitTypeTest.normal(PitDesigns.residuals(1, 5000, 500, 2, 1)), 1);

        assertThat(finding.changepoint().row()).isBetween(4990L, 5010L);
        assertThat(finding.changepoint().time())
                .isEqualTo(Instant.ofEpochSecond(finding.changepoint().row()));
        assertThat(finding.histograms().get(0).bars()).allMatch(bar -> Math.abs(bar.share() - 0.1) < 0.02);
        assertThat(finding.histograms().get(1).bars().get(9).share()).isCloseTo(0.764, within(0.06));
    }

    @Test
    void shouldDateAMildChangeNearItsStartRatherThanNearTheAlarm() {
        Rate close = Rate.of(60, seed -> {
            Mark change = run("{}", PitTypeTest.normal(PitDesigns.residuals(seed, 4000, 2000, 0.2, 1)), seed)
                    .changepoint();
            return change != null && Math.abs(change.row() - 4001) <= 200;
        });

        assertThat(close.value()).as("%s", close).isGreaterThan(0.5);
    }

    @Test
    void shouldSayHowManyRowsAreMissing() {
        Finding finding = run("{}", PitTypeTest.normal(PitDesigns.residuals(1, 30, 0, 0, 1)), 1);

        assertThat(finding.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(finding.rowsNeeded()).isEqualTo(70);
    }

    @Test
    void shouldKeepASmallSnapshotOfALongStream() {
        Observations rows = PitTypeTest.normal(PitDesigns.residuals(1, 300_000, 0, 0, 1));
        Monitor monitor = Monitors.start(plan("{}", rows.layout()), Budget.ever(1e-5), 1);
        monitor.update(rows);

        assertThat(monitor.finding().status()).isEqualTo(Status.OK);
        assertThat(SnapshotWriter.bytesOf(monitor).length).isLessThan(200_000);
    }

    @Test
    void shouldLeaveOutTreatedRowsAndWarn() {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME));
        rows.append(0.5, 1, 0);
        rows.append(0.5, 0, 0);

        assertThat(rows.stream().map(plan("{}", rows.layout())::uses)).containsExactly(false, true);
        assertThat(run("{}", rows, 1).warnings()).singleElement().asString().contains("who is treated");
    }

    @Test
    void shouldAskForAPredictiveDistribution() {
        assertThatThrownBy(() -> plan("{}", Layout.of(Role.PREDICTION, Role.OUTCOME)))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("'stddev'");
    }

    private static MonitorPlan plan(String settings, Layout layout) {
        return Monitors.plan(new PitType(), settings, layout);
    }

    static Finding run(String settings, List<Observation> rows, long seed) {
        return Monitors.run(plan(settings, rows.get(0).layout()), Budget.ever(0.05), seed, rows);
    }
}
