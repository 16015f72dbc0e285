package org.driftgate.watch;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.driftgate.fixtures.MlflowServer;

/** Collects the deliveries of a webhook on the real server. */
final class WebhookReceiver implements AutoCloseable {
    static final String SECRET = "shared sécret";

    record Delivery(Headers headers, String body) {
        Optional<RegistryEvent> verify(String secret, Clock clock) throws IOException {
            return new WebhookVerifier(secret, clock)
                    .verify(headers::getFirst, new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
        }

        RegistryEvent event() throws IOException {
            return verify(SECRET, Clock.systemUTC()).orElseThrow();
        }
    }

    private final BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();
    private final HttpServer receiver =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String webhook;

    WebhookReceiver() throws IOException {
        receiver.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(200, -1);
                deliveries.add(new Delivery(exchange.getRequestHeaders(), body));
            }
        });
        receiver.start();
        webhook = MlflowServer.shared()
                .createWebhook("http://127.0.0.1:" + receiver.getAddress().getPort() + "/", SECRET);
    }

    String webhookId() {
        return webhook;
    }

    Delivery next() throws InterruptedException {
        return Objects.requireNonNull(deliveries.poll(1, TimeUnit.MINUTES), "MLflow delivered nothing");
    }

    @Override
    public void close() {
        MlflowServer.shared().deleteWebhook(webhook);
        receiver.stop(0);
    }
}
