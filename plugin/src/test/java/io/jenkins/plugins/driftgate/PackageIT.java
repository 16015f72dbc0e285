package io.jenkins.plugins.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageIT {
    @Test
    void shouldStayUnderFortyMegabytes() throws IOException {
        assertThat(Files.size(RunningJenkins.hpi())).isLessThan(40_000_000);
    }

    /** Jenkins' own check of this sees only the plugin's module, and the views are in another. */
    @Test
    void shouldEscapeByDefaultAndNeedNoInlineScriptOrStyle() throws IOException {
        try (Stream<Path> files = Files.walk(RunningJenkins.PROJECT.resolve("jelly-views/src/main/resources"))) {
            assertThat(files.filter(it -> it.toString().endsWith(".jelly")))
                    .isNotEmpty()
                    .allSatisfy(view -> assertThat(view)
                            .content(StandardCharsets.UTF_8)
                            .startsWith("<?jelly escape-by-default='true'?>")
                            .doesNotContainPattern("<script|<style|\\s(style|on[a-z]+)="));
        }
    }

    /** The job {@code release-0.1} among the test resources was saved by that release. Never regenerate it. */
    @Test
    void shouldLoadAJobAndABuildOfTheFirstRelease() {
        RunningJenkins jenkins = RunningJenkins.get();
        var job = new TestJob("release-0.1");
        Session reader = jenkins.as("reader");

        assertThat(reader.json(job.path() + "1/").toString())
                .contains("\"alias\":\"challenger\"", "\"urlName\":\"driftgate-sample\"");
        assertThat(reader.get(job.path() + "1/").body()).contains("dg-summary", "sample version 1");
        assertThat(reader.get(job.path() + "1/driftgate-sample/").body()).contains("dg-plot");
        assertThat(reader.json(job.path() + "1/driftgate-sample/")
                        .get("verdict")
                        .getAsString())
                .isEqualTo("WARN");
        assertThat(reader.get(job.path() + "driftgate/").body()).contains("Known cause");
        assertThat(jenkins.script("""
                def job = Jenkins.get().getItem('release-0.1')
                def gate = job.builders[0].gate
                print([gate.keepState, gate.propagate, gate.columns.time, gate.monitors*.onAlarm, gate.requirements*.metric,
                       job.triggers.values()*.alias, job.lastBuild.getEnvironment(TaskListener.NULL).DRIFTGATE_MODEL,
                       hudson.diagnosis.OldDataMonitor.get(Jenkins.get()).data.size()])"""))
                .isEqualTo("[true, true, timestamp, [warn], [accuracy], [challenger], models:/sample/1, 0]");
    }
}
