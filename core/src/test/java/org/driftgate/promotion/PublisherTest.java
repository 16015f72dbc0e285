package org.driftgate.promotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.promotion.Publishing.BUILD;
import static org.driftgate.promotion.Publishing.modelWithChampion;
import static org.driftgate.promotion.Publishing.passed;
import static org.driftgate.promotion.Publishing.promote;
import static org.driftgate.promotion.Publishing.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.Verdict;
import org.driftgate.result.WriteBack;
import org.driftgate.source.CheckFixture;
import org.driftgate.source.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes to real servers, and reads back with MLflow's own client. */
class PublisherTest {
    private static final PublishRequest TO_CHAMPION = new PublishRequest("champion", false, BUILD, "driftgate");

    private final MlflowServer server = MlflowServer.shared();
    private final MlflowConnection connection = CheckFixture.quick(server.url());

    static Stream<MlflowServer> servers() {
        return Stream.of(MlflowServer.shared(), MlflowServer.withBasicAuth(), MlflowServer.version2());
    }

    private CheckFixture second(String model) {
        return new CheckFixture(connection).model("models:/" + model + "/2").promoteTo("champion");
    }

    @ParameterizedTest
    @MethodSource("servers")
    void shouldRecordPromoteAndRollBack(MlflowServer any) {
        MlflowConnection login = CheckFixture.quick(any.url()).withBasicAuth(MlflowServer.USER, MlflowServer.PASSWORD);
        String model = modelWithChampion(any);

        WriteBack written = promote(login, model, "2", "champion");

        assertThat(written.promoted()).isTrue();
        assertThat(written.replacedVersion()).isEqualTo("1");
        assertThat(written.summary())
                .isEqualTo("Promoted: moved the alias 'champion' of '" + model + "' from version 1 to version 2.");
        assertThat(any.alias(model, "champion")).contains("2");
        assertThat(any.versionTags(model, "2"))
                .isEqualTo(Map.of(
                        "driftgate.verdict",
                        "PASS",
                        "driftgate.gate",
                        "churn gate",
                        "driftgate.buildUrl",
                        BUILD,
                        "driftgate.runId",
                        written.runId(),
                        "driftgate.replaced.alias.champion",
                        "1"));
        assertThat(any.runMetrics(written.runId()))
                .containsEntry("brier", 0.125)
                .containsEntry("rows.pending", 10.0);
        assertThat(any.runTags(written.runId()))
                .containsEntry("driftgate.model", "models:/" + model + "/2")
                .containsEntry("driftgate.promoted", "true");
        assertThat(any.artifactText(written.runId(), "result.json")).isEqualTo("PASS: " + written.summary());
        assertThat(any.artifactText(written.runId(), "report.html")).isEqualTo("<p>δ</p>");
        assertThat(any.python("result = client.get_run(*args).info.status", written.runId())
                        .getAsString())
                .isEqualTo("FINISHED");

        assertThat(Rollback.run(login, "models:/" + model + "@champion", false))
                .endsWith("from version 2 back to version 1.");
        assertThat(any.alias(model, "champion")).contains("1");
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldMoveAStageAndBack(MlflowServer any) {
        String model = CheckFixture.modelWith(any, "old", "new");
        any.setStage(model, "1", "Production");

        assertThat(promote(CheckFixture.quick(any.url()), model, "2", "stage:production")
                        .target())
                .isEqualTo("stage:Production");
        assertThat(List.of(any.stage(model, "1"), any.stage(model, "2"))).containsExactly("Archived", "Production");

        Rollback.run(CheckFixture.quick(any.url()), "models:/" + model + "/Production", false);
        assertThat(List.of(any.stage(model, "1"), any.stage(model, "2"))).containsExactly("Production", "Archived");
    }

    @ParameterizedTest
    @CsvSource({
        "FAIL, MET, the verdict is FAIL",
        "WARN, MET, the verdict is WARN",
        "INCONCLUSIVE, MET, the verdict is INCONCLUSIVE",
        "PASS, SKIPPED, no requirement was met"
    })
    void shouldRecordButNotPromoteWithoutPositiveEvidence(Verdict verdict, Decision decision, String reason) {
        String model = modelWithChampion(server);

        try (Evidence evidence = second(model).open()) {
            WriteBack written = publish(evidence, Publishing.result(verdict, decision), TO_CHAMPION);

            assertThat(written.promoted()).isFalse();
            assertThat(server.artifactText(written.runId(), "result.json")).contains("Not promoted: " + reason);
        }
        assertThat(server.alias(model, "champion")).contains("1");
        assertThat(server.versionTags(model, "2"))
                .containsEntry("driftgate.verdict", verdict.name())
                .doesNotContainKey("driftgate.replaced.alias.champion");
    }

    @Test
    void shouldKeepTheReplacedVersionWhenRepeated() {
        String model = modelWithChampion(server);
        promote(connection, model, "2", "champion");

        try (var proxy = FaultyProxy.before(server.url())) {
            WriteBack again = promote(CheckFixture.quick(proxy.url()), model, "2", "champion");

            assertThat(again.summary()).contains("already names version 2");
            assertThat(again.replacedVersion()).isEqualTo("1");
            assertThat(proxy.requests("POST .*registered-models")).isEmpty();
        }
        assertThat(server.versionTags(model, "2")).containsEntry("driftgate.replaced.alias.champion", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"champion", "baseline"})
    void shouldNotPromoteIfTheTargetOrTheChampionMoved(String moved) {
        String model = CheckFixture.modelWith(server, "old", "new", "rival");
        server.setAlias(model, "champion", "1");
        server.setAlias(model, "baseline", "1");

        try (Evidence evidence =
                second(model).champion("models:/" + model + "@baseline").open()) {
            server.setAlias(model, moved, "3");

            assertThat(publish(evidence, passed(), TO_CHAMPION).summary())
                    .contains("Not promoted", "'" + moved + "'", "moved from version 1 to version 3");
        }
        assertThat(server.alias(model, "champion").orElseThrow()).isNotEqualTo("2");
    }

    @Test
    void shouldNotPromoteAVersionThatWasComparedWithItself() {
        String model = modelWithChampion(server);

        try (Evidence evidence =
                second(model).champion("models:/" + model + "/2").comparing().open()) {
            assertThat(publish(evidence, passed(), TO_CHAMPION).summary()).contains("Not promoted", "the same version");
        }
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldPromoteThePinnedVersionAsAFirstModel() {
        String model = CheckFixture.modelWith(server, "checked", "newer");
        server.setAlias(model, "challenger", "1");

        try (Evidence evidence = new CheckFixture(connection)
                .model("models:/" + model + "@challenger")
                .promoteTo("champion")
                .open()) {
            server.setAlias(model, "challenger", "2");

            assertThat(publish(evidence, passed(), TO_CHAMPION).summary())
                    .endsWith("to version 1, the first to hold it.");
        }
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldWriteNothingInADryRun() {
        String model = modelWithChampion(server);

        try (var proxy = FaultyProxy.before(server.url());
                Evidence evidence = CheckFixture.on(proxy.url())
                        .model("models:/" + model + "/2")
                        .promoteTo("champion")
                        .open()) {
            WriteBack written = publish(evidence, passed(), new PublishRequest("champion", true, null, "driftgate"));

            assertThat(written.promoted()).isFalse();
            assertThat(written.summary()).contains("Dry run", "would move", "from version 1 to version 2");
            assertThat(proxy.requests("")).allMatch(request -> request.line().startsWith("GET"));
        }
    }

    @Test
    void shouldRecordACheckOfLocalFilesInTheChosenExperiment(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "local");
        String experiment = MlflowServer.uniqueName("checks");
        var request = new PublishRequest(null, false, "https://me:s3cret@ci.example.com/1", experiment);

        try (Evidence evidence = new CheckFixture(connection)
                .in(folder)
                .data("predictions: p.csv")
                .open()) {
            WriteBack written = publish(evidence, passed(), request);

            assertThat(server.runTags(written.runId()))
                    .containsEntry("driftgate.buildUrl", "https://ci.example.com/1")
                    .doesNotContainKey("driftgate.model");
            assertThat(new CheckFixture(connection)
                            .data("predictions: {experiment: %s, path: result.json}", experiment)
                            .error())
                    .contains("No run matches");

            server.python("client.delete_experiment(client.get_experiment_by_name(*args).experiment_id)", experiment);
            assertThatThrownBy(() -> publish(evidence, passed(), request))
                    .hasMessageContaining("is deleted. Restore it");
        }
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldNotLeaveAnEarlierBuildsLinkBesideANewVerdict(MlflowServer any) {
        String model = CheckFixture.modelWith(any, "only");
        for (String build : Arrays.asList(BUILD, null)) {
            try (Evidence evidence =
                    CheckFixture.on(any.url()).model("models:/" + model + "/1").open()) {
                publish(evidence, passed(), new PublishRequest(null, false, build, "driftgate"));
            }
        }
        assertThat(any.versionTags(model, "1")).containsEntry("driftgate.buildUrl", "");
    }
}
