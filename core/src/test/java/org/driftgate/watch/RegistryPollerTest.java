package org.driftgate.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.watch.RegistryEvent.aliasMoved;
import static org.driftgate.watch.RegistryEvent.newVersion;

import java.util.List;
import java.util.Map;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.promotion.Publishing;
import org.driftgate.source.CheckFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryPollerTest {
    private final MlflowServer server = MlflowServer.shared();
    private final MlflowConnection connection = CheckFixture.quick(server.url());
    private RegistryPoller poller = new RegistryPoller(connection);
    private String snapshot;

    private List<RegistryEvent> poll(String model) {
        RegistryPoller.Changes changes = poller.poll(model, snapshot);
        snapshot = changes.snapshot();
        return changes.events();
    }

    @ParameterizedTest
    @MethodSource("org.driftgate.source.RunSourcesTest#servers")
    void shouldReportEachChangeOnce(MlflowServer any) {
        poller = new RegistryPoller(CheckFixture.quick(any.url()));
        String model = MlflowServer.uniqueName("churn");
        String run = any.logTexts(Map.of());
        assertThat(poll(model)).isEmpty();

        any.register(model, run);
        any.register(model, run);
        any.setAlias(model, "challenger", "2");
        assertThat(poll(model))
                .containsExactly(newVersion(model, "1"), newVersion(model, "2"), aliasMoved(model, "challenger", "2"));

        any.setAlias(model, "challenger", "2");
        any.setStage(model, "1", "Staging");
        assertThat(poll(model)).isEmpty();

        any.python("client.delete_model_version(args[0], '2')", model);
        assertThat(poll(model)).isEmpty();

        any.python("client.delete_registered_model(*args)", model);
        any.register(model, run);
        assertThat(poll(model)).containsExactly(newVersion(model, "1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{broken",
                "[]",
                "{\"formatVersion\": 2, \"model\": \"%s\"}",
                "{\"formatVersion\": 1, \"model\": \"%s\"}"
            })
    void shouldStartAfreshFromASnapshotThatItCannotUse(String unusable) {
        String model = CheckFixture.modelWith(server, "one");
        snapshot = unusable.formatted(model);
        assertThat(poll(model)).isEmpty();

        server.setAlias(model, "challenger", "1");
        assertThat(poll(model)).containsExactly(aliasMoved(model, "challenger", "1"));
    }

    @Test
    void shouldReadASnapshotOfTheFirstFormat() {
        String model = Publishing.modelWithChampion(server);
        long created = server.python("result = client.get_registered_model(*args).creation_timestamp", model)
                .getAsLong();
        snapshot = """
                {"formatVersion":1,"model":"%s","created":%d,"newest":1,"aliases":{"champion":"1"},"spentMoves":{}}""".formatted(model, created);

        assertThat(poll(model)).containsExactly(newVersion(model, "2"));
    }

    @Test
    void shouldNoticeAPersonWhoRepeatsDriftgatesMove() {
        String model = Publishing.modelWithChampion(server);
        poll(model);
        Publishing.promote(connection, model, "2", "champion");
        assertThat(poll(model)).isEmpty();

        server.setAlias(model, "champion", "1");
        assertThat(poll(model)).containsExactly(aliasMoved(model, "champion", "1"));
        server.setAlias(model, "champion", "2");
        assertThat(poll(model)).containsExactly(aliasMoved(model, "champion", "2"));
    }

    @Test
    void shouldKnowItsOwnMoveAfterAPollInTheMiddleOfIt() {
        String model = Publishing.modelWithChampion(server);
        try (var proxy = FaultyProxy.before(server.url()).inject("POST .*/alias", 1, Fault.after(() -> poll(model)))) {
            Publishing.promote(CheckFixture.quick(proxy.url()), model, "2", "champion");
        }

        assertThat(snapshot).contains("\"champion\":\"1\"");
        assertThat(poll(model)).isEmpty();
    }

    @Test
    void shouldNoticeAPersonWhoMakesTheMoveThatDriftgateFailedToMake() {
        String model = Publishing.modelWithChampion(server);
        poll(model);
        try (var proxy = FaultyProxy.before(server.url()).inject("POST .*/alias", 1, Fault.status(403, ""))) {
            assertThatThrownBy(() -> Publishing.promote(CheckFixture.quick(proxy.url()), model, "2", "champion"))
                    .hasMessageContaining("403");
        }

        server.setAlias(model, "champion", "2");

        assertThat(poll(model)).containsExactly(aliasMoved(model, "champion", "2"));
    }
}
