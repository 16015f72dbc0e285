package org.driftgate.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.monitor.Monitors.ONE_THREAD;

import java.util.List;
import java.util.SplittableRandom;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.result.Chart;
import org.driftgate.result.Status;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every monitor promises. Each monitor's test extends this, once for each way of configuring it that matters. */
public abstract class MonitorContract {
    private static final Budget BUDGET = Budget.ever(0.1);

    protected abstract MonitorType type();

    /** Its settings, like <code>{tolerance: 0.02}</code>. */
    protected abstract String settings();

    /** A stream on which an alarm is false. */
    protected abstract Observations stable(long seed);

    /** A stream with the same layout, and a change that must be found. */
    protected abstract Observations changing(long seed);

    protected int falseAlarmRuns() {
        return 400;
    }

    @Test
    void shouldBeInconclusiveWithoutRows() {
        Monitor monitor = start(stable(0), BUDGET, 0, ONE_THREAD);
        monitor.update(List.of());

        assertThat(monitor.finding().status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(monitor.finding().alarm()).isNull();
    }

    @Test
    void shouldFindTheChangeAndChartIt() {
        Finding finding = run(changing(1), BUDGET, 1);

        assertThat(finding.status()).isEqualTo(Status.ALARM);
        assertThat(finding.changepoint().row()).isBetween(1L, finding.alarm().row());
        assertThat(finding.charts()).anyMatch(chart -> finding.alarm().equals(chart.alarm()));
        assertThat(finding.charts()).flatMap(Chart::points).allMatch(point -> Double.isFinite(point.value()));
    }

    @Test
    void shouldGiveTheSameBitsOnAnyNumberOfThreads() {
        Observations rows = changing(2);
        try (var workers = new Workers(3)) {
            Monitor monitor = start(rows, BUDGET, 2, new LimitEngine(workers));
            monitor.update(used(rows));

            assertThat(monitor.finding()).isEqualTo(run(rows, BUDGET, 2));
        }
    }

    @Test
    void shouldNotLookAhead() {
        Observations rows = changing(3);
        Finding whole = run(rows, BUDGET, 3);
        int alarmRow = (int) whole.alarm().row();
        Monitor monitor = start(rows, BUDGET, 3, ONE_THREAD);

        monitor.update(used(rows).subList(0, alarmRow - 1));
        assertThat(monitor.finding().alarm()).isNull();

        // Only the row after a time point shows that it is complete.
        monitor.update(used(rows)
                .subList(alarmRow - 1, Math.min(alarmRow + 1, used(rows).size())));
        assertThat(monitor.finding().alarm()).isEqualTo(whole.alarm());
        assertThat(monitor.finding().changepoint()).isEqualTo(whole.changepoint());
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void shouldContinueFromSnapshotsCutAnywhere(long seed) {
        Observations rows = changing(seed);
        List<Observation> used = used(rows);
        var random = new SplittableRandom(seed);
        Monitor monitor = start(rows, BUDGET, seed, ONE_THREAD);
        for (int from = 0; from < used.size(); ) {
            int to = Math.min(used.size(), from + random.nextInt(random.nextBoolean() ? 4 : used.size() / 4));
            monitor.update(used.subList(from, to));
            Finding before = monitor.finding();
            byte[] snapshot = SnapshotWriter.bytesOf(monitor);
            monitor = start(rows, BUDGET, seed, ONE_THREAD);
            monitor.restore(SnapshotReader.of(snapshot));
            assertThat(monitor.finding()).isEqualTo(before);
            from = to;
        }

        assertThat(monitor.finding()).isEqualTo(run(rows, BUDGET, seed));
    }

    @Test
    void shouldHoldItsBudgetForEver() {
        assertHolds(BUDGET);
    }

    @Test
    void shouldHoldItsBudgetOverAHorizon() {
        assertHolds(new Budget(BUDGET.falseAlarm(), (long) stable(0).size()));
    }

    private void assertHolds(Budget budget) {
        Rate rate = Rate.of(
                falseAlarmRuns(), seed -> run(stable(seed), budget, seed).status() == Status.ALARM);

        assertThat(run(stable(0), budget, 0).status())
                .as("a stream too short to judge cannot alarm")
                .isNotEqualTo(Status.INCONCLUSIVE);
        assertThat(rate.value()).as("false alarms %s", rate).isLessThanOrEqualTo(rate.ceiling(budget.falseAlarm()));
    }

    private Finding run(Observations rows, Budget budget, long seed) {
        return Monitors.run(plan(rows), budget, Draws.bits(seed, "monitor"), rows);
    }

    private Monitor start(Observations rows, Budget budget, long seed, LimitEngine engine) {
        return plan(rows).start(new MonitorContext(budget, Draws.bits(seed, "monitor"), engine));
    }

    private List<Observation> used(Observations rows) {
        return rows.stream().filter(plan(rows)::uses).toList();
    }

    private MonitorPlan plan(Observations rows) {
        return Monitors.plan(type(), settings(), rows.layout());
    }
}
