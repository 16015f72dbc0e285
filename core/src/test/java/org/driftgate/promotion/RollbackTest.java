package org.driftgate.promotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.source.CheckFixture;
import org.junit.jupiter.api.Test;

class RollbackTest {
    private final MlflowServer server = MlflowServer.shared();
    private final MlflowConnection connection = CheckFixture.quick(server.url());
    private final String model = CheckFixture.modelWith(server, "one", "two", "three");
    private final String champion = "models:/" + model + "@champion";

    private void promote(String... versions) {
        Arrays.stream(versions).forEach(version -> Publishing.promote(connection, model, version, "champion"));
    }

    private void assertRefused(String reference, String expected) {
        assertThatThrownBy(() -> Rollback.run(connection, reference, false))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void shouldGoBackOnePromotionAtATime() {
        promote("1", "2", "3");

        assertThat(Rollback.run(connection, champion, true)).contains("Dry run", "from version 3 back to version 2");
        assertThat(Rollback.run(connection, champion, false)).endsWith("from version 3 back to version 2.");
        assertThat(Rollback.run(connection, champion, false)).endsWith("from version 2 back to version 1.");

        assertRefused(champion, "was the first to hold it");
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldGoBackOnlyOnceWhenTheReplyIsLost() {
        promote("1", "2", "3");

        try (var proxy = FaultyProxy.before(server.url()).inject("POST .*/alias", 1, Fault.lostReply())) {
            Rollback.run(CheckFixture.quick(proxy.url()), champion, false);
        }

        assertThat(server.alias(model, "champion")).contains("2");
    }

    @Test
    void shouldSayWhyItCannot() {
        assertRefused("models:/" + model + "/2", "a rollback moves an alias or a stage");
        assertRefused(champion, "names no version");

        server.setAlias(model, "champion", "1");
        assertRefused(champion, "Driftgate did not promote version 1");

        promote("2");
        server.python("client.delete_model_version(args[0], '1')", model);
        assertRefused(champion, "has been deleted");
    }
}
