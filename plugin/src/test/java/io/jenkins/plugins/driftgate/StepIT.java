package io.jenkins.plugins.driftgate;

import static io.jenkins.plugins.driftgate.RunningJenkins.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.driftgate.Gate;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.fixtures.RealData;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepIT {
    private static final PredictionLog STABLE = PredictionLog.stable(1, 600);
    private static final PredictionLog DRIFTING = PredictionLog.drifting(2, 3000, 1500, 2);

    private final RunningJenkins jenkins = RunningJenkins.get();

    @Test
    void shouldPassHockeyAndFailForeclosureFromMlflow() {
        MlflowServer mlflow = MlflowServer.shared();
        String hockey = mlflow.logFile("games.csv", RealData.file("hockey_2020_21.csv"));
        String foreclosure = mlflow.logFile("loans.csv", RealData.file("foreclosure_2010.csv"));
        String script = "node('first') { driftGate config: 'gate.yaml', predictions: 'runs:/%s' }";
        TestJob job = TestJob.pipeline("real-data", script.formatted(hockey + "/games.csv"))
                .write("gate.yaml", "data: {columns: {probability: x, outcome: y}}");

        TestJob.Build green = job.build().is("SUCCESS");
        TestJob.Build red =
                job.script(script.formatted(foreclosure + "/loans.csv")).build().is("FAILURE");

        assertThat(green.gate("gate")
                        .getAsJsonObject("calibration")
                        .get("delta")
                        .getAsDouble())
                .isCloseTo(0.945385, within(1e-6));
        assertThat(red.log()).contains("ALARM", "ERROR: The gate 'gate' ended in FAIL.");
        try (var pages = new Pages("reader")) {
            for (TestJob.Build build : List.of(green, red)) {
                pages.open(build.path()).submit(pages.find(".dg-summary a"));
                assertThat(pages.find(".dg-card svg.dg-plot").getSize().getWidth())
                        .isGreaterThan(200);
                pages.look("real-data-" + build.result());
            }
        }
    }

    @Test
    void shouldReturnFiguresToTheSandboxAndLetThePipelineDecide() {
        TestJob job = TestJob.pipeline("decides", """
                node('first') {
                    def result = driftGate config: 'gates/churn.yaml', predictions: 'today.csv', propagate: false
                    sleep time: 1, unit: 'MILLISECONDS'
                    def alarm = result.monitors.find { it.status == 'ALARM' }
                    echo "got ${result.verdict} ${result.rows.used} ${result.metrics.brier < 0.5} ${alarm.alarm.row > 1500} ${result.writeBack?.promoted}"
                    archiveArtifacts "${result.outputDir}/*"
                }""")
                .write("gates/churn.yaml", "segments: [region]")
                .write("today.csv", DRIFTING);

        TestJob.Build build = job.build().is("SUCCESS");

        assertThat(build.log()).contains("got FAIL 3000 true true null");
        assertThat(jenkins.as("reader").json(build.path()).get("artifacts").toString())
                .contains("driftgate-out/churn/result.json", "junit.xml", "report.html", "recalibration.json");
        assertThat(jenkins.as("reader")
                        .get(build.path() + "driftgate-churn/download/result.json")
                        .body())
                .isEqualTo(
                        RunningJenkins.unchecked(() -> Files.readString(job.file("driftgate-out/churn/result.json"))));
        assertThat(jenkins.as("reader")
                        .get(build.path() + "driftgate-churn/api/json?tree=verdict,rows[used]")
                        .body())
                .contains("\"verdict\":\"FAIL\"", "\"used\":3000")
                .doesNotContain("monitors");
        assertThat(job.folder().resolve("builds/1/build.xml"))
                .content()
                .contains("<verdict>FAIL")
                .doesNotContain("changepoint");
    }

    @Test
    void shouldGiveInlineSettingsTheResultOfTheirGateFile() {
        String file = """
                name: churn
                data: {predictions: rows.csv, columns: {time: timestamp}, invalidRows: skip}
                segments: [region]
                falseAlarm: 0.01
                monitors:
                  - {type: calibration-cusum, alternatives: [{delta: 2}], onAlarm: warn}
                  - {type: pit, onAlarm: warn}
                  - {type: relevant-deviation, metric: accuracy, tolerance: 0.1, per: 10}
                  - {type: score-cusum, batch: 20, limits: martingale, onAlarm: warn}
                  - {type: bayesian-changepoint, draws: 100, onAlarm: warn}
                requirements: [{metric: accuracy, atLeast: 0.6}]
                """;
        TestJob job = TestJob.pipeline("inline", """
                pipeline {
                    agent { label 'first' }
                    stages { stage('Gate') { steps {
                        driftGate name: 'churn', predictions: 'rows.csv', columns: [time: 'timestamp'], invalidRows: 'skip',
                            segments: ['region'], falseAlarm: 0.01,
                            monitors: [
                                calibrationCusum(alternatives: [[delta: 2]], onAlarm: 'warn'),
                                pit(onAlarm: 'warn'),
                                relevantDeviation(metric: 'accuracy', tolerance: 0.1, per: 10),
                                scoreCusum(batch: 20, limits: 'martingale', onAlarm: 'warn'),
                                bayesianChangepoint(draws: 100, onAlarm: 'warn')],
                            requirements: [[metric: 'accuracy', atLeast: 0.6]]
                    } } }
                }""").write("rows.csv", DRIFTING);

        job.build().is("UNSTABLE");

        GateResult expected =
                Gate.parse(file, "gate.yaml", job.file("rows.csv").getParent()).check();
        assertThat(expected.verdict()).isEqualTo(Verdict.WARN);
        assertThat(job.file("driftgate-out/churn/result.json")).hasContent(ResultJson.write(expected));
    }

    @Test
    void shouldBeUnstableOnTooFewRowsAlsoOnTheController() {
        TestJob job = TestJob.pipeline("few", """
                node('built-in') {
                    writeFile file: 'rows.csv', text: 'probability,outcome\\n0.2,0\\n0.7,1\\n'
                    driftGate config: 'rows.csv'
                }""");

        assertThat(job.build().is("UNSTABLE").log()).contains("Verdict: INCONCLUSIVE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            config: 'typo.yaml'                                         | typo.yaml, line 1: 'falseAlarms' is an unknown key
            config: 'absent.yaml'                                       | absent.yaml
            config: 'rows.csv', dryrun: true                            | 'dryrun' is an unknown argument. Did you mean 'dryRun'?
            predictions: 'rows.csv', monitors: [pit(onAlarms: 'warn')]  | Did you mean 'onAlarm'?
            config: 'rows.csv', dryRun: params.ABSENT                   | 'dryRun' is 'null', but must be true or false
            predictions: 'rows.csv', falseAlarm: 2                      | 'falseAlarm' is '2', but must be
            config: 'rows.csv', seed: 3                                 | both a gate file and inline settings (seed)
            name: 'empty'                                               | There is nothing to check
            config: 'rows.csv', server: 'other'                         | no MLflow server named 'other'
            config: 'rows.csv', credentialsId: 'mlflow-webhook'         | no credentials 'mlflow-webhook'
            config: 'rows.csv', reset: 'why'                            | Set keepState
            config: 'rows.csv', keepState: true                         | needs a 'name'
            """)
    void shouldFailWithOneMessageEvenWhereThePipelineDecides(String arguments, String message) {
        TestJob job = TestJob.pipeline(
                        MlflowServer.uniqueName("error"),
                        "node('first') { driftGate " + arguments + ", propagate: false }")
                .write("typo.yaml", "falseAlarms: 0.1")
                .write("rows.csv", STABLE);

        assertThat(job.build().is("FAILURE").log().lines().filter(line -> line.startsWith("ERROR: ")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void shouldLeaveNoEarlierPassInTheWorkspaceAfterAnError() {
        String gate = "name: churn # not the file's\ndata: {predictions: rows.csv}\n";
        TestJob job = TestJob.pipeline("stale", "node('first') { driftGate config: 'gate.yaml' }")
                .write("gate.yaml", gate)
                .write("rows.csv", STABLE);
        job.build().is("SUCCESS");
        assertThat(job.file("driftgate-out/churn/result.json")).exists();

        job.write("rows.csv", STABLE.with("probability", 7, "oops")).build().is("FAILURE");

        assertThat(job.file("driftgate-out/churn/result.json")).doesNotExist();
        assertThat(job.file("driftgate-out/churn/junit.xml")).content().contains("oops");
        assertThat(jenkins.as("reader").get(job.path()).body()).contains("failed without one");

        job.write("rows.csv", STABLE).build().is("SUCCESS");
        job.write("gate.yaml", gate + "segments: [").build().is("FAILURE");
        assertThat(job.file("driftgate-out/churn/result.json")).doesNotExist();
    }

    @Test
    void shouldRunGatesInParallelOnTwoAgentsAndReadParquet() {
        TestJob job = TestJob.pipeline("parallel", """
                parallel a: { node('first') { driftGate config: 'rows.csv', name: 'a' } },
                         b: { node('second') { driftGate config: 'rows.parquet', name: 'b' } },
                         again: { node('first') { ws('workspace/parallel/again') { driftGate config: 'rows.csv', name: 'a' } } }""")
                .write("rows.csv", STABLE)
                .write("again/rows.csv", STABLE.slice(0, 300));
        MlflowServer.shared()
                .python(
                        "import pandas; pandas.read_csv(args[0]).head(500).to_parquet(args[1])",
                        job.file("rows.csv").toString(),
                        job.file("second", "rows.parquet").toString());

        TestJob.Build build = job.build().is("SUCCESS");

        assertThat(build.usedRows("b")).isEqualTo(500);
        assertThat(List.of(build.usedRows("a"), build.usedRows("a-2"))).containsExactlyInAnyOrder(600L, 300L);
    }

    @Test
    void shouldStopComputingOnTheAgentWhenAborted() {
        TestJob job = TestJob.pipeline("aborted", """
                node('first') {
                    driftGate predictions: 'rows.csv', keepState: true,
                        monitors: [calibrationCusum(limits: 'monte-carlo', paths: 100000)]
                }""").write("rows.csv", PredictionLog.stable(3, 400_000));
        int number = job.start("admin");
        await(
                "the console shows progress",
                () -> isComputing() && job.log(number).contains("[gate] Monitoring: "));

        long asked = System.nanoTime();
        jenkins.as("admin").post(job.path() + number + "/stop");
        await("the agent stops", () -> !isComputing());

        // Left alone it would go on for minutes.
        assertThat(Duration.ofNanos(System.nanoTime() - asked)).isLessThan(Duration.ofSeconds(30));
        assertThat(job.log(number)).as("It stopped early").doesNotContainPattern("Monitoring: [5-9]\\d%");
        job.finished(number).is("ABORTED");
        job.script("node('first') { driftGate predictions: 'rows.csv', keepState: true }")
                .write("rows.csv", STABLE);
        assertThat(job.build().is("SUCCESS").usedRows("gate")).isEqualTo(600);
    }

    @Test
    void shouldBeRetriedOnAnotherAgentWhenItsOwnIsLost() {
        TestJob job = TestJob.pipeline("lost", """
                def attempts = [[agent: 'first', limits: 'monte-carlo'], [agent: 'second', limits: 'exact']]
                retry(count: 2, conditions: [agent()]) {
                    def attempt = attempts.remove(0)
                    node(attempt.agent) {
                        driftGate predictions: 'rows.csv', keepState: true,
                            monitors: [calibrationCusum(limits: attempt.limits, paths: attempts ? 100000 : null)]
                    }
                }""").write("rows.csv", PredictionLog.stable(3, 50_000));
        STABLE.write(job.file("second", "rows.csv"));
        int number = job.start("admin");
        await("the agent computes", this::isComputing);

        jenkins.script("Jenkins.get().getComputer('first').disconnect(null).get()");

        TestJob.Build build = job.finished(number).is("SUCCESS");
        assertThat(build.log()).contains("The agent was lost");
        assertThat(build.usedRows("gate")).isEqualTo(600);
        await(
                "the agent is back and idle",
                () -> jenkins.script("print Jenkins.get().getComputer('first').online")
                                .equals("true")
                        && !isComputing());
    }

    private boolean isComputing() {
        return jenkins.script("print Jenkins.get().getComputer('first').threadDump")
                .contains("org.driftgate.limit");
    }
}
