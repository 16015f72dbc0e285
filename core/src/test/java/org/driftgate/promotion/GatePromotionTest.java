package org.driftgate.promotion;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.result.GateResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.Verdict;
import org.driftgate.source.CheckFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a gate file to the registry, with nothing made up but the data. */
class GatePromotionTest {
    private static final String GATE = """
            promoteTo: champion
            requirements:
              - {metric: accuracy, atLeast: 0.55}
              - {metric: brier, championMargin: 0.01}
            """;

    private final MlflowServer server = MlflowServer.shared();
    private final MlflowConnection connection = CheckFixture.quick(server.url());
    private final CheckOptions options =
            CheckOptions.defaults().withMlflow(connection).withBuildUrl(Publishing.BUILD);

    /** Calibrated predictions of the same outcomes, from a model that sees so many of their two causes. */
    private static String predictions(int causes, int rows) {
        var random = new SplittableRandom(1);
        var csv = new StringBuilder("id,probability,outcome\n");
        for (int id = 0; id < rows; id++) {
            double first = random.nextBoolean() ? 0.15 : -0.15;
            double second = random.nextBoolean() ? 0.3 : -0.3;
            int outcome = random.nextDouble() < 0.5 + first + second ? 1 : 0;
            csv.append(id + "," + (0.5 + first + (causes == 2 ? second : 0)) + "," + outcome + "\n");
        }
        return csv.toString();
    }

    private GateResult check(String model, String version, CheckOptions how) {
        return Gate.parse(GATE, "churn.yaml", Path.of("."))
                .withModel("models:/" + model + "/" + version)
                .check(how);
    }

    @Test
    void shouldPromoteAFirstModelThenABetterOneAndRollBack() {
        String model = CheckFixture.modelWith(server, predictions(1, 2_000), predictions(2, 2_000));

        GateResult first = check(model, "1", options);
        assertThat(first.requirements()).map(RequirementResult::status).containsExactly(Decision.MET, Decision.SKIPPED);
        assertThat(server.alias(model, "champion")).contains("1");
        assertThat(server.artifactText(first.writeBack().runId(), "report.html"))
                .contains("no champion");

        assertThat(check(model, "2", options.withDryRun(true)).writeBack().summary())
                .contains("would move");
        assertThat(server.versionTags(model, "2")).isEmpty();

        GateResult better = check(model, "2", options);
        JsonObject stored = JsonParser.parseString(
                        server.artifactText(better.writeBack().runId(), "result.json"))
                .getAsJsonObject();
        assertThat(server.alias(model, "champion")).contains("2");
        assertThat(stored.getAsJsonObject("writeBack").get("replacedVersion").getAsString())
                .isEqualTo("1");
        assertThat(server.runMetrics(better.writeBack().runId())).containsAllEntriesOf(better.metrics());

        assertThat(check(model, "2", options).writeBack().summary()).contains("already names version 2");

        Rollback.run(connection, "models:/" + model + "@champion", false);
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldRecordAProposedMapInTheChosenExperimentAndApplyItFromThere(@TempDir Path folder) {
        String experiment = MlflowServer.uniqueName("checks");
        PredictionLog.drifting(1, 2000, 0, 3).write(folder.resolve("predictions.csv"));
        String gate = "mlflow: {experiment: " + experiment + "}\ndata:\n  predictions: predictions.csv\n";

        GateResult alarmed =
                Gate.parse(gate, "churn.yaml", folder).withWriteBack().check(options);
        String run = alarmed.writeBack().runId();
        GateResult mended = Gate.parse(
                        gate + "  recalibration: runs:/" + run + "/recalibration.json", "churn.yaml", folder)
                .check(options);

        assertThat(server.python("result = client.get_experiment(client.get_run(args[0]).info.experiment_id).name", run)
                        .getAsString())
                .isEqualTo(experiment);
        assertThat(alarmed.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(mended.verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"1, 2000, FAIL", "2, 10, INCONCLUSIVE"})
    void shouldKeepTheChampionAgainstAWorseOrUnprovenModel(int causes, int rows, Verdict verdict) {
        String model = CheckFixture.modelWith(server, predictions(2, rows), predictions(causes, rows));
        server.setAlias(model, "champion", "1");

        assertThat(check(model, "2", options).verdict()).isEqualTo(verdict);

        assertThat(server.alias(model, "champion")).contains("1");
        assertThat(server.versionTags(model, "2")).containsEntry("driftgate.verdict", verdict.name());
    }

    @Test
    void shouldPromoteAModelThatWasLoggedTheUsualWay() {
        String model = MlflowServer.uniqueName("sklearn");
        server.python("""
                import pandas
                from sklearn.datasets import make_classification
                from sklearn.linear_model import LogisticRegression
                x, y = make_classification(5000, n_clusters_per_class=1, class_sep=0.5, random_state=0)
                fitted = LogisticRegression().fit(x[:4500], y[:4500])
                with mlflow.start_run(experiment_id="0"):
                    mlflow.sklearn.log_model(fitted, name="model", registered_model_name=args[0], pip_requirements=[])
                    scores = {"y_pred_proba": fitted.predict_proba(x[4500:])[:, 1], "y_true": y[4500:]}
                    mlflow.log_table(pandas.DataFrame(scores), "predictions.parquet")
                """, model);
        String gate =
                "{promoteTo: 'stage:Production', monitors: [], requirements: [{metric: accuracy, atLeast: 0.55}]}";

        GateResult result = Gate.parse(gate, "gate.yaml", Path.of("."))
                .withModel("models:/" + model + "/latest")
                .check(options);

        assertThat(result.rows().used()).isEqualTo(500);
        assertThat(server.stage(model, "1")).isEqualTo("Production");
    }

    @Test
    void shouldWatchAMetricsHistory() {
        String run = server.logTexts(Map.of());
        server.python("""
                import random
                noise = random.Random(1)
                values = [noise.gauss(0.9 if step < 200 else 0.6, 0.01) for step in range(300)]
                client.log_batch(args[0], [mlflow.entities.Metric("acc", value, 1000 * step, step) for step, value in enumerate(values)])
                """, run);
        String gate = """
                data:
                  predictions: {run: '%s', metric: acc}
                monitors:
                  - {type: relevant-deviation, metric: value, tolerance: 0.02, baseline: 100, direction: both}
                """.formatted(run);

        GateResult result = Gate.parse(gate, "gate.yaml", Path.of(".")).check(options);

        assertThat(result.rows().used()).isEqualTo(300);
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    }
}
