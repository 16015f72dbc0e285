package org.driftgate.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.source.CheckFixture.texts;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.result.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs, experiments and metric histories on real servers. */
class RunSourcesTest {
    private static final String LOG_RUNS = """
            experiment = client.create_experiment(args[0])
            result = []
            for start, site, text, finished in args[1]:
                run = client.create_run(experiment, start_time=start, tags={"site": site}).info.run_id
                if text:
                    client.log_text(run, text, "predictions.csv")
                if finished:
                    client.set_terminated(run)
                result.append(run)
            """;

    private final MlflowServer server = MlflowServer.shared();

    static Stream<MlflowServer> servers() {
        return Stream.of(MlflowServer.shared(), MlflowServer.version2());
    }

    @ParameterizedTest
    @MethodSource("servers")
    void shouldReadAFileAFolderAndAGlob(MlflowServer any) {
        String run = any.logTexts(Map.of(
                "p.csv",
                "root",
                "days/d10.csv",
                "ten",
                "days/d2.csv",
                "two",
                "days/_SUCCESS",
                "x",
                "days/old/d1.csv",
                "one",
                "a b+c&é.csv",
                "odd"));
        Function<String, List<String>> read = path -> CheckFixture.on(any.url())
                .data("predictions: 'runs:/%s/%s'", run, path)
                .predictions();

        assertThat(read.apply("p.csv")).containsExactly("root");
        assertThat(read.apply("days/")).containsExactly("two", "ten", "one");
        assertThat(read.apply("days/d*.csv")).containsExactly("two", "ten");
        assertThat(read.apply("**/d1.csv")).containsExactly("one");
        assertThat(read.apply("a b+c&é.csv")).containsExactly("odd");
        assertThat(read.apply("a*.csv")).containsExactly("odd");
    }

    @Test
    void shouldTakeOutcomesFromAnotherRunAndRemoveTheDownloads() {
        String scored = server.logTexts(Map.of("p.csv", "scores"));
        String labelled = server.logTexts(Map.of("outcomes.csv", "labels"));
        CheckFixture check = CheckFixture.on(server.url())
                .data("{predictions: runs:/%s/p.csv, outcomes: runs:/%s}", scored, labelled);
        SourceFile file;

        try (Evidence evidence = check.open()) {
            file = evidence.predictions().get(0);
            assertThat(texts(evidence.outcomes())).containsExactly("labels");
            assertThat(evidence.inputs())
                    .hasSize(2)
                    .startsWith(new Provenance.Input(
                            "predictions", file.label(), server.url() + "/#/experiments/0/runs/" + scored));
        }

        assertThat(file.label()).isEqualTo("runs:/" + scored + "/p.csv");
        assertThat(file.path().toString()).endsWith("p.csv");
        assertThat(file.path().getParent().getParent()).doesNotExist();
        assertThat(check.progress).contains("Downloaded '" + file.label() + "' (6 bytes)");
    }

    @Test
    void shouldSayWhatARunHoldsInstead() {
        String run = server.logTexts(Map.of("data/scores.csv", "x"));

        assertThat(CheckFixture.on(server.url())
                        .data("predictions: runs:/%s/data/p.csv", run)
                        .error())
                .contains("no file at 'data/p.csv'", "It has 'data/scores.csv'");
        assertThat(CheckFixture.on(server.url())
                        .data("predictions: runs:/0123/p.csv")
                        .error())
                .contains("the run '0123'", "Check the name or id");
    }

    @ParameterizedTest
    @MethodSource("servers")
    void shouldReadMatchingRunsOldestFirstAcrossPages(MlflowServer any) {
        String experiment = MlflowServer.uniqueName("it's scoring");
        any.python(
                LOG_RUNS,
                experiment,
                List.of(
                        List.of(3000, "eu", "third", true),
                        List.of(1000, "eu", "first", true),
                        List.of(1500, "us", "other", true),
                        List.of(2000, "eu", "second", true),
                        List.of(4000, "eu", "", false)));
        try (var proxy = FaultyProxy.before(any.url())
                        .editRequests(body -> body.replaceAll("\"max_results\": \\d+", "\"max_results\": 1"));
                Evidence evidence = CheckFixture.on(proxy.url())
                        .data("predictions: {experiment: \"%s\", filter: \"tags.site = 'eu'\"}", experiment)
                        .open()) {

            assertThat(texts(evidence.predictions())).containsExactly("first", "second", "third");
            assertThat(proxy.requests("runs/search")).hasSizeGreaterThanOrEqualTo(4);
            assertThat(evidence.warnings()).singleElement().asString().startsWith("Left out 1 of the 4 runs");
        }
    }

    @Test
    void shouldNotPromoteWithoutAFinishedRunsFile() {
        String experiment = MlflowServer.uniqueName("scoring");
        server.python(LOG_RUNS, experiment, List.of(List.of(1, "eu", "first", true), List.of(2, "eu", "", true)));
        CheckFixture check = CheckFixture.on(server.url())
                .model("models:/" + CheckFixture.modelWith(server, "v1") + "/1")
                .data("predictions: {experiment: %s}", experiment);

        assertThat(check.predictions()).containsExactly("first");
        assertThat(check.promoteTo("champion").error()).contains("A promotion needs every finished run");
    }

    @Test
    void shouldExplainASearchThatFindsNothing() {
        CheckFixture check = CheckFixture.on(server.url());

        assertThat(check.data("predictions: {experiment: nowhere}").error())
                .contains("does not have the experiment 'nowhere'");
        assertThat(check.data("predictions: {experiment: Default, filter: \"tags.a = 'b'\"}")
                        .error())
                .contains("No run matches");
        assertThat(check.data("predictions: {experiment: Default, filter: 'what is this'}")
                        .error())
                .contains("'what is this'", "HTTP 400");
    }

    @ParameterizedTest
    @MethodSource("servers")
    void shouldWriteAMetricHistoryWithStableIds(MlflowServer any) {
        String run = any.logTexts(Map.of());
        String log =
                "for value, time, step in args[1]: client.log_metric(args[0], 'val/acc', float(value), time, step)";
        any.python(log, run, List.of(List.of("0.7", 2000, 0), List.of("0.9", 1000, 5), List.of("0.8", 2000, 0)));
        CheckFixture check = CheckFixture.on(any.url()).data("predictions: {run: '%s', metric: val/acc}", run);

        List<String> first = check.predictions().get(0).lines().toList();
        any.python(log, run, List.of(List.of("0.1", 2000, 0), List.of("nan", 3000, 1), List.of("inf", 4000, 2)));
        List<String> later = check.predictions().get(0).lines().toList();

        assertThat(first)
                .map(line -> line.substring(line.indexOf(',') + 1))
                .containsExactly(
                        "timestamp,value",
                        "1970-01-01T00:00:01Z,0.9",
                        "1970-01-01T00:00:02Z,0.7",
                        "1970-01-01T00:00:02Z,0.8");
        assertThat(later)
                .hasSize(7)
                .containsSubsequence(first)
                .map(line -> line.split(",")[0])
                .doesNotHaveDuplicates();
        assertThat(later.subList(5, 7)).map(line -> line.split(",")[2]).containsExactly("NaN", "Infinity");
        assertThat(check.data("predictions: {run: '%s', metric: acc}", run).error())
                .contains("The nearest name there is 'val/acc'");
    }

    @Test
    void shouldReadAHistoryThatComesInPages() {
        String run = server.logTexts(Map.of());
        server.python("for step in range(5): client.log_metric(args[0], 'acc', step, 1000, step)", run);
        try (var proxy = FaultyProxy.before(server.url())
                .editRequests(text -> text.replace("max_results=25000", "max_results=2"))) {

            assertThat(CheckFixture.on(proxy.url())
                            .data("predictions: {run: '%s', metric: acc}", run)
                            .predictions()
                            .get(0))
                    .hasLineCount(6);
            assertThat(proxy.requests("get-history")).hasSize(3);
        }
    }
}
