package org.driftgate.mlflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.driftgate.base.Progress;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PythonEnvironment;
import org.driftgate.mlflow.artifact.ArtifactStores;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.source.CheckFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs whose files are not behind the tracking server's own artifact service. */
class ArtifactStoresTest {
    private final MlflowServer server = MlflowServer.shared();

    private static String runAt(MlflowServer any, String root) {
        return any.python(
                        "result = client.create_run(client.create_experiment(*args)).info.run_id",
                        MlflowServer.uniqueName("elsewhere"),
                        root)
                .getAsString();
    }

    private static void upload(MlflowConnection connection, String run) {
        var api = new MlflowApi(connection.settings());
        new ArtifactStores(api, connection.settings().environment(), Progress.SILENT)
                .of(api.tracking().run(run))
                .upload("result.json", "{}".getBytes(StandardCharsets.UTF_8));
    }

    private static CheckFixture reading(MlflowConnection connection, String run) {
        return new CheckFixture(connection).data("predictions: runs:/%s/p.csv", run);
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldUseAFolderOnTheServersDisk(MlflowServer any, @TempDir Path folder) {
        String run = runAt(any, folder.toUri().toString());
        MlflowConnection connection = CheckFixture.quick(any.url());
        assertThat(reading(connection, run).error()).contains("plain path", "--serve-artifacts");

        any.python("client.log_text(args[0], 'on disk', 'p.csv')", run);
        upload(connection, run);

        assertThat(reading(connection, run).predictions()).containsExactly("on disk");
        assertThat(any.artifactText(run, "result.json")).isEqualTo("{}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mlflow-artifacts://127.0.0.1:%d/far",
                "http://127.0.0.1:%d/api/2.0/mlflow-artifacts/artifacts/far"
            })
    void shouldSendNoCredentialsToAnotherHost(String root) {
        // MLflow 3 accepts such a root only if it is told to.
        MlflowServer lenient = MlflowServer.version2();
        try (var tracking = FaultyProxy.before(lenient.url());
                var other = FaultyProxy.before(lenient.url())) {
            String run = runAt(lenient, root.formatted(other.port()));
            lenient.python("client.log_text(args[0], 'far away', 'p.csv')", run);
            MlflowConnection connection = CheckFixture.quick(tracking.url()).withBearerToken("token");

            assertThat(reading(connection, run).predictions()).containsExactly("far away");
            upload(connection, run);

            assertThat(other.requests("GET .*p.csv|PUT .*result.json")).hasSize(2);
            assertThat(other.requests(""))
                    .noneMatch(request -> request.headers().containsKey("Authorization"));
            assertThat(tracking.requests(""))
                    .allMatch(request -> request.headers().containsKey("Authorization"));

            other.inject("", FaultyProxy.ALWAYS, Fault.status(401, ""));
            assertThat(reading(connection, run).predictions()).containsExactly("far away");
            assertThat(tracking.requests("get-artifact")).hasSize(1);
        }
    }

    @Test
    void shouldKeepCredentialsForAnArtifactUriOnTheSameServer() {
        MlflowServer secured = MlflowServer.withBasicAuth();
        String run = secured.logTexts(Map.of("p.csv", "guarded"));
        try (var proxy = FaultyProxy.before(secured.url())) {
            proxy.inject(
                    "runs/get",
                    1,
                    Fault.rewrite(json ->
                            json.replace("mlflow-artifacts:/", "mlflow-artifacts://127.0.0.1:" + proxy.port() + "/")));

            assertThat(reading(
                                    CheckFixture.quick(proxy.url())
                                            .withBasicAuth(MlflowServer.USER, MlflowServer.PASSWORD),
                                    run)
                            .predictions())
                    .containsExactly("guarded");
            assertThat(proxy.requests("get-artifact")).isEmpty();
        }
    }

    @Test
    void shouldFallBackOnPythonForAStoreThatTheServerCannotServe() throws IOException {
        String run = runAt(server, "s3://bucket/runs");
        try (var bucket = new LoopbackBucket()) {
            bucket.objects.put("runs/" + run + "/artifacts/p.csv", "from the bucket");
            Map<String, String> variables = new HashMap<>(bucket.variables());
            variables.put(
                    "MLFLOW_PYTHON_EXECUTABLE",
                    PythonEnvironment.MLFLOW_3.python().toString());
            MlflowConnection connection = CheckFixture.quick(server.url()).withEnvironment(variables);

            assertThat(reading(connection, run).predictions()).containsExactly("from the bucket");
            upload(connection, run);

            assertThat(bucket.objects).containsEntry("runs/" + run + "/artifacts/result.json", "{}");
        }
    }

    @Test
    void shouldSayWhatToSetUpWithoutPython(@TempDir Path empty) {
        String run = runAt(server, "s3://bucket/runs");
        var variables =
                Map.of("MLFLOW_PYTHON_EXECUTABLE", empty.resolve("python").toString());

        assertThat(reading(CheckFixture.quick(server.url()).withEnvironment(variables), run)
                        .error())
                .contains("HTTP 500", "give the MLflow server access to the store", "MLFLOW_PYTHON_EXECUTABLE");
    }
}
