package org.driftgate.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driftgate.watch.WebhookReceiver.SECRET;

import com.sun.net.httpserver.Headers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.promotion.Publishing;
import org.driftgate.promotion.Rollback;
import org.driftgate.source.CheckFixture;
import org.driftgate.watch.WebhookReceiver.Delivery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deliveries from the real server. */
class WebhookTest {
    private final MlflowServer server = MlflowServer.shared();
    private final MlflowConnection connection = CheckFixture.quick(server.url());
    private final RegistryPoller poller = new RegistryPoller(connection);
    private final String model = Publishing.modelWithChampion(server);
    private WebhookReceiver receiver;

    @BeforeEach
    void subscribe() throws IOException {
        receiver = new WebhookReceiver();
    }

    @AfterEach
    void unsubscribe() {
        receiver.close();
    }

    private static void assertRejected(ThrowingCallable verification, int status, String reason) {
        assertThatThrownBy(verification)
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        WebhookVerifier.Rejected.class,
                        rejected -> assertThat(rejected.httpStatus()).isEqualTo(status));
    }

    private static Delivery withHeader(Delivery delivery, String name, String value) {
        var headers = new Headers();
        headers.putAll(delivery.headers());
        headers.remove(name);
        if (value != null) {
            headers.set(name, value);
        }
        return new Delivery(headers, delivery.body());
    }

    @Test
    void shouldReadNewVersionsAndAliasMovesAndNothingElse() throws Exception {
        server.register(model, server.logTexts(Map.of()));
        assertThat(receiver.next().event()).isEqualTo(RegistryEvent.newVersion(model, "3"));

        server.setAlias(model, "challenger", "3");
        assertThat(receiver.next().event()).isEqualTo(RegistryEvent.aliasMoved(model, "challenger", "3"));

        server.python(
                "client.update_webhook(args[0], events=['model_version_tag.set']); client.set_model_version_tag(args[1], '1', 'k', 'v')",
                receiver.webhookId(),
                model);
        assertThat(receiver.next().verify(SECRET, Clock.systemUTC())).isEmpty();
    }

    @Test
    void shouldRejectWhatIsNotAFreshAndTrueDelivery() throws Exception {
        server.setAlias(model, "challenger", "2");
        Delivery real = receiver.next();
        String timestamp = real.headers().getFirst("X-MLflow-Timestamp");

        assertRejected(() -> real.verify("another secret", Clock.systemUTC()), 401, "signature is wrong");
        assertRejected(
                new Delivery(real.headers(), real.body().replace("challenger", "champion"))::event,
                401,
                "signature is wrong");
        assertRejected(
                withHeader(real, "X-MLflow-Timestamp", Long.toString(Long.parseLong(timestamp) + 1))::event,
                401,
                "signature is wrong");
        assertRejected(withHeader(real, "X-MLflow-Delivery-Id", "other")::event, 401, "signature is wrong");
        assertRejected(withHeader(real, "X-MLflow-Signature", null)::event, 401, "lacks MLflow's signature");
        assertRejected(withHeader(real, "X-MLflow-Timestamp", "now")::event, 401, "lacks MLflow's signature");
        assertRejected(
                () -> real.verify(SECRET, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(6))),
                401,
                "Check both clocks");
        assertRejected(
                () -> real.verify(SECRET, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(-9))),
                401,
                "Check both clocks");
        assertThatThrownBy(() -> real.verify("", Clock.systemUTC())).hasMessageContaining("secret is empty");

        var huge = new ByteArrayInputStream(new byte[3 * WebhookVerifier.LONGEST_BODY]);
        assertRejected(
                () -> new WebhookVerifier(SECRET, Clock.systemUTC()).verify(real.headers()::getFirst, huge),
                413,
                "longer than");
        assertThat(huge.available()).isGreaterThan(WebhookVerifier.LONGEST_BODY);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shouldActOnceHoweverOftenAChangeIsSeen(boolean hasSnapshot) throws Exception {
        String snapshot = hasSnapshot ? poller.poll(model, null).snapshot() : null;
        server.setAlias(model, "challenger", "2");
        RegistryEvent delivered = receiver.next().event();

        RegistryPoller.Changes first = poller.confirm(delivered, snapshot);

        assertThat(first.events()).containsExactly(delivered);
        assertThat(poller.confirm(delivered, first.snapshot()).events()).isEmpty();
        assertThat(poller.poll(model, first.snapshot()).events()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shouldNotBeTriggeredByItsOwnWrites(boolean hasSnapshot) throws Exception {
        String snapshot = hasSnapshot ? poller.poll(model, null).snapshot() : null;

        Publishing.promote(connection, model, "2", "champion");
        RegistryPoller.Changes promoted = poller.confirm(receiver.next().event(), snapshot);
        Rollback.run(connection, "models:/" + model + "@champion", false);
        RegistryPoller.Changes rolledBack = poller.confirm(receiver.next().event(), promoted.snapshot());
        server.setAlias(model, "champion", "2");
        RegistryPoller.Changes byHand = poller.confirm(receiver.next().event(), rolledBack.snapshot());

        assertThat(promoted.events()).isEmpty();
        assertThat(rolledBack.events()).isEmpty();
        assertThat(byHand.events()).containsExactly(RegistryEvent.aliasMoved(model, "champion", "2"));
    }

    @Test
    void shouldIgnoreTheServersSampleDelivery() throws Exception {
        server.python("client.test_webhook(*args)", receiver.webhookId());

        assertThat(poller.confirm(receiver.next().event(), null).events()).isEmpty();
    }
}
