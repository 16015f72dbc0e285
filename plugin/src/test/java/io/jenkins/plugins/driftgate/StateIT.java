package io.jenkins.plugins.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hudson.FilePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.driftgate.Gate;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;
import org.junit.jupiter.api.Test;

class StateIT {
    private static final PredictionLog STREAM = PredictionLog.drifting(2, 6000, 1500, 2);
    private static final String GATE = "name: churn\ndata:\n  predictions: rows.csv\n";
    private static final String NIGHTLY = "node('%s') { driftGate config: 'gate.yaml', keepState: true%s }";

    private final RunningJenkins jenkins = RunningJenkins.get();

    private static TestJob nightly(String name, PredictionLog rows) {
        return TestJob.pipeline(name, NIGHTLY.formatted("first", ""))
                .write("gate.yaml", GATE)
                .write("rows.csv", rows);
    }

    @Test
    void shouldGoFromAlarmToQuietInACronJob() {
        TestJob job = TestJob.pipeline("churn-nightly", """
                pipeline {
                    agent { label 'first' }
                    triggers { cron('* * * * *') }
                    stages { stage('Gate') { steps { driftGate config: 'gate.yaml', keepState: true } } }
                }""")
                .write("gate.yaml", GATE)
                .write("rows.csv", STREAM.slice(0, 1500));
        try (var pages = new Pages("validator")) {
            job.build().is("SUCCESS");
            job.write("rows.csv", STREAM.slice(1500, 4000));
            TestJob.Build alarm = job.finished(job.nextNumber()).is("FAILURE");
            assertThat(alarm.log()).contains("Started by timer");
            String map = jenkins.as("validator")
                    .get(alarm.path() + "driftgate-churn/download/recalibration.json")
                    .body();
            assertThat(JsonParser.parseString(map)
                            .getAsJsonObject()
                            .get("delta")
                            .getAsDouble())
                    .isCloseTo(2, within(0.3));

            pages.open(job.path()).look("job-alarm");
            pages.find(".dg-acknowledge [name=reason]").sendKeys("Prices rose; <b>map</b> applied");
            pages.submit(pages.control("Acknowledge"));
            assertThat(pages.text())
                    .contains("validator", "Prices rose; <b>map</b> applied")
                    .doesNotContain("In alarm");
            job.write("recalibration.json", map)
                    .write("gate.yaml", GATE + "  recalibration: recalibration.json\n")
                    .write("rows.csv", STREAM.slice(4000, 6000));
            int next = job.nextNumber();
            pages.look("job-acknowledged");
            pages.open(alarm.path()).look("build");
            pages.open(alarm.path() + "driftgate-churn/").look("report");
            pages.resize(420);
            pages.look("report-narrow");
            assertThat(pages.evaluate("return document.documentElement.scrollWidth"))
                    .isEqualTo(420L);

            TestJob.Build quiet = job.finished(next).is("SUCCESS");
            assertThat(quiet.log()).contains("Started by timer", "Acknowledged: by validator");
            assertThat(quiet.usedRows("churn")).isEqualTo(6000);
        } finally {
            job.disable();
        }
    }

    @Test
    void shouldContinueOneChartAcrossAgentsDiscardedBuildsAndARestart() throws Exception {
        TestJob job = nightly("continues", STREAM.slice(0, 700));
        TestJob.Build discarded = job.build().is("SUCCESS");
        jenkins.as("admin").post(discarded.path() + "doDelete");
        assertThat(jenkins.as("admin").get(discarded.path()).statusCode()).isEqualTo(404);
        new FilePath(job.file("gate.yaml").getParent().toFile()).deleteRecursive();

        Files.writeString(job.file("second", "gate.yaml"), GATE);
        STREAM.slice(700, 1400).write(job.file("second", "rows.csv"));
        TestJob.Build before =
                job.script(NIGHTLY.formatted("second", "")).build().is("SUCCESS");
        JsonObject shown = before.gate("churn");

        jenkins.restart();

        assertThat(before.gate("churn")).isEqualTo(shown);
        assertThat(jenkins.as("reader").get(before.path() + "driftgate-churn/").body())
                .contains("dg-plot");
        assertThat(jenkins.script("print io.jenkins.plugins.driftgate.server.MlflowServers.get().servers*.name"))
                .isEqualTo("[open, secured]");
        STREAM.slice(1400, 3000).write(job.file("second", "rows.csv"));
        job.build().is("FAILURE");
        job.write("rows.csv", STREAM.slice(0, 3000));
        GateResult whole =
                Gate.parse(GATE, "gate.yaml", job.file("rows.csv").getParent()).check();
        GateResult pieces = ResultJson.read(Files.readString(job.file("second", "driftgate-out/churn/result.json")));
        assertThat(pieces.monitors())
                .isEqualTo(ResultJson.read(ResultJson.write(whole)).monitors());
    }

    @Test
    void shouldLetOnlyThoseWithThePermissionReset() {
        TestJob job = nightly("guarded", STREAM.slice(0, 3000));
        job.build().is("FAILURE");
        String button = job.path() + "driftgate/acknowledge";

        assertThat(jenkins.as("reader").get(job.path()).body())
                .contains("In alarm")
                .doesNotContain(button);
        assertThat(jenkins.as("reader")
                        .post(button, "gate", "churn", "reason", "why not")
                        .statusCode())
                .isEqualTo(403);
        assertThat(jenkins.as("validator")
                        .get(button + "?gate=churn&reason=link")
                        .statusCode())
                .isEqualTo(404);
        assertThat(jenkins.as("validator")
                        .post(button, "gate", "churn", "reason", " ")
                        .body())
                .contains("needs a name and a reason");
        job.script(NIGHTLY.formatted("first", ", reset: 'Known cause'"));
        assertThat(job.finished(job.start("reader")).is("FAILURE").log()).contains("The reset is ignored");

        assertThat(job.finished(job.start("validator")).is("UNSTABLE").log())
                .contains("Acknowledged: by validator", "Known cause");
        assertThat(job.write("rows.csv", STREAM.slice(3000, 6000))
                        .build()
                        .is("FAILURE")
                        .log())
                .contains("has served once");
    }

    @Test
    void shouldLoseNoRowsOfTwoChecksAtOnce() {
        TestJob job = TestJob.pipeline("at-once", """
                def check = { agent -> node(agent) { driftGate predictions: 'rows.csv', keepState: true } }
                parallel a: { check('first') }, b: { check('second') }""").write("rows.csv", STREAM.slice(0, 700));
        STREAM.slice(700, 1400).write(job.file("second", "rows.csv"));

        TestJob.Build build = job.build().is("SUCCESS");

        assertThat(List.of(build.usedRows("gate"), build.usedRows("gate-2"))).containsExactlyInAnyOrder(700L, 1400L);
    }

    @Test
    void shouldNotStartAfreshWhenACleanupRemovesTheAgentsCopy() throws IOException {
        MlflowServer mlflow = MlflowServer.shared();
        TestJob job = nightly("cleaned", STREAM.slice(0, 700));
        job.build().is("SUCCESS");
        Path chart = job.folder().resolve("driftgate/state/churn/chart.state");
        byte[] saved = Files.readAllBytes(chart);
        String run = mlflow.logFile("rows.csv", STREAM.slice(700, 1400).write(job.file("rows.csv")));
        var copies =
                new FilePath(jenkins.workspaces("first").resolve("cleaned@tmp").toFile());

        try (FaultyProxy proxy = FaultyProxy.before(mlflow.url())) {
            proxy.inject(
                    "runs/get",
                    1,
                    Fault.after(() -> RunningJenkins.unchecked(() -> {
                        copies.deleteRecursive();
                        return null;
                    })));
            job.script("withEnv(['MLFLOW_TRACKING_URI=" + proxy.url() + "']) { "
                    + NIGHTLY.formatted("first", ", predictions: 'runs:/" + run + "/rows.csv'") + " }");

            assertThat(job.build().is("FAILURE").log()).contains("was removed during the check");
        }
        assertThat(chart).hasBinaryContent(saved);
    }

    @Test
    void shouldFailRatherThanLoseOrIgnoreTheState() throws IOException {
        TestJob job = nightly("fragile", STREAM.slice(0, 700));
        job.build().is("SUCCESS");
        Path chart = job.folder().resolve("driftgate/state/churn/chart.state");
        byte[] saved = Files.readAllBytes(chart);
        job.write("rows.csv", STREAM.slice(700, 1400));

        job.script(NIGHTLY.formatted("first", ", dryRun: true")).build().is("SUCCESS");
        assertThat(chart).hasBinaryContent(saved);

        Path obstacle = Files.createDirectories(chart.resolveSibling("chart.state.tmp/obstacle"));
        job.script(NIGHTLY.formatted("first", ", propagate: false"));
        assertThat(job.build().is("FAILURE").log()).contains("ERROR: Cannot save the state with the job");
        assertThat(chart).hasBinaryContent(saved);
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());

        Files.write(chart, Arrays.copyOf(saved, 20));
        assertThat(job.build().is("FAILURE").log()).contains(chart.toString());
        assertThat(jenkins.as("reader").get(job.path()).body()).contains("jenkins-alert-danger");

        Files.write(chart, saved);
        assertThat(job.build().is("SUCCESS").usedRows("churn")).isEqualTo(1400);
        assertThat(jenkins.workspaces("first").resolve("fragile@tmp")).isEmptyDirectory();
    }
}
