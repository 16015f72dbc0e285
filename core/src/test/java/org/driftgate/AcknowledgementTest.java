package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.GateResult;
import org.driftgate.result.Mark;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcknowledgementTest {
    /** The odds are four times too low from row 501 to 1,000, and right again after that. */
    private static final PredictionLog EPISODE = PredictionLog.drifting(1, 1000, 500, 4)
            .followedBy(PredictionLog.stable(1, 3000).slice(1000, 3000));

    @TempDir
    Path folder;

    @Test
    void shouldKeepAnAlarmUntilItIsAcknowledged() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        Mark alarm = job.check(EPISODE.slice(0, 1000)).monitors().get(0).alarm();

        assertThat(job.check(EPISODE.slice(0, 2000)).monitors().get(0).alarm())
                .isNotNull()
                .isEqualTo(alarm);
        assertThat(job.state().alarms()).containsExactly("calibration-cusum");

        Acknowledgement done = job.state().acknowledge("validator", "A promotion ran in January");
        assertThat(job.check(EPISODE.slice(0, 2000)).verdict())
                .as("no evidence since the restart")
                .isEqualTo(Verdict.INCONCLUSIVE);
        GateResult after = job.check(EPISODE);

        assertThat(after.verdict()).isEqualTo(Verdict.PASS);
        assertThat(after.acknowledgements()).containsExactly(done);
        assertThat(done)
                .extracting("by", "afterRow", "alarms")
                .containsExactly("validator", 2000L, List.of("calibration-cusum"));
        assertThat(after.monitors().get(0).rows()).isEqualTo(3000);
        assertThat(after.monitors().get(0).charts().get(0).points()).allMatch(point -> point.row() > 2000);
    }

    @Test
    void shouldLeaveQuietMonitorsTheirEvidence() {
        var job = new NightlyJob(
                folder,
                "monitors: [{type: calibration-cusum}, {type: relevant-deviation, metric: confidence, tolerance: 0.1}]");
        job.check(EPISODE.slice(0, 1000));
        job.state().acknowledge("validator", "Known");

        assertThat(job.check(EPISODE).monitors().get(1))
                .isEqualTo(job.checkWhole(EPISODE).monitors().get(1));
    }

    @Test
    void shouldNeedAReasonAndAChart() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        assertThatThrownBy(() -> job.state().acknowledge("validator", "Why not"))
                .hasMessageContaining("has no chart in");
        job.check(EPISODE.slice(0, 1000));

        assertThatThrownBy(() -> job.state().acknowledge("validator", " "))
                .hasMessageContaining("needs a name and a reason");
        assertThat(job.state().alarms()).isNotEmpty();
    }

    @Test
    void shouldLetTheReasonOfACheckServeOnce() {
        PredictionLog log = PredictionLog.drifting(2, 1500, 200, 4);
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        CheckOptions resetting = job.options().withReset("pipeline", "Looked into it");
        job.check(log.slice(0, 700));

        GateResult again = job.gate(log, "predictions.csv").check(resetting);
        GateResult nextNight = job.gate(log, "predictions.csv").check(resetting);

        assertThat(again.monitors().get(0).alarm().row()).isGreaterThan(700);
        assertThat(nextNight.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(nextNight.acknowledgements()).hasSize(1);
    }

    @Test
    void shouldNameSettingsThatNoLongerFitAndAcceptThemAfterAReset() {
        PredictionLog log = PredictionLog.stable(3, 600);
        var job = new NightlyJob(
                folder, "monitors: [{type: relevant-deviation, metric: brier, tolerance: 0.02}, {type: pit}]");
        job.check(log.slice(0, 300));
        job.edit(
                "falseAlarm: 5e-2\nmonitors: [{type: pit, onAlarm: warn}, {type: relevant-deviation, tolerance: 0.020, metric: brier}]");
        NightlyJob.assertSameFindings(job.check(log.slice(0, 400)), job.checkWhole(log.slice(0, 400)));

        job.edit("falseAlarm: 0.01\nmonitors: [{type: pit}]");
        assertThatThrownBy(() -> job.check(log))
                .hasMessageContainingAll(
                        "falseAlarm was not set and is now 0.01",
                        "relevant-deviation.tolerance was 0.02",
                        "driftgate reset");
        job.state().acknowledge("validator", "A stricter budget");

        assertThat(job.check(log).monitors())
                .singleElement()
                .extracting("rows", "falseAlarm")
                .containsExactly(600L, 0.01);
        job.edit("monitors: [{type: pit}]");
        assertThatThrownBy(() -> job.check(log)).hasMessageContaining("falseAlarm was 0.01");
    }

    @Test
    void shouldNameColumnsThatNoLongerFit() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(EPISODE.slice(0, 100));

        assertThatThrownBy(() -> job.check(EPISODE.without("timestamp")))
                .hasMessageContainingAll("time was 1 column and is now absent", "new 'name'");
        assertThatThrownBy(() -> job.check(EPISODE.without("outcome"))).hasMessageContaining("leave it empty");
    }

    @Test
    void shouldLeaveTheStateAloneInADryRun() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(EPISODE.slice(0, 100));

        assertThat(job.gate(EPISODE, "predictions.csv")
                        .check(job.options().withDryRun(true))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(job.check(EPISODE.slice(0, 100)).rows().read()).isEqualTo(100);
    }

    @Test
    void shouldNotPassOnNoNewRowsAfterASegmentsAlarmIsAcknowledged() {
        PredictionLog log = PredictionLog.stable(1, 3000)
                .followedBy(
                        PredictionLog.drifting(1, 3060, 0, 30).slice(3000, 3060).with("region", row -> "APAC"));
        List<List<String>> mixed = new ArrayList<>(log.without("timestamp").rows());
        Collections.shuffle(mixed, new Random(1));
        var first = new PredictionLog(log.without("timestamp").columns(), mixed);
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "segments: [region]");
        job.check(first);
        assertThat(job.state().acknowledge("validator", "APAC is closed").alarms())
                .containsExactly("calibration-cusum [region=APAC]");

        GateResult rerun = job.check(first);
        assertThat(rerun.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(rerun.reasons()).singleElement().asString().contains("waits for 50 more rows");
        assertThat(job.check(PredictionLog.stable(1, 3200).slice(3100, 3200).without("timestamp"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }
}
