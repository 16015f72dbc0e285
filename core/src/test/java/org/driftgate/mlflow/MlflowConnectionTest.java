package org.driftgate.mlflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.fixtures.MlflowServer.PASSWORD;
import static org.driftgate.fixtures.MlflowServer.USER;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.source.CheckFixture;
import org.driftgate.source.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MlflowConnectionTest {
    private static final String URI_VARIABLE = "MLFLOW_TRACKING_URI";

    /** The message, having checked that no secret is anywhere in the stack trace. */
    static String failure(MlflowConnection connection) {
        DriftgateException error = assertThrows(DriftgateException.class, connection::test);
        var trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        assertThat(trace + " " + connection + " " + connection.settings()).doesNotContain("s3cr", PASSWORD);
        return error.getMessage();
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldConnect(MlflowServer server) {
        assertThat(MlflowConnection.to(server.url() + "/#/experiments/0").test())
                .startsWith("Connected to MLflow at " + server.url() + ";");
    }

    @Test
    void shouldLogInWithBasicAuth() {
        MlflowServer server = MlflowServer.withBasicAuth();
        String run = server.logTexts(Map.of("p.csv", "guarded"));
        var variables = Map.of(
                URI_VARIABLE,
                server.url(),
                "MLFLOW_TRACKING_USERNAME",
                USER,
                "MLFLOW_TRACKING_PASSWORD",
                PASSWORD,
                "MLFLOW_TRACKING_TOKEN",
                "unused");
        String loginInUrl = server.url().replace("//", "//" + USER + ":" + PASSWORD + "@");

        for (MlflowConnection connection :
                List.of(MlflowConnection.fromEnvironment(variables), MlflowConnection.to(loginInUrl))) {
            try (Evidence evidence = new CheckFixture(connection)
                    .data("predictions: runs:/%s/p.csv", run)
                    .open()) {
                assertThat(CheckFixture.texts(evidence.predictions())).containsExactly("guarded");
                assertThat(connection.test() + connection + evidence.inputs()).doesNotContain(USER, "word");
            }
        }
        assertThat(failure(MlflowConnection.to(server.url()).withEnvironment(variables)))
                .contains("HTTP 401", "MLFLOW_TRACKING_USERNAME");
        assertThat(failure(MlflowConnection.to(server.url()).withBasicAuth(USER, "s3cret")))
                .contains("HTTP 401");
    }

    @Test
    void shouldStayInItsWorkspace() {
        MlflowServer server = MlflowServer.withBasicAuth();
        String workspace = MlflowServer.uniqueName("team");
        String run = server.python("""
                mlflow.create_workspace(args[0])
                mlflow.set_workspace(args[0])
                try:
                    result = client.create_run(client.create_experiment("scoring")).info.run_id
                    client.log_text(result, "ours", "p.csv")
                finally:
                    mlflow.set_workspace(None)
                """, workspace).getAsString();
        MlflowConnection connection = MlflowConnection.to(server.url()).withBasicAuth(USER, PASSWORD);

        assertThat(new CheckFixture(connection.withWorkspace(workspace))
                        .data("predictions: runs:/%s/p.csv", run)
                        .predictions())
                .containsExactly("ours");
        assertThat(new CheckFixture(connection)
                        .data("predictions: runs:/%s/p.csv", run)
                        .error())
                .contains("HTTP 404");
        assertThat(failure(MlflowConnection.fromEnvironment(
                        Map.of(URI_VARIABLE, MlflowServer.shared().url(), "MLFLOW_WORKSPACE", workspace))))
                .contains("workspaces are not enabled", "remove it");
    }

    @Test
    void shouldSendABearerTokenBelowAPathPrefixAndLinkToTheUi() {
        String run = MlflowServer.shared().logTexts(Map.of("p.csv", "x"));
        try (var gateway = FaultyProxy.before(MlflowServer.shared().url()).below("/tools/mlflow")) {
            var connection = MlflowConnection.fromEnvironment(
                            Map.of(URI_VARIABLE, gateway.url() + "/", "MLFLOW_TRACKING_TOKEN", "s3cret\n"))
                    .withUiUrl("https://mlflow.example.com/");

            try (Evidence evidence = new CheckFixture(connection)
                    .data("predictions: runs:/%s/p.csv", run)
                    .open()) {
                assertThat(evidence.inputs().get(0).url())
                        .isEqualTo("https://mlflow.example.com/#/experiments/0/runs/" + run);
            }
            assertThat(gateway.requests(""))
                    .map(request -> request.headers().getFirst("Authorization"))
                    .containsOnly("Bearer s3cret");
            assertThat(failure(MlflowConnection.to("http://127.0.0.1:" + gateway.port())))
                    .contains("HTTP 404", "path prefix");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 400, 401, 500})
    void shouldHideCredentialsThatAServerEchoes(int status) {
        try (var echo = FaultyProxy.before(MlflowServer.shared().url())) {
            echo.inject("", FaultyProxy.ALWAYS, (exchange, upstream) -> {
                String header = exchange.getRequestHeaders().getFirst("Authorization");
                String body = new Gson().toJson(Map.of("message", "Got " + header + "\nfor s3cr<t\""));
                Fault.status(status, body, "Location", "/" + header).apply(exchange, upstream);
            });
            MlflowConnection connection = MlflowConnection.to(echo.url());

            assertThat(failure(connection.withBearerToken("s3cr<t\"")))
                    .contains("Bearer ***")
                    .hasLineCount(1);
            assertThat(failure(connection.withBasicAuth("me", "s3cr<t\""))).contains("Basic ***");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MLFLOW_TRACKING_URI              | ''                                  | none is set
            MLFLOW_TRACKING_URI              | postgresql://me:s3cret@127.0.0.1/db | not to a folder or a database
            MLFLOW_TRACKING_URI              | http://me:s3cr/et@127.0.0.1         | not a valid URL
            MLFLOW_TRACKING_URI              | http://me:s3cret@127.0.0.1:99999    | not a valid URL
            MLFLOW_TRACKING_URI              | http://127.0.0.1/?token=s3cret      | not a valid URL
            MLFLOW_TRACKING_TOKEN            | s3crét                              | not ASCII
            MLFLOW_TRACKING_SERVER_CERT_PATH | absent.pem                          | cannot be read
            MLFLOW_TRACKING_SERVER_CERT_PATH | pom.xml                             | BEGIN CERTIFICATE
            MLFLOW_HTTP_REQUEST_TIMEOUT      | soon                                | must be a whole number
            HTTP_PROXY                       | socks5://me:s3cret@127.0.0.1        | not the URL of an HTTP proxy
            """)
    void shouldExplainABadVariableWhenTheServerIsNeeded(String name, String value, String expected) {
        Map<String, String> variables =
                new HashMap<>(Map.of(URI_VARIABLE, MlflowServer.shared().url()));
        variables.put(name, value);

        assertThat(failure(MlflowConnection.fromEnvironment(variables))).contains(expected);
    }

    @Test
    void shouldNotMistakeTheTrackingServerForAnotherRegistry() {
        var variables = Map.of(URI_VARIABLE, MlflowServer.shared().url(), "MLFLOW_REGISTRY_URI", "databricks-uc");

        assertThat(new CheckFixture(MlflowConnection.fromEnvironment(variables))
                        .model("models:/churn/1")
                        .error())
                .contains("MLFLOW_REGISTRY_URI differs");
    }

    @Test
    void shouldExplainAServerThatIsDownOrIsSomethingElse() {
        String url;
        try (var other = FaultyProxy.before(MlflowServer.shared().url())
                .inject("", 1, Fault.status(200, "{\"status\": \"ok\"}"))) {
            url = other.url().replace("//", "//me:s3cret@");
            assertThat(failure(MlflowConnection.to(url))).contains("another service is in the way");
        }
        assertThat(failure(MlflowConnection.to(url))).contains("cannot be reached");
    }
}
