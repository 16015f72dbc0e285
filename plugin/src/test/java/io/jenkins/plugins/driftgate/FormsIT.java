package io.jenkins.plugins.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.driftgate.config.GatePart;
import org.driftgate.config.MonitorRegistry;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.state.GateFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class FormsIT {
    private static final String PACKAGE = "io.jenkins.plugins.driftgate.";

    private static Pages pages;
    private final RunningJenkins jenkins = RunningJenkins.get();

    @BeforeAll
    static void logIn() {
        RunningJenkins.get();
        pages = new Pages("admin");
    }

    @AfterAll
    static void quit() {
        if (pages != null) {
            pages.close();
        }
    }

    @Test
    void shouldConfigureValidateAndRunAFreestyleJob() {
        TestJob job = TestJob.create("clicked", "<project><canRoam>true</canRoam></project>")
                .write("rows.csv", PredictionLog.stable(1, 1500));
        pages.open(job.path() + "configure");
        pages.click("Build when a model changes in MLflow");
        pages.type("model", "clicked");
        pages.type("poll", "often");
        pages.awaitText("Write a schedule like");
        pages.type("poll", "H 3 * * *");
        pages.click("Add build step");
        pages.click("Check a model with Driftgate");
        pages.type("predictions", "rows.csv");
        pages.click("Continue the charts");
        pages.click(pages.find("a[helpURL$='/keepState']"));
        pages.awaitText("a row counts once");
        pages.click("More options");
        pages.type("name", "clicked");
        pages.choose("server", "secured");
        pages.choose("credentialsId", "admin");
        pages.click("Settings in place of a gate file");
        pages.type("segments", "[region]");
        pages.click("Add requirement");
        pages.choose("metric", "accuracy");
        pages.type("atLeast", "0.6");
        pages.click("Add monitor");
        pages.click("Relevant deviation");
        pages.type("tolerance", "much");
        pages.awaitText("'tolerance' is 'much', but must be");
        pages.click("Name the columns");
        pages.type("time", "timestamp");
        pages.click("Reading the data");
        pages.choose("invalidRows", "skip");
        pages.look("freestyle-form");
        pages.type("tolerance", "0.1");
        pages.submit(pages.control("Save"));
        String saved = jenkins.as("admin").get(job.path() + "config.xml").body();

        TestJob.Build build = job.build().is("SUCCESS");

        assertThat(saved)
                .contains(
                        "<server>secured<",
                        "<credentialsId>mlflow-login<",
                        "<poll>H 3 * * *<",
                        "<invalidRows>skip<",
                        "<time>timestamp<",
                        "<keepState>true<");
        assertThat(build.gate("clicked").toString()).contains("relevant-deviation", "region=EU", "\"MET\"");
        pages.open(job.path() + "configure");
        pages.await(
                "the lists are filled",
                () -> Boolean.TRUE.equals(pages.evaluate("return !document.querySelector('.select-ajax-pending')")));
        pages.submit(pages.control("Save"));
        assertThat(jenkins.as("admin").get(job.path() + "config.xml").body())
                .endsWith(saved.substring(saved.indexOf("<triggers>")));
        pages.look("freestyle-job");
    }

    @Test
    void shouldGenerateAShortSnippetThatRuns() {
        TestJob job = TestJob.pipeline("snippet", "").write("rows.csv", PredictionLog.stable(1, 600));
        pages.open(job.path() + "pipeline-syntax/");
        pages.awaitText("Files to archive");
        pages.find("select.dropdownList")
                .findElement(By.xpath("option[starts-with(., 'driftGate')]"))
                .click();
        pages.type("predictions", "rows.csv");
        pages.click("Settings in place of a gate file");
        pages.type("falseAlarm", "0.01");
        pages.click("Add monitor");
        pages.click("PIT monitor");
        pages.choose("onAlarm", "warn");
        pages.click("Generate Pipeline Script");
        pages.await(
                "the snippet shows",
                () -> !pages.find("#prototypeText").getDomProperty("value").isEmpty());
        String snippet = pages.find("#prototypeText").getDomProperty("value");
        pages.look("snippet");

        assertThat(snippet)
                .isEqualTo("driftGate falseAlarm: 0.01, monitors: [pit(onAlarm: 'warn')], predictions: 'rows.csv'");
        job.script("node('first') { " + snippet + " }").build().is("SUCCESS");
    }

    @Test
    void shouldTestAConnectionAndKeepTheServersOnSaving() {
        String before = exportedServers();
        pages.open("manage/configure");
        pages.await(
                "the lists are filled",
                () -> Boolean.TRUE.equals(pages.evaluate("return !document.querySelector('.select-ajax-pending')")));
        pages.choose("credentialsId", "- none -");
        pages.click("Test connection");
        pages.awaitText("401");
        pages.choose("credentialsId", "admin");
        pages.click("Test connection");
        pages.awaitText("Connected");
        pages.look("system-form");
        pages.submit(pages.control("Save"));

        assertThat(before)
                .contains("name: \"open\"", "webhookSecretId: \"mlflow-webhook\"", "credentialsId: \"mlflow-login\"");
        assertThat(exportedServers()).isEqualTo(before);
    }

    private String exportedServers() {
        return jenkins.as("admin")
                .post("manage/configuration-as-code/export")
                .body()
                .replaceAll("(?s).*\n  driftgate:(.*?)\n  \\w.*", "$1");
    }

    @Test
    void shouldRefuseAPasswordInAServersUrl() {
        String check = "descriptorByName/" + PACKAGE + "server.MlflowServer/testConnection";

        assertThat(jenkins.as("admin")
                        .post(check, "url", MlflowServer.shared().url().replace("//", "//me:hidden@"))
                        .body())
                .contains("Choose credentials instead")
                .doesNotContain("hidden");
    }

    @Test
    void shouldNeitherListCredentialsNorConnectForAUserWithoutPermission() {
        TestJob job = TestJob.pipeline("private", "");
        String server = "descriptorByName/" + PACKAGE + "server.MlflowServer/";
        List<String> lists = List.of(
                server + "fillCredentialsIdItems",
                server + "fillWebhookSecretIdItems",
                "descriptorByName/" + PACKAGE + "step.DriftGateStep/fillCredentialsIdItems",
                job.path() + "descriptorByName/" + PACKAGE + "step.DriftGateStep/fillCredentialsIdItems",
                job.path() + "descriptorByName/" + PACKAGE + "trigger.RegistryTrigger/fillCredentialsIdItems");

        for (String list : lists) {
            assertThat(jenkins.as("admin").post(list).body()).as(list).contains("\"mlflow-");
            assertThat(jenkins.as("reader").post(list).body())
                    .as(list)
                    .contains("\"values\"")
                    .doesNotContain("mlflow-");
        }
        String url = MlflowServer.shared().url();
        assertThat(jenkins.as("admin")
                        .post(server + "testConnection", "url", url)
                        .body())
                .contains("Connected");
        assertThat(jenkins.as("reader")
                        .post(server + "testConnection", "url", url)
                        .statusCode())
                .isEqualTo(403);
        assertThat(jenkins.as("admin").get(server + "testConnection?url=" + url).statusCode())
                .isEqualTo(404);
    }

    @Test
    void shouldKeepUsersTextAsText() {
        String name = "<img src=x> & \"größe\"";
        TestJob job = TestJob.pipeline("names", "node('first') { driftGate config: 'gate.yaml', keepState: true }")
                .write("gate.yaml", "{name: '" + name + "', segments: [region], data: {predictions: rows.csv}}")
                .write("rows.csv", PredictionLog.drifting(2, 3000, 1500, 3).with("region", row -> "<img src=y>"));
        TestJob.Build build = job.build().is("FAILURE");

        for (String page : List.of(
                job.path(),
                job.path() + "driftgate/",
                build.path(),
                build.path() + "console",
                build.path() + "driftgate-" + GateFolder.fileName(name) + "/")) {
            pages.open(page).awaitText("<img src=x>");
            assertThat(pages.evaluate("return document.querySelectorAll('img[src=x], img[src=y]').length"))
                    .as(page)
                    .isEqualTo(0L);
        }
        pages.open(job.path()).find(".dg-acknowledge [name=reason]").sendKeys("größe");
        pages.submit(pages.control("Acknowledge"));
        assertThat(pages.find(".dg-table").getText()).contains("größe");
        pages.open(build.path() + "console").look("console");
    }

    @Test
    void shouldOfferEveryKeyOfTheGateFileInline() {
        assertThat(inlineArguments("step.DriftGateStep"))
                .containsAll(keys(GatePart.top(), "data"))
                .containsAll(keys(GatePart.data(), ""));
        assertThat(inlineArguments("inline.Columns")).containsExactlyInAnyOrderElementsOf(keys(GatePart.columns(), ""));
        assertThat(inlineArguments("inline.InlineRequirement"))
                .containsExactlyInAnyOrderElementsOf(keys(GatePart.requirement(), ""));
        assertThat(MonitorRegistry.TYPES).allSatisfy(type -> {
            String className = Arrays.stream(type.name().split("-"))
                    .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                    .collect(Collectors.joining());
            assertThat(inlineArguments("inline." + className))
                    .containsExactlyInAnyOrderElementsOf(keys(GatePart.monitor(type.name()), "type"));
        });
    }

    private List<String> inlineArguments(String className) {
        String names = jenkins.script("print org.jenkinsci.plugins.structs.describable.DescribableModel.of(" + PACKAGE
                + className + ").parameters*.name.join(' ')");
        return List.of(names.replace("className", "class").split(" "));
    }

    private static List<String> keys(GatePart part, String except) {
        return part.keys().stream()
                .map(GatePart.Key::name)
                .filter(it -> !it.equals(except))
                .toList();
    }
}
