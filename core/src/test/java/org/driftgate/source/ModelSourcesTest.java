package org.driftgate.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.source.CheckFixture.modelWith;
import static org.driftgate.source.CheckFixture.texts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.result.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Registered models on real servers. */
class ModelSourcesTest {
    private final MlflowServer server = MlflowServer.shared();
    private final CheckFixture check = CheckFixture.on(server.url());

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldResolveAliasesNumbersAndStages(MlflowServer any) {
        String model = modelWith(any, "v1", "v2", "v3");
        any.setAlias(model, "challenger", "2");
        any.setStage(model, "1", "Production");

        Map.of("@challenger", "2", "/1", "1", "/production", "1", "/latest", "3")
                .forEach((selector, version) -> {
                    assertThat(CheckFixture.on(any.url())
                                    .model("models:/" + model + selector)
                                    .predictions())
                            .containsExactly("v" + version);
                    try (Evidence evidence = CheckFixture.on(any.url())
                            .data("predictions: models:/%s%s/predictions.csv", model, selector)
                            .open()) {
                        assertThat(texts(evidence.predictions())).containsExactly("v" + version);
                        assertThat(evidence.model().orElseThrow().url())
                                .isEqualTo(any.url() + "/#/models/" + model + "/versions/" + version);
                    }
                });
    }

    @Test
    void shouldFindTheRunOfALoggedModel() {
        String model = MlflowServer.uniqueName("logged");
        String run = server.logTexts(Map.of("predictions.csv", "own"));
        server.python("""
                logged = client.create_logged_model("0", source_run_id=args[1])
                client.create_registered_model(args[0])
                client.create_model_version(args[0], logged.model_uri, model_id=logged.model_id)
                orphan = client.create_logged_model("0")
                client.create_model_version(args[0], orphan.model_uri, model_id=orphan.model_id)
                """, model, run);
        // Versions that were registered in some releases' UI have no run_id.
        try (var proxy = FaultyProxy.before(server.url())
                        .inject(
                                "model-versions/get",
                                FaultyProxy.ALWAYS,
                                Fault.rewrite(json -> json.replace("\"run_id\"", "\"dropped\"")));
                Evidence evidence = CheckFixture.on(proxy.url())
                        .model("models:/" + model + "/1")
                        .open()) {

            assertThat(evidence.model().orElseThrow().runId()).isEqualTo(run);
            assertThat(texts(evidence.predictions())).containsExactly("own");
        }
        assertThat(check.model("models:/" + model + "/2").error()).contains("knows of no run behind version 2");
    }

    @Test
    void shouldPinAnAliasThatMovesWhileItIsRead() {
        String model = MlflowServer.uniqueName("churn");
        for (String version : List.of("1", "2")) {
            server.register(model, server.logTexts(Map.of("p.csv", "p" + version, "o.csv", "o" + version)));
        }
        server.setAlias(model, "challenger", "1");
        String reference = "models:/" + model + "@challenger";
        try (var proxy = FaultyProxy.before(server.url())
                        .inject("model-versions/get", 1, Fault.after(() -> server.setAlias(model, "challenger", "2")));
                Evidence evidence = CheckFixture.on(proxy.url())
                        .model(reference)
                        .data("{predictions: %s/p.csv, outcomes: %1$s/o.csv}", reference)
                        .open()) {

            assertThat(server.alias(model, "challenger")).contains("2");
            assertThat(texts(evidence.predictions())).containsExactly("p1");
            assertThat(texts(evidence.outcomes())).containsExactly("o1");
        }
    }

    @Test
    void shouldReadTheSamePathInTheChampionsRun() {
        String model = modelWith(server, "old", "new");
        server.setAlias(model, "champion", "1");
        check.model("models:/" + model + "/2").promoteTo("champion");

        try (Evidence evidence = check.open()) {
            assertThat(evidence.champion().orElseThrow().version()).isEqualTo("1");
            assertThat(evidence.championPredictions()).isEmpty();
        }
        try (Evidence evidence =
                check.comparing().data("predictions: model:/pred*.csv").open()) {
            assertThat(texts(evidence.championPredictions())).containsExactly("old");
            assertThat(evidence.inputs()).map(Provenance.Input::role).containsExactly("predictions", "champion");
        }
        assertThat(check.data("champion: model:/gone.csv").error()).contains("no file at 'gone.csv'");
        assertThat(check.data("predictions: runs:/%s", server.logTexts(Map.of("predictions.csv", "x")))
                        .error())
                .contains("needs the key 'champion'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{}", "champion: models:/%s@champion/p.csv", "champion: model:/gone.csv", "champion: gone.csv"})
    void shouldHaveNoChampionForAFirstModel(String data) {
        String model = modelWith(server, "first");

        try (Evidence evidence = check.model("models:/" + model + "/1")
                .promoteTo("champion")
                .comparing()
                .data(data, model)
                .open()) {
            assertThat(evidence.champion()).isEmpty();
            assertThat(evidence.championPredictions()).isEmpty();
        }
    }

    @Test
    void shouldNotTakeAMisspeltChampionForAFirstModel() {
        String model = modelWith(server, "old", "new");
        server.setAlias(model, "champion", "1");

        check.model("models:/" + model + "/2")
                .champion("models:/" + model + "@champoin")
                .promoteTo("champion")
                .comparing();

        assertThat(check.error()).contains("no version with the alias 'champoin'", "Its aliases are 'champion'");
    }

    @Test
    void shouldNotCompareAModelWithItsOwnPredictions() {
        String model = MlflowServer.uniqueName("churn");
        String run = server.logTexts(Map.of("predictions.csv", "shared"));
        server.setAlias(model, "champion", server.register(model, run));
        server.register(model, run);

        assertThat(check.model("models:/" + model + "/2")
                        .promoteTo("champion")
                        .comparing()
                        .error())
                .contains("compared with itself");
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldRefuseEvidenceOfAnotherVersion(MlflowServer any) {
        String model = MlflowServer.uniqueName("Bob's \"100%\" model");
        String oldRun = any.logTexts(Map.of("p.csv", "old"));
        any.register(model, oldRun);
        any.register(model, any.logTexts(Map.of("p.csv", "new")));
        CheckFixture second =
                CheckFixture.on(any.url()).model("models:/" + model + "/2").promoteTo("champion");

        assertThat(second.data("predictions: runs:/%s/p.csv", oldRun).error())
                .contains("belong to version 1", "under test is version 2");
        assertThat(second.data("predictions: models:/%s/1/p.csv", model).error())
                .contains("belongs to version 1");
        assertThat(second.data("{predictions: model:/p.csv, outcomes: runs:/%s/p.csv}", oldRun)
                        .predictions())
                .containsExactly("new");
    }

    @Test
    void shouldRefuseTheDataOfAFormerChampion() {
        String model = MlflowServer.uniqueName("churn");
        List<String> runs = Stream.of("former", "present", "new")
                .map(text -> server.logTexts(Map.of("predictions.csv", text, "theirs.csv", "rescored")))
                .toList();
        runs.forEach(run -> server.register(model, run));
        server.setAlias(model, "champion", "2");
        check.model("models:/" + model + "/3").promoteTo("champion").comparing();

        assertThat(check.data("champion: runs:/%s", runs.get(0)).error())
                .contains("belong to version 1", "the champion is version 2");
        assertThat(check.data("champion: model:/predictions.csv").error()).contains("compared with itself");
        try (Evidence evidence = check.data("champion: model:/theirs.csv").open()) {
            assertThat(texts(evidence.championPredictions())).containsExactly("rescored");
        }
    }

    @Test
    void shouldFollowARunsLinksToLoggedModels() {
        String model = MlflowServer.uniqueName("logged");
        String scoring = server.logTexts(Map.of("predictions.csv", "scores"));
        server.python("""
                client.create_registered_model(args[0])
                logged = [client.create_logged_model("0") for _ in range(2)]
                for each in logged:
                    client.create_model_version(args[0], each.model_uri, model_id=each.model_id)
                client.log_inputs(args[1], models=[mlflow.entities.LoggedModelInput(logged[0].model_id)])
                """, model, scoring);
        check.data("predictions: runs:/%s", scoring);

        assertThat(check.model("models:/" + model + "/1").predictions()).containsExactly("scores");
        assertThat(check.model("models:/" + model + "/2").error()).contains("belong to version 1");
    }

    @Test
    void shouldExplainWhatTheRegistryLacks() {
        String model = MlflowServer.uniqueName("churn");
        server.register(model, server.logTexts(Map.of("predictions.csv", "a", "predictions.json", "b")));

        assertThat(check.model("models:/nobody@a").error()).contains("no registered model named 'nobody'");
        assertThat(check.model("models:/" + model + "/9").error()).contains("version 9", "Check the name or id");
        assertThat(check.model("models:/" + model + "/Staging").error())
                .contains("no version with the stage 'Staging'");
        assertThat(check.model("models:/" + model + "/1").error())
                .contains("more than one predictions.*", "model:/predictions.csv");
    }
}
