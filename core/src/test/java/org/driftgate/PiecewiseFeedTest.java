package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.driftgate.config.MonitorRegistry;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PiecewiseFeedTest {
    private static final String EVERY_MONITOR = """
            segments: [region]
            requirements: [{metric: auc, atLeast: 0.7}]
            monitors:
              - {type: calibration-cusum}
              - {type: calibration-cusum, TIMED_CUSUM}
              - {type: pit}
              - {type: relevant-deviation, metric: brier, tolerance: 0.005, per: 13, baseline: 40}
              - {type: relevant-deviation, metric: confidence, tolerance: 0.01, TIMED_DEVIATION baseline: 40}
              - {type: score-cusum}
              - {type: bayesian-changepoint}
            """;

    private enum Habit {
        GROWING_FILE,
        NEW_FILE,
        OVERWRITTEN_FILE
    }

    @TempDir
    Path folder;

    static Stream<Arguments> habitsAndColumns() {
        return Arrays.stream(Habit.values())
                .flatMap(habit -> Stream.of("", "id", "id,timestamp").map(dropped -> Arguments.of(habit, dropped)));
    }

    @ParameterizedTest(name = "{0} without [{1}]")
    @MethodSource("habitsAndColumns")
    void shouldFindTheSameInAnyPiecesAsInOne(Habit habit, String dropped) {
        long seed = (habit + dropped).hashCode();
        PredictionLog log = PredictionLog.drifting(seed, 1800, 900, 4).without(dropped.split(","));
        boolean timed = !dropped.contains("timestamp");
        var job = new NightlyJob(
                folder,
                EVERY_MONITOR
                        .replace("TIMED_CUSUM", timed ? "rowsPerTimePoint: same-time" : "rowsPerTimePoint: 11")
                        .replace("TIMED_DEVIATION", timed ? "per: hour," : ""));
        var random = new SplittableRandom(seed);

        GateResult last = null;
        for (int from = 0; from < log.size(); ) {
            int to = Math.min(log.size(), from + 1 + random.nextInt(random.nextBoolean() ? 5 : 800));
            PredictionLog piece = log.slice(habit == Habit.GROWING_FILE ? 0 : from, to);
            String file = habit == Habit.NEW_FILE ? "day-" + from + ".csv" : "predictions.csv";
            last = job.check(piece, file);
            if (random.nextInt(3) == 0) {
                assertThat(job.check(piece, file)).as("a retried build").isEqualTo(last);
            }
            from = to;
        }

        assertThat(last.verdict()).isEqualTo(Verdict.FAIL);
        NightlyJob.assertSameFindings(last, job.checkWhole(log));
    }

    @Test
    void shouldCoverEveryTypeOfMonitor() {
        assertThat(MonitorRegistry.TYPES).allMatch(type -> EVERY_MONITOR.contains("type: " + type.name()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id", "id,timestamp"})
    void shouldCountARowOnceInSlidingExportsAndOldFiles(String dropped) throws IOException {
        PredictionLog log = PredictionLog.stable(1, 600).without(dropped.split(","));
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 300), "a.csv");
        job.check(log.slice(150, 450), "b.csv");
        GateResult last = job.check(log.slice(400, 600), "c.csv");
        byte[] saved = Files.readAllBytes(job.stateFile());

        NightlyJob.assertSameFindings(last, job.checkWhole(log));
        NightlyJob.assertSameFindings(job.check(log.slice(0, 300), "copy-of-a.csv"), last);
        NightlyJob.assertSameFindings(job.check(log, "all.csv"), last);
        assertThat(job.stateFile()).hasBinaryContent(saved);
    }

    @Test
    void shouldNotMistakeEqualRowsForRepeats() {
        PredictionLog log =
                PredictionLog.stable(2, 900).without("id", "timestamp").with("probability", row -> "0.4");
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 300));
        job.check(log.slice(300, 600));

        NightlyJob.assertSameFindings(job.check(log.slice(600, 900)), job.checkWhole(log));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "id", "id,timestamp"})
    void shouldRefuseRewrittenHistoryAndKeepTheState(String dropped) {
        PredictionLog log = PredictionLog.stable(3, 400).without(dropped.split(","));
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 300));
        String row = dropped.isEmpty() ? "id 'case-41'" : "row 42";

        assertThatThrownBy(() -> job.check(log.withOutcomeFlipped(41)))
                .hasMessageContainingAll("History was rewritten", row, "its outcome was", "new 'name'");
        assertThatThrownBy(() -> job.check(log.with("probability", 41, "0.125"), "renamed.csv"))
                .hasMessageContainingAll(row, "its probability was", "is now 0.125");
        assertThatThrownBy(() -> job.check(log.withOutcomeFlipped(0), "renamed.csv"))
                .hasMessageContaining("its outcome was");
        NightlyJob.assertSameFindings(job.check(log), job.checkWhole(log));
    }

    @Test
    void shouldRefuseRemovedOrRescoredRowsWithoutIds() {
        PredictionLog log = PredictionLog.stable(4, 400).without("id");
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 300));

        assertThatThrownBy(() -> job.check(log.slice(0, 100).followedBy(log.slice(101, 400))))
                .hasMessageContainingAll("History was rewritten", "row 101");
        assertThatThrownBy(() -> job.check(log.with("probability", row -> "0." + (100 + row))))
                .hasMessageContainingAll("History was rewritten", "row 1 ");
    }

    @Test
    void shouldBoundTheSegmentsOfAllBuildsTogether() {
        PredictionLog log = PredictionLog.stable(6, 40).with("region", row -> "day-" + row / 10);
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "segments: [region]\ndata: {limits: {segments: 3}}");
        job.check(log.slice(0, 30));

        assertThatThrownBy(() -> job.check(log.slice(30, 40)))
                .hasMessageContainingAll("'region'", "more than 3 values", "data.limits.segments");
    }

    @Test
    void shouldAcceptOldRowsWhoseLastDigitChangedInASave() {
        PredictionLog log = PredictionLog.stable(5, 200);
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(log.slice(0, 100));

        PredictionLog saved = log.with(
                "probability", row -> Double.toString(Math.nextUp(Double.parseDouble(log.cell(row, "probability")))));

        assertThat(job.check(saved).rows()).isEqualTo(new RowCounts(200, 200, 0, 0));
    }
}
