package io.jenkins.plugins.driftgate;

import static io.jenkins.plugins.driftgate.RunningJenkins.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriggerIT {
    private static final String HOOK = "driftgate-webhook/open";

    private final RunningJenkins jenkins = RunningJenkins.get();
    private final MlflowServer mlflow = MlflowServer.shared();

    /** The first build sets the trigger, which then takes its first look. */
    private TestJob watching(String model, String trigger, String body) {
        TestJob job = TestJob.pipeline(model, """
                properties([pipelineTriggers([mlflowModel(model: '%s', %s)])])
                if (env.DRIFTGATE_MODEL) {
                    echo "saw $DRIFTGATE_MODEL_NAME $DRIFTGATE_MODEL_VERSION ${env.DRIFTGATE_MODEL_ALIAS}"
                    %s
                }""".formatted(model, trigger, body));
        job.build().is("SUCCESS");
        await(
                "the trigger has looked",
                () -> jenkins.as("reader").get(job.path() + "driftgate/").body().contains("last looked"));
        return job;
    }

    @Test
    void shouldPromoteOnMlflowsWebhookOnceAndWithoutALoop(@TempDir Path folder) throws Exception {
        String model = MlflowServer.uniqueName("hooked");
        String run =
                mlflow.logFile("predictions.csv", PredictionLog.stable(1, 1500).write(folder.resolve("rows.csv")));
        TestJob job = watching(model, "alias: 'challenger, champion', poll: ''", """
                node('first') {
                    driftGate model: env.DRIFTGATE_MODEL, promoteTo: 'champion', requirements: [[metric: 'accuracy', atLeast: 0.6]]
                }""");
        String hook = mlflow.createWebhook(jenkins.url() + HOOK, RunningJenkins.WEBHOOK_SECRET);
        try {
            mlflow.setAlias(model, "challenger", mlflow.register(model, run));

            assertThat(job.finished(2).is("SUCCESS").log())
                    .contains(
                            "The alias 'challenger' of '" + model + "' moved to version 1 in MLflow",
                            "saw " + model + " 1 challenger");
            assertThat(mlflow.alias(model, "champion")).contains("1");

            // A repeat of that delivery and one of the promotion; the next build must be for the next true move.
            assertThat(deliver(HOOK, moved(model, "challenger"), RunningJenkins.WEBHOOK_SECRET, Instant.now()))
                    .isEqualTo(200);
            assertThat(deliver(HOOK, moved(model, "champion"), RunningJenkins.WEBHOOK_SECRET, Instant.now()))
                    .isEqualTo(200);
            mlflow.setAlias(model, "challenger", mlflow.register(model, run));
            assertThat(job.finished(3).is("SUCCESS").log()).contains("saw " + model + " 2 challenger");
            assertThat(job.nextNumber()).isEqualTo(4);
        } finally {
            mlflow.deleteWebhook(hook);
        }
    }

    @Test
    void shouldRefuseDeliveriesThatAreNotMlflows() throws Exception {
        String body = moved("any", "challenger");
        String secret = RunningJenkins.WEBHOOK_SECRET;

        assertThat(deliver(HOOK, body, "another secret", Instant.now())).isEqualTo(401);
        assertThat(deliver(HOOK, body, secret, Instant.now().minus(Duration.ofHours(1))))
                .isEqualTo(401);
        assertThat(deliver(HOOK, body + " ".repeat(1 << 20), secret, Instant.now()))
                .isEqualTo(413);
        assertThat(deliver("driftgate-webhook/secured", body, secret, Instant.now()))
                .isEqualTo(404);
        assertThat(new Session(jenkins.url())
                        .send(HOOK, body, "Content-Type", "application/json")
                        .statusCode())
                .isEqualTo(401);
        assertThat(deliver(HOOK, body, secret, Instant.now())).isEqualTo(200);
    }

    @Test
    void shouldStartABuildForEachNewVersionByPolling() {
        String model = MlflowServer.uniqueName("polled");
        String run = mlflow.logTexts(Map.of("note.txt", "empty"));
        mlflow.register(model, run);
        TestJob job = watching(model, "poll: '* * * * *'", "");

        mlflow.register(model, run);
        mlflow.register(model, run);

        assertThat(job.finished(2).is("SUCCESS").log()
                        + job.finished(3).is("SUCCESS").log())
                .contains("saw " + model + " 2 null", "saw " + model + " 3 null");
        assertThat(job.nextNumber()).isEqualTo(4);
        assertThat(jenkins.as("reader").json(job.path() + "2/").toString()).contains("\"model\":\"" + model + "\"");
    }

    @Test
    void shouldShowOnTheJobsPageThatItCannotLook() {
        TestJob job = watching("blind", "server: 'gone', poll: ''", "");

        assertThat(jenkins.as("reader").get(job.path()).body())
                .contains("cannot read the registry", "no MLflow server named");
    }

    private static String moved(String model, String alias) {
        return new Gson()
                .toJson(Map.of(
                        "entity", "model_version_alias",
                        "action", "created",
                        "data", Map.of("name", model, "alias", alias, "version", "1")));
    }

    private int deliver(String path, String body, String secret, Instant time) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
        byte[] signature =
                mac.doFinal(("delivery." + time.getEpochSecond() + "." + body).getBytes(StandardCharsets.UTF_8));
        return new Session(jenkins.url())
                .send(
                        path,
                        body,
                        "Content-Type",
                        "application/json",
                        "X-MLflow-Delivery-Id",
                        "delivery",
                        "X-MLflow-Timestamp",
                        Long.toString(time.getEpochSecond()),
                        "X-MLflow-Signature",
                        "v1," + Base64.getEncoder().encodeToString(signature))
                .statusCode();
    }
}
