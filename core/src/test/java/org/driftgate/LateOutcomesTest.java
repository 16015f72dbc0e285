package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateOutcomesTest {
    private static final PredictionLog LOG = PredictionLog.stable(1, 700);
    private static final PredictionLog PREDICTIONS = LOG.without("outcome");
    private static final PredictionLog OUTCOMES = LOG.without("timestamp", "region", "probability");

    @TempDir
    Path folder;

    @Test
    void shouldChartAPredictionInTheBuildThatSeesItsOutcome() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);

        GateResult first = job.check(PREDICTIONS.slice(0, 400), OUTCOMES.slice(0, 0));
        assertThat(first.rows()).isEqualTo(new RowCounts(400, 0, 400, 0));
        assertThat(first.verdict()).isEqualTo(Verdict.INCONCLUSIVE);

        assertThat(job.check(PREDICTIONS.slice(400, 700), OUTCOMES.slice(0, 250))
                        .rows())
                .isEqualTo(new RowCounts(700, 250, 450, 0));
        NightlyJob.assertSameFindings(
                job.check(PREDICTIONS.slice(0, 0), OUTCOMES.slice(250, 700)), job.checkWhole(LOG));
    }

    @Test
    void shouldKeepOutcomesThatComeBeforeTheirPredictions() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        List<List<String>> shuffled = new ArrayList<>(OUTCOMES.rows());
        Collections.shuffle(shuffled, new Random(1));

        GateResult first = job.check(PREDICTIONS.slice(0, 100), new PredictionLog(OUTCOMES.columns(), shuffled));
        GateResult second = job.check(PREDICTIONS.slice(100, 700), OUTCOMES.slice(0, 0));

        assertThat(first.warnings())
                .anyMatch(it -> it.startsWith("600 outcomes matched no prediction (such as id 'case-"));
        assertThat(second.warnings()).noneMatch(it -> it.contains("matched no prediction"));
        NightlyJob.assertSameFindings(second, job.checkWhole(LOG));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id"})
    void shouldTakeOutcomesThatAreFilledInLater(String dropped) {
        PredictionLog log = LOG.without(dropped);
        var job = new NightlyJob(folder, NightlyJob.CUSUM);

        GateResult first =
                job.check(log.slice(0, 500).with("outcome", row -> row < 300 ? log.cell(row, "outcome") : ""));

        assertThat(first.rows()).isEqualTo(new RowCounts(500, 300, 200, 0));
        NightlyJob.assertSameFindings(job.check(log), job.checkWhole(log));
    }

    @Test
    void shouldGivePendingRowsToLabelFreeMonitorsAtOnce() {
        var job = new NightlyJob(
                folder, "monitors: [{type: pit}, {type: relevant-deviation, metric: confidence, tolerance: 0.05}]");

        assertThat(job.check(PREDICTIONS, OUTCOMES.slice(0, 100)).monitors())
                .extracting(MonitorResult::rows)
                .containsExactly(100L, 700L);
        assertThat(job.check(PREDICTIONS, OUTCOMES).monitors())
                .extracting(MonitorResult::rows)
                .containsExactly(700L, 700L);
    }

    @Test
    void shouldHoldRowsBackUntilTheyAreMature() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {outcomeDelay: 2d}");
        job.setTime(PredictionLog.START);
        assertThat(job.checkWhole(LOG).reasons().get(0)).contains("700 waiting", "outcomeDelay");
        job.setTime(PredictionLog.START.plus(Duration.ofHours(48 + 9)));

        assertThat(job.check(LOG.withOutcomeFlipped(600)).rows()).isEqualTo(new RowCounts(700, 70, 630, 0));

        job.setTime(PredictionLog.START.plus(Duration.ofDays(30)));
        NightlyJob.assertSameFindings(job.check(LOG), job.checkWhole(LOG));
    }

    @Test
    void shouldBeInconclusiveOncePredictionsStop() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {maxAge: 2d}");
        job.setTime(PredictionLog.START.plus(Duration.ofDays(5)));
        assertThat(job.check(LOG).verdict()).isEqualTo(Verdict.PASS);

        job.setTime(PredictionLog.START.plus(Duration.ofDays(7)));
        GateResult silent = job.check(LOG);

        assertThat(silent.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(silent.reasons().get(0)).contains("gone silent", "2026-01-05T03:00:00Z");
    }

    @Test
    void shouldBeInconclusiveOnceOutcomesStop() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {maxAge: 2d}");
        job.setTime(PredictionLog.START.plus(Duration.ofDays(1)));
        assertThat(job.check(PREDICTIONS.slice(0, 150), OUTCOMES.slice(0, 150)).verdict())
                .isEqualTo(Verdict.PASS);

        job.setTime(PredictionLog.START.plus(Duration.ofDays(5)));

        assertThat(job.check(PREDICTIONS, OUTCOMES.slice(0, 150)).reasons().get(0))
                .contains("no row has become usable since 2026-01-02");
    }

    @Test
    void shouldCountAnExactRepeatOnce() {
        GateResult result = new NightlyJob(folder, NightlyJob.CUSUM).check(LOG.followedBy(LOG.slice(5, 8)));

        assertThat(result.rows()).isEqualTo(new RowCounts(700, 700, 0, 0));
        assertThat(result.notes()).anyMatch(it -> it.startsWith("3 rows repeated an id"));
    }

    @Test
    void shouldReportConflictingDuplicates() {
        PredictionLog conflicting = LOG.followedBy(LOG.withOutcomeFlipped(5).slice(5, 6));
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        assertThatThrownBy(() -> job.check(conflicting))
                .hasMessageContainingAll("1 conflicting duplicate", "'case-5'", "invalidRows: skip");
        assertThatThrownBy(() -> job.check(
                        PREDICTIONS,
                        OUTCOMES.followedBy(OUTCOMES.withOutcomeFlipped(9).slice(9, 10))))
                .hasMessageContaining("'case-9'");

        job.edit(NightlyJob.CUSUM + "data: {invalidRows: skip}");
        GateResult skipped = job.check(conflicting);

        assertThat(skipped.rows()).isEqualTo(new RowCounts(701, 700, 0, 1));
        assertThat(skipped.warnings()).anyMatch(it -> it.contains("'case-5'"));
        assertThat(skipped.monitors()).isEqualTo(job.checkWhole(LOG).monitors());
        assertThat(job.check(conflicting)).isEqualTo(skipped);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id"})
    void shouldTakeASkippedRowOnceItIsMended(String dropped) {
        PredictionLog log = LOG.without(dropped);
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {invalidRows: skip}");

        assertThat(job.check(log.with("probability", 10, "1.7")).rows()).isEqualTo(new RowCounts(700, 699, 0, 1));
        assertThat(job.check(log).rows()).isEqualTo(new RowCounts(700, 700, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 700})
    void shouldTakeAnInvalidOutcomeOnceItIsMended(int predictedFirst) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {invalidRows: skip}");
        PredictionLog flawed = OUTCOMES.with("outcome", 10, "7");
        job.check(PREDICTIONS.slice(0, predictedFirst), flawed);

        assertThat(job.check(PREDICTIONS, OUTCOMES.slice(0, 0)).rows()).isEqualTo(new RowCounts(700, 699, 0, 1));
        assertThat(job.check(PREDICTIONS, flawed).rows()).isEqualTo(new RowCounts(700, 699, 0, 1));
        assertThat(job.check(PREDICTIONS, OUTCOMES).rows()).isEqualTo(new RowCounts(700, 700, 0, 0));
    }

    @Test
    void shouldKeepTheOutcomeOfAPredictionThatIsMendedLater() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {invalidRows: skip}");
        job.check(PREDICTIONS.with("probability", 10, "1.7"), OUTCOMES);

        assertThat(job.check(PREDICTIONS, OUTCOMES.slice(0, 0)).rows()).isEqualTo(new RowCounts(700, 700, 0, 0));
    }

    @Test
    void shouldReportAnOutcomeFileThatContradictsThePredictionFile() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);

        assertThatThrownBy(() -> job.check(LOG, OUTCOMES.withOutcomeFlipped(9)))
                .hasMessageContainingAll("1 conflicting duplicate", "'case-9'");
    }

    @Test
    void shouldNotLetARowFromTheFutureHideASilentFeed() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {maxAge: 2d}");
        job.setTime(PredictionLog.START.plus(Duration.ofDays(30)));

        assertThat(job.checkWhole(LOG.with("timestamp", 5, "2062-01-01T00:00:00Z"))
                        .reasons()
                        .get(0))
                .contains("gone silent", "2026-01-05");
    }
}
