package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;
import org.driftgate.result.RowCounts;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowsWithoutIdsTest {
    private static final PredictionLog TIMED = PredictionLog.stable(1, 600).without("id");
    private static final PredictionLog DATED = TIMED.with("timestamp", row -> "2026-01-" + (10 + row / 100));
    private static final PredictionLog UNTIMED = TIMED.without("timestamp");

    @TempDir
    Path folder;

    static Stream<Named<PredictionLog>> logs() {
        return Stream.of(
                Named.of("hours", TIMED),
                Named.of("dates", DATED),
                Named.of("no times", UNTIMED),
                Named.of("dates and three scores", coarse(DATED)));
    }

    private static PredictionLog coarse(PredictionLog log) {
        return log.with(
                "probability", row -> "0." + (2 + 3 * (int) (3 * Double.parseDouble(log.cell(row, "probability")))));
    }

    private static PredictionLog newestFirst(PredictionLog log) {
        List<List<String>> rows = new ArrayList<>(log.rows());
        Collections.reverse(rows);
        return new PredictionLog(log.columns(), rows);
    }

    private static PredictionLog shuffled(PredictionLog log, long seed) {
        List<List<String>> rows = new ArrayList<>(log.rows());
        Collections.shuffle(rows, new Random(seed));
        return new PredictionLog(log.columns(), rows);
    }

    private static void assertEachRowOnce(GateResult result, NightlyJob job, PredictionLog log) {
        assertThat(result.rows()).isEqualTo(new RowCounts(log.size(), log.size(), 0, 0));
        assertThat(result.metrics().get("brier"))
                .isCloseTo(job.checkWhole(log).metrics().get("brier"), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldFollowAFileThatGrowsAtItsTop(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        for (int size : new int[] {150, 152, 152, 380, 381, 600}) {
            assertEachRowOnce(job.check(newestFirst(log.slice(0, size))), job, log.slice(0, size));
        }
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldFollowAnExportInNoFixedOrder(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        int night = 0;
        for (int size : new int[] {250, 250, 430, 600}) {
            PredictionLog sofar = log.slice(0, size);
            assertEachRowOnce(job.check(shuffled(sofar, ++night), night + ".csv"), job, sofar);
        }
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldTakeALateFileAndForgetOldOnes(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 100));
        job.check(log.slice(0, 100).followedBy(log.slice(200, 400)));

        assertEachRowOnce(job.check(log.slice(0, 500)), job, log.slice(0, 500));
        assertEachRowOnce(job.check(log.slice(100, 600)), job, log);
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldNotCountAgainWhatFollowsAFileThatCameLate(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 200), "first.csv");
        job.check(log.slice(400, 600), "third.csv");
        job.check(log.slice(200, 400), "second.csv");

        assertEachRowOnce(job.check(log.slice(200, 600), "both.csv"), job, log);
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldTakeOutcomesThatAreFilledInWhileTheOrderChanges(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(shuffled(log.slice(0, 400).with("outcome", row -> row % 3 == 0 ? "" : log.cell(row, "outcome")), 1));

        assertEachRowOnce(job.check(shuffled(log, 2)), job, log);
    }

    @ParameterizedTest
    @MethodSource("logs")
    void shouldTakeNewFilesThatShareTheirTimesWithEarlierOnes(PredictionLog log) {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        GateResult last = null;
        for (String region : List.of("EU", "US")) {
            List<List<String>> rows =
                    log.rows().stream().filter(row -> row.contains(region)).toList();
            last = job.check(new PredictionLog(log.columns(), rows), region + ".csv");
        }

        assertEachRowOnce(last, job, log);
    }

    @Test
    void shouldFollowTinyPiecesAtTheTop() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        for (int size : new int[] {1, 2, 2, 5, 6, 9}) {
            assertThat(job.check(newestFirst(DATED.slice(0, size))).rows().read())
                    .isEqualTo(size);
        }
    }

    @Test
    void shouldRecogniseAWholeFirstDayOfRoundedScores() {
        PredictionLog log = DATED.with("probability", row -> "0." + (1 + row % 9));
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(newestFirst(log.slice(0, 100)));

        assertEachRowOnce(job.check(shuffled(log, 1)), job, log);
    }

    @Test
    void shouldRefuseAnEditedCopyInAnotherOrder() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(DATED.slice(0, 400));

        assertThatThrownBy(() -> job.check(shuffled(DATED.withOutcomeFlipped(141), 1), "export.csv"))
                .hasMessageContainingAll("History was rewritten", "its outcome was");
        assertThatThrownBy(() -> job.check(shuffled(DATED.slice(0, 141).followedBy(DATED.slice(142, 600)), 1)))
                .hasMessageContainingAll("row 142", "2026-01-11", DATED.cell(141, "probability"), "no longer in");
    }

    @Test
    void shouldRefuseEarlierRowsWhoseTimesHaveAllMoved() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(TIMED.slice(0, 400));

        assertThatThrownBy(() -> job.check(TIMED.with(
                        "timestamp", row -> TIMED.cell(row, "timestamp").replace("Z", "+05:30"))))
                .hasMessageContainingAll("History was rewritten", "its time was");
    }

    @Test
    void shouldWarnWhenItCannotTellNewRowsFromOld() {
        PredictionLog log = coarse(UNTIMED);
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 100));

        assertThat(job.check(log.slice(100, 600)).warnings()).anyMatch(it -> it.contains("Add an id column"));
    }
}
