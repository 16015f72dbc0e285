package org.driftgate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.Calibration;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Run check(PredictionLog log) {
        return Run.of("check", log.write(folder.resolve("predictions.csv")), "--out", out());
    }

    @Test
    void shouldGateTheDemoAndSayThatItIsGenerated() throws IOException {
        Run run = Run.of("demo", "--out", out());

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains(
                        "generated, not real",
                        "Verdict: FAIL",
                        out().resolve("report.html").toString());
        assertThat(Files.readString(out().resolve("report.html"))).contains("<svg", "generated data");
        assertThat(Run.resultIn(out()).monitors().get(0).alarm().row()).isGreaterThan(5000);
    }

    @Test
    void shouldExitWithTheVerdictAndPrintTheColumns() throws IOException {
        Run passed = check(PredictionLog.stable(1, 500));
        assertThat(passed.exit()).isZero();
        assertThat(passed.out()).contains("probability = probability", "Verdict: PASS");
        assertThat(out()).isDirectoryContaining("glob:**/junit.xml").isDirectoryContaining("glob:**/report.html");

        assertThat(check(PredictionLog.drifting(1, 500, 0, 5)).exit()).isEqualTo(1);
        assertThat(check(PredictionLog.stable(1, 10)).exit()).isEqualTo(3);

        PredictionLog.drifting(1, 500, 0, 5).write(folder.resolve("predictions.csv"));
        Path gate = Files.writeString(
                folder.resolve("gate.yaml"),
                "data: {predictions: predictions.csv}\nmonitors: [{type: calibration-cusum, onAlarm: warn}]");
        assertThat(Run.of("check", gate, "--out", out()).exit()).isZero();
        assertThat(Run.resultIn(out()).verdict()).isEqualTo(Verdict.WARN);
    }

    @Test
    void shouldNotLeaveAnEarlierPassBehindAnError() {
        check(PredictionLog.stable(1, 500));

        Run run = check(PredictionLog.stable(1, 500).with("probability", 7, "1.5"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).startsWith("Error: ").contains("line 9", "1.5");
        assertThat(out().resolve("result.json")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chek a.yaml",
                "check",
                "check a.yaml --sate b",
                "reset a.yaml --state b",
                "rollback churn",
                "simulate a.csv --runs 0",
                "init absent.csv"
            })
    void shouldExplainWrongArgumentsWithoutAStackTrace(String arguments) {
        Run run = Run.of((Object[]) arguments.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("Error: ").doesNotContain("\tat ");
    }

    @Test
    void shouldExplainAPathThatTheSystemCannotName() {
        assertThat(Run.of("check", "a\0.csv", "--out", out()).err())
                .hasLineCount(1)
                .contains("is not a valid path");
    }

    @Test
    void shouldGoFromAlarmThroughProposalAndResetToQuiet() throws IOException {
        PredictionLog log = PredictionLog.drifting(1, 12_000, 2000, 2);
        Path gate = Files.writeString(folder.resolve("gate.yaml"), "data:\n  predictions: predictions.csv\n");
        Path state = folder.resolve("state");
        IntFunction<Run> night = rows -> {
            log.slice(0, rows).write(folder.resolve("predictions.csv"));
            return Run.of("check", gate, "--state", state, "--out", out());
        };
        assertThat(night.apply(2000).exit()).isZero();
        assertThat(night.apply(6000).exit()).isEqualTo(1);
        Calibration proposed = Run.resultIn(out()).recalibration().fit();
        // With 4,000 rows the standard error of δ is about 0.08.
        assertThat(proposed.delta()).isCloseTo(2, within(0.25));

        assertThat(Run.of("reset", gate, "--state", state, "--reason", "Prices rose", "--by", "validator")
                        .out())
                .contains("calibration-cusum", "6,000");
        assertThat(Run.of("recalibrate", gate, "--state", state, "--out", folder.resolve("map"))
                        .exit())
                .isZero();
        assertThat(Run.resultIn(folder.resolve("map")).recalibration().fit()).isEqualTo(proposed);
        Files.writeString(gate, "  recalibration: map/recalibration.json\n", StandardOpenOption.APPEND);

        assertThat(night.apply(12_000).exit()).isZero();
        assertThat(Run.resultIn(out()).calibration().delta()).isCloseTo(1, within(0.15));
        assertThat(Files.readString(out().resolve("report.html"))).contains("Prices rose", "validator");
    }

    @Test
    void shouldNotApplyAMapFromWhereTheNextProposalGoes() throws IOException {
        check(PredictionLog.drifting(1, 500, 0, 5));
        Path gate = Files.writeString(
                folder.resolve("gate.yaml"),
                "data: {predictions: predictions.csv, recalibration: ./out/recalibration.json}");

        assertThat(Run.of("check", gate, "--out", out()).err()).contains("Copy that file");
        assertThat(out().resolve("recalibration.json")).exists();
    }

    @Test
    void shouldWriteAStarterGateFileThatChecksAndIsNeverOverwritten() throws IOException {
        Path table = PredictionLog.stable(1, 300).write(folder.resolve("my scores #1.csv"));
        Path gate = folder.resolve("gate.yaml");

        assertThat(Run.of("init", table, "--out", gate).out()).doesNotContain("To settle");
        assertThat(gate).content().contains("# segments: [region]", "probability: probability", "# requirements:");
        assertThat(Run.of("check", gate, "--out", out()).exit()).isZero();
        assertThat(Run.of("init", table, "--out", gate).err()).contains("already exists");

        Files.writeString(gate, Files.readString(gate).replaceAll("(?m)^# (segments|monitors|requirements|  )", "$1"));
        Run.of("check", gate, "--out", out());
        assertThat(Run.resultIn(out()).segments()).hasSize(2);
        assertThat(Run.resultIn(out()).requirements()).hasSize(1);
    }

    @Test
    void shouldAskInTheStarterGateFileWhatTheTableLeavesOpen() throws IOException {
        Path table = Files.writeString(
                folder.resolve("two.csv"), "a,b,label\n" + "0.2,0.3,stay\n0.7,0.6,churn\n".repeat(40));
        Path gate = folder.resolve("gate.yaml");

        assertThat(Run.of("init", table, "--out", gate).out())
                .contains("which column is the probability?", "which outcome");
        assertThat(Run.of("check", gate, "--out", out()).exit()).isEqualTo(2);

        Files.writeString(
                gate,
                Files.readString(gate)
                        .replace("# probability: b", "probability: b")
                        .replace("# positive: churn", "positive: churn"));
        Run.of("check", gate, "--out", out());
        assertThat(Run.resultIn(out()).metrics()).containsEntry("accuracy", 1.0);
    }

    @Test
    void shouldTellHowSoonADriftWouldBeDetected() {
        Path table = PredictionLog.stable(1, 300).without("outcome").write(folder.resolve("predictions.csv"));

        assertThat(Run.of("simulate", table, "--delta", "3", "--runs", "10").out())
                .containsPattern("odds x 3 +(\\d+)/\\1 +\\d{2,3} rows");
        assertThat(Run.of("simulate", table, "--delta", "1", "--runs", "10", "--rows", "500")
                        .out())
                .containsPattern("no drift .*not reached");
        assertThat(Run.of("simulate", table, "--shift", "1").err()).contains("drift by --delta and --gamma");
        assertThat(Run.of("simulate", table, "--gamma", "0").err()).contains("--gamma and --spread above 0");
    }

    @Test
    void shouldSimulateAShiftOfAValueSeries() throws IOException {
        Files.writeString(
                folder.resolve("series.csv"),
                new Random(1)
                        .doubles(200)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining("\n", "value\n", "\n")));
        Path gate = Files.writeString(
                folder.resolve("gate.yaml"),
                "data: {predictions: series.csv}\nmonitors: [{type: relevant-deviation, metric: value, tolerance: 0.05, baseline: 100}]");

        assertThat(Run.of("simulate", gate, "--shift", "-2", "--runs", "10", "--after", "200", "--rows", "300")
                        .out())
                .containsPattern("shift of -2 s.d. +(\\d+)/\\1 +\\d{1,2} rows");
    }

    @Test
    void shouldNotStartANewChartForEachDaysFileName() throws IOException {
        PredictionLog log = PredictionLog.drifting(1, 600, 0, 5);
        Path state = folder.resolve("state");
        Path tuesday = log.slice(590, 600).write(folder.resolve("tuesday.csv"));
        Run.of("check", log.slice(0, 590).write(folder.resolve("monday.csv")), "--state", state, "--out", out());

        assertThat(Run.of("check", tuesday, "--state", state, "--out", out()).err())
                .contains("'tuesday'", "'monday'", "--name");
        assertThat(Run.of("check", tuesday, "--state", state, "--out", out(), "--name", "monday")
                        .exit())
                .isEqualTo(1);
        assertThat(Run.resultIn(out()).rows().used()).isEqualTo(600);
        assertThat(Run.of("reset", tuesday, "--state", state, "--name", "monday", "--reason", "Known")
                        .out())
                .contains("Acknowledged");
        assertThat(Run.of("check", tuesday, "--state", state, "--out", out(), "--name", "other")
                        .err())
                .contains("a new one starts");
    }

    @Test
    void shouldChangeNothingWhenTheOutputsCannotBeWritten() throws IOException {
        Path table = PredictionLog.stable(1, 100).write(folder.resolve("predictions.csv"));
        Files.createFile(out());

        assertThat(Run.of("check", table, "--state", folder.resolve("state"), "--out", out())
                        .err())
                .contains("Cannot write the reports");
        assertThat(folder.resolve("state")).doesNotExist();
    }
}
