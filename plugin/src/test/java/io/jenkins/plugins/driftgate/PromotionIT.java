package io.jenkins.plugins.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromotionIT {
    private static final String GATE = "{name: churn, requirements: [{metric: accuracy, atLeast: 0.6}]}";

    private final RunningJenkins jenkins = RunningJenkins.get();
    private final MlflowServer mlflow = MlflowServer.shared();

    @TempDir
    Path folder;

    private String register(MlflowServer server, String model, PredictionLog rows) {
        return server.register(model, server.logFile("predictions.csv", rows.write(folder.resolve("rows.csv"))));
    }

    @Test
    void shouldPromoteOnPassOnlyAndNotInADryRun() {
        mlflow.setAlias("churn", "challenger", register(mlflow, "churn", PredictionLog.stable(1, 1500)));
        String script = """
                node('first') {
                    def result = driftGate config: 'gate.yaml', model: 'models:/churn@challenger', promoteTo: 'champion'%s
                    echo "promoted=${result.writeBack.promoted}"
                }""";
        TestJob job =
                TestJob.pipeline("promotes", script.formatted(", dryRun: true")).write("gate.yaml", GATE);

        assertThat(job.build().is("SUCCESS").log()).contains("promoted=false");
        assertThat(mlflow.alias("churn", "champion")).isEmpty();
        assertThat(mlflow.versionTags("churn", "1")).isEmpty();

        TestJob.Build build = job.script(script.formatted("")).build().is("SUCCESS");
        assertThat(build.log()).contains("promoted=true");
        assertThat(mlflow.alias("churn", "champion")).contains("1");
        assertThat(mlflow.versionTags("churn", "1")).containsEntry("driftgate.buildUrl", jenkins.url() + build.path());

        mlflow.setAlias("churn", "challenger", register(mlflow, "churn", PredictionLog.drifting(2, 1500, 0, 4)));
        job.build().is("FAILURE");
        assertThat(mlflow.alias("churn", "champion")).contains("1");
        assertThat(mlflow.versionTags("churn", "2")).containsEntry("driftgate.verdict", "FAIL");
    }

    @Test
    void shouldCompareWithANamedChampionAndWriteBackFromAFreestyleJob() {
        String model = MlflowServer.uniqueName("freestyle");
        register(mlflow, model, PredictionLog.stable(1, 1500).with("probability", row -> "0.5"));
        register(mlflow, model, PredictionLog.stable(1, 1500));
        TestJob job =
                TestJob.create(model, """
                <project><canRoam>true</canRoam><builders><io.jenkins.plugins.driftgate.step.DriftGateBuilder><gate>
                  <config>gate.yaml</config>
                  <model>models:/${JOB_NAME}/2</model>
                  <champion>models:/${JOB_NAME}/1</champion>
                  <writeBack>true</writeBack>
                </gate></io.jenkins.plugins.driftgate.step.DriftGateBuilder></builders></project>""").write("gate.yaml", "requirements: [{metric: brier, championMargin: 0.01}]");

        assertThat(job.build().is("SUCCESS").log()).contains("against " + model + " version 1");
        assertThat(mlflow.versionTags(model, "2")).containsEntry("driftgate.verdict", "PASS");
    }

    @Test
    void shouldUseCredentialsOfJenkinsOrOfAFolderAndShowThemNowhere() throws IOException {
        MlflowServer secured = MlflowServer.withBasicAuth();
        register(secured, "guarded", PredictionLog.stable(1, 600));
        TestJob.create("team", "<com.cloudbees.hudson.plugins.folder.Folder/>");
        assertThat(jenkins.script("""
                import com.cloudbees.plugins.credentials.CredentialsProvider
                import com.cloudbees.plugins.credentials.domains.Domain
                import com.cloudbees.plugins.credentials.impl.UsernamePasswordCredentialsImpl
                def store = CredentialsProvider.lookupStores(Jenkins.get().getItem('team')).first()
                print store.addCredentials(Domain.global(), new UsernamePasswordCredentialsImpl(null, 'team-login', '', '%s', '%s'))
                """.formatted(MlflowServer.USER, MlflowServer.PASSWORD)))
                .isEqualTo("true");
        String script = "node('first') { driftGate model: 'models:/guarded/1', server: 'secured', writeBack: true%s }";
        String own = script.formatted(", credentialsId: 'team-login'");

        TestJob.Build global =
                TestJob.pipeline("global-login", script.formatted("")).build().is("SUCCESS");
        TestJob.pipeline("team/inside", own).build().is("SUCCESS");
        assertThat(TestJob.pipeline("outside", own).build().is("FAILURE").log())
                .contains("no credentials 'team-login'");

        String page = jenkins.as("admin").get(global.path() + "driftgate-gate/").body();
        assertThat(page).contains("https://mlflow.example.com/");
        String[] secrets = {
            MlflowServer.PASSWORD,
            Base64.getEncoder()
                    .encodeToString((MlflowServer.USER + ":" + MlflowServer.PASSWORD).getBytes(StandardCharsets.UTF_8)),
            RunningJenkins.WEBHOOK_SECRET
        };
        assertThat(page + jenkins.as("admin").get("manage/configure").body() + jenkins.logs())
                .doesNotContain(secrets);
        for (Path tree : List.of(jenkins.home().resolve("jobs"), jenkins.workspaces("first"))) {
            try (Stream<Path> files = Files.walk(tree)) {
                assertThat(files.filter(Files::isRegularFile))
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(file)
                                .content(StandardCharsets.ISO_8859_1)
                                .doesNotContain(secrets));
            }
        }
    }

    @Test
    void shouldPreferTheServerInTheBuildsVariables() {
        register(MlflowServer.withBasicAuth(), "by-variables", PredictionLog.stable(1, 600));
        TestJob job = TestJob.pipeline(
                "variables", """
                node('first') {
                    withEnv(['MLFLOW_TRACKING_URI=%s']) {
                        withCredentials([usernamePassword(credentialsId: 'mlflow-login',
                                usernameVariable: 'MLFLOW_TRACKING_USERNAME', passwordVariable: 'MLFLOW_TRACKING_PASSWORD')]) {
                            driftGate model: 'models:/by-variables/1'
                        }
                    }
                }""".formatted(MlflowServer.withBasicAuth().url()));

        assertThat(job.build().is("SUCCESS").usedRows("gate")).isEqualTo(600);
    }

    @Test
    void shouldSendATokenThroughJenkinsProxyFromAnAgent() {
        register(mlflow, "proxied", PredictionLog.stable(1, 600));
        TestJob job = TestJob.pipeline(
                "proxied", "node('first') { driftGate model: 'models:/proxied/1', credentialsId: 'mlflow-token' }");
        try (FaultyProxy proxy = FaultyProxy.before(mlflow.url())) {
            jenkins.script("Jenkins.get().proxy = new hudson.ProxyConfiguration('127.0.0.1', " + proxy.port() + ")");
            job.build().is("SUCCESS");

            assertThat(proxy.requests("predictions.csv"))
                    .isNotEmpty()
                    .allSatisfy(request -> assertThat(request.headers().getFirst("Authorization"))
                            .isEqualTo("Bearer " + RunningJenkins.LOGIN));
        } finally {
            jenkins.script("Jenkins.get().proxy = null");
        }
    }

    @Test
    void shouldRunTheExamples() throws IOException {
        Path examples = RunningJenkins.PROJECT.resolve("examples");
        mlflow.python("""
                import runpy
                try:
                    runpy.run_path(args[0], run_name="__main__")
                finally:
                    mlflow.set_experiment(experiment_id="0")
                """, examples.resolve("train.py").toString());
        Map<String, TestJob> jobs = new HashMap<>();
        for (String name : List.of("promotion", "nightly")) {
            jobs.put(
                    name,
                    TestJob.pipeline("example-" + name, Files.readString(examples.resolve(name + "/Jenkinsfile")))
                            .write(
                                    "examples/" + name + "/gate.yaml",
                                    Files.readString(examples.resolve(name + "/gate.yaml"))));
        }

        jobs.get("promotion").build().is("SUCCESS");
        assertThat(mlflow.alias("breast-cancer", "champion")).contains("2");
        assertThat(jobs.get("promotion").folder().resolve("config.xml"))
                .content()
                .contains("RegistryTrigger");

        TestJob.Build night = jobs.get("nightly").build().is("SUCCESS");
        assertThat(night.log()).contains("breast-cancer version 2");
        assertThat(jobs.get("nightly").folder().resolve("driftgate/state/breast-cancer-nightly/current"))
                .exists();
        try (var pages = new Pages("reader")) {
            pages.open(jobs.get("promotion").path() + "1/").look("promotion-build");
            assertThat(pages.text()).contains("PASS", "champion");
            pages.click("Driftgate: breast-cancer");
            pages.awaitText("Requirements");
            pages.look("promotion-report");

            // Jenkins' policy for archived files blocks the report's style sheet, and says so on the console.
            pages.open(jobs.get("promotion").path() + "1/artifact/driftgate-out/breast-cancer/report.html")
                    .picture("archived-report");
            assertThat(pages.find("h1").getText()).contains("PASS");
            assertThat(pages.find("svg.dg-plot").getSize().getWidth()).isGreaterThan(200);
        }
        jobs.values().forEach(TestJob::disable);
    }
}
