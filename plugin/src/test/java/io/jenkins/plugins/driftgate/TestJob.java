package io.jenkins.plugins.driftgate;

import static io.jenkins.plugins.driftgate.RunningJenkins.await;
import static io.jenkins.plugins.driftgate.RunningJenkins.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.driftgate.fixtures.PredictionLog;

/** A job in the {@link RunningJenkins}, driven as a user's script would. Its name may start with a folder's. */
record TestJob(String name) {
    /** A finished build. */
    record Build(String path, String result, String log) {
        Build is(String expected) {
            assertThat(result).as(log).isEqualTo(expected);
            assertThat(log).as("No stack trace").doesNotContain("\tat ");
            return this;
        }

        /** The gate's {@code api/json}. */
        JsonObject gate(String id) {
            return admin().json(path + "driftgate-" + id + "/");
        }

        long usedRows(String id) {
            return gate(id).getAsJsonObject("rows").get("used").getAsLong();
        }
    }

    static TestJob pipeline(String name, String script) {
        return create(name, pipelineXml(script));
    }

    static TestJob create(String name, String xml) {
        var job = new TestJob(name);
        int slash = name.indexOf('/');
        String parent = slash < 0 ? "" : "job/" + name.substring(0, slash) + "/";
        job.sendXml(parent + "createItem?name=" + name.substring(slash + 1), xml);
        return job;
    }

    TestJob script(String script) {
        sendXml(path() + "config.xml", pipelineXml(script));
        return this;
    }

    private static String pipelineXml(String script) {
        return """
                <flow-definition>
                  <definition class="org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition">
                    <script><![CDATA[%s]]></script><sandbox>true</sandbox>
                  </definition>
                </flow-definition>""".formatted(script);
    }

    private void sendXml(String path, String xml) {
        HttpResponse<String> response = admin().send(path, xml, "Content-Type", "application/xml; charset=UTF-8");
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    }

    String path() {
        return "job/" + name.replace("/", "/job/") + "/";
    }

    /** Its folder on the controller. */
    Path folder() {
        return RunningJenkins.get().home().resolve("jobs/" + name.replace("/", "/jobs/"));
    }

    /** A file in the workspace on the first agent. */
    Path file(String path) {
        return file("first", path);
    }

    Path file(String agent, String path) {
        Path file = RunningJenkins.get().workspaces(agent).resolve(name).resolve(path);
        unchecked(() -> Files.createDirectories(file.getParent()));
        return file;
    }

    TestJob write(String path, String text) {
        unchecked(() -> Files.writeString(file(path), text));
        return this;
    }

    TestJob write(String path, PredictionLog rows) {
        rows.write(file(path));
        return this;
    }

    int nextNumber() {
        return admin().json(path()).get("nextBuildNumber").getAsInt();
    }

    int start(String user) {
        int number = nextNumber();
        assertThat(RunningJenkins.get().as(user).post(path() + "build").statusCode())
                .isEqualTo(201);
        return number;
    }

    Build build() {
        return finished(start("admin"));
    }

    String log(int number) {
        return admin().get(path() + number + "/consoleText").body();
    }

    Build finished(int number) {
        await(
                name + " #" + number + " ends",
                () -> admin().get(path() + number + "/api/json?tree=building")
                                .body()
                                .contains("false}")
                        && log(number).contains("\nFinished: "));
        String log = log(number);
        return new Build(
                path() + number + "/", log.replaceAll("(?s).*\nFinished: ", "").strip(), log);
    }

    void disable() {
        admin().post(path() + "disable");
    }

    private static Session admin() {
        return RunningJenkins.get().as("admin");
    }
}
