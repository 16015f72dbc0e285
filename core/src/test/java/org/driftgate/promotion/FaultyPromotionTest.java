package org.driftgate.promotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.fixtures.FaultyProxy.ALWAYS;

import com.google.gson.JsonElement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.result.WriteBack;
import org.driftgate.source.CheckFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No fault in front of a real server ends in a wrong promotion, or in a wrong word about one. */
class FaultyPromotionTest {
    private static final String ALIAS_WRITE = "POST .*registered-models/alias";

    private final MlflowServer server = MlflowServer.shared();
    private final String model = Publishing.modelWithChampion(server);
    private final FaultyProxy proxy = FaultyProxy.before(server.url());

    @AfterEach
    void stop() {
        proxy.close();
    }

    private WriteBack promote() {
        return Publishing.promote(CheckFixture.quick(proxy.url()), model, "2", "champion");
    }

    private List<String> statusesOfEvaluationRuns() {
        JsonElement statuses = server.python("""
                runs = mlflow.search_runs(experiment_names=["driftgate"], filter_string=args[0], output_format="list")
                result = [run.info.status for run in runs]
                """, "tags.`driftgate.model` = 'models:/" + model + "/2'");
        return statuses.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void shouldSurviveALostReplyToTheAliasWrite(int retries) {
        proxy.inject(ALIAS_WRITE, ALWAYS, Fault.lostReply());

        WriteBack written = Publishing.promote(
                CheckFixture.quick(proxy.url()).withRetries(retries, Duration.ZERO), model, "2", "champion");

        assertThat(written.promoted()).isTrue();
        assertThat(proxy.requests(ALIAS_WRITE)).hasSize(1);
        assertThat(server.alias(model, "champion")).contains("2");
        assertThat(server.versionTags(model, "2")).containsEntry("driftgate.replaced.alias.champion", "1");
    }

    @Test
    void shouldKeepTheRecordWhenTheServerVanishesAfterTheWrite() {
        proxy.inject(ALIAS_WRITE, 1, (exchange, upstream) -> {
            proxy.inject("", ALWAYS, Fault.status(502, ""));
            Fault.lostReply().apply(exchange, upstream);
        });
        assertThatThrownBy(this::promote)
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("It is not known whether");

        proxy.heal();
        assertThat(promote().replacedVersion()).isEqualTo("1");
        Rollback.run(CheckFixture.quick(server.url()), "models:/" + model + "@champion", false);
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldNotOverwriteAMoveThatCameBetweenTwoAttempts() {
        String rival = server.register(model, server.logTexts(Map.of()));
        proxy.inject(ALIAS_WRITE, 1, (exchange, upstream) -> {
            server.setAlias(model, "champion", rival);
            Fault.status(500, "").apply(exchange, upstream);
        });

        assertThat(promote().summary()).contains("Not promoted", "moved from version 1 to version 3");
        assertThat(server.alias(model, "champion")).contains("3");
    }

    @Test
    void shouldRetryEveryWriteAndLeaveOneRun() {
        for (String write : List.of(
                "runs/create",
                "log-batch",
                "model-versions/set-tag",
                "registered-models/set-tag",
                "PUT ",
                "runs/update")) {
            proxy.inject(write, 1, Fault.lostReply()).inject(write, 1, Fault.tooManyRequests(0));
        }
        proxy.inject(ALIAS_WRITE, 1, Fault.tooManyRequests(0)).inject(ALIAS_WRITE, 1, Fault.status(500, ""));

        assertThat(promote().promoted()).isTrue();
        assertThat(server.alias(model, "champion")).contains("2");
        assertThat(statusesOfEvaluationRuns()).containsExactly("FINISHED");
    }

    static Stream<Arguments> lastingFaults() {
        return Stream.of(
                Arguments.of(ALIAS_WRITE, Fault.redirect("/login"), "still names version 1"),
                Arguments.of(ALIAS_WRITE, Fault.loginPage(), "sent a web page"),
                Arguments.of(ALIAS_WRITE, Fault.status(200, "{}"), "does not show it"),
                Arguments.of(ALIAS_WRITE, Fault.status(403, "Permission denied"), "Give this user the permission"),
                Arguments.of("PUT ", Fault.loginPage(), "Cannot upload"),
                Arguments.of("model-versions/set-tag", Fault.status(500, ""), "Cannot tag version 2"));
    }

    @ParameterizedTest
    @MethodSource("lastingFaults")
    void shouldFailWithoutPromoting(String route, Fault fault, String expected) {
        proxy.inject(route, ALWAYS, fault);

        assertThatThrownBy(this::promote).isInstanceOf(DriftgateException.class).hasMessageContaining(expected);

        assertThat(server.alias(model, "champion")).contains("1");
        assertThat(statusesOfEvaluationRuns()).containsExactly("FAILED");
    }

    @Test
    void shouldReportAPromotionWhoseRunCouldNotBeCompleted() {
        proxy.inject(ALIAS_WRITE, 1, Fault.after(() -> proxy.inject("PUT ", ALWAYS, Fault.status(500, ""))));

        WriteBack written = promote();

        assertThat(written.promoted()).isTrue();
        assertThat(written.summary()).startsWith("Promoted").contains("could not be completed");
        assertThat(server.artifactText(written.runId(), "result.json")).isEqualTo("PASS");
    }
}
