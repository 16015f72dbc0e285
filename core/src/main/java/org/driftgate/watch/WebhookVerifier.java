package org.driftgate.watch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.Calls;
import org.jspecify.annotations.Nullable;

/** Checks that a request is a fresh delivery of an MLflow webhook, and reads it. It is safe for many threads. */
public final class WebhookVerifier {
    /** MLflow's retries keep the first timestamp, and end well within this. */
    static final Duration FRESHNESS = Duration.ofMinutes(5);
    /** A new version's event carries all its tags, each of up to 100,000 characters. */
    static final int LONGEST_BODY = 1 << 20;

    /** A request to turn away. Its message is safe to send back. */
    public static final class Rejected extends DriftgateException {
        private static final long serialVersionUID = 1L;

        private final int httpStatus;

        Rejected(int httpStatus, String message) {
            super(message);
            this.httpStatus = httpStatus;
        }

        public int httpStatus() {
            return httpStatus;
        }
    }

    private final SecretKeySpec key;
    private final Clock clock;

    public WebhookVerifier(String secret, Clock clock) {
        if (secret.isBlank()) {
            throw new DriftgateException(
                    "The webhook's secret is empty. Set the same secret here and on the webhook in MLflow.");
        }
        this.key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256");
        this.clock = clock;
    }

    /**
     * The event, or nothing for a true delivery of another kind of event. A delivery may be repeated, late, or caused by
     * Driftgate itself, so pass the event to {@link RegistryPoller#confirm} before acting.
     *
     * @param headers gives a request header's value by name, or null
     * @throws Rejected if the request is unsigned, wrongly signed, stale, too long or malformed
     */
    public Optional<RegistryEvent> verify(Function<String, @Nullable String> headers, InputStream body)
            throws IOException {
        String id = headers.apply("X-MLflow-Delivery-Id");
        String timestamp = headers.apply("X-MLflow-Timestamp");
        String signature = headers.apply("X-MLflow-Signature");
        if (id == null || timestamp == null || signature == null || !timestamp.matches("\\d{1,12}")) {
            throw new Rejected(
                    401, "The request lacks MLflow's signature headers. Give the webhook a secret in MLflow.");
        }
        byte[] content = body.readNBytes(LONGEST_BODY + 1);
        if (content.length > LONGEST_BODY) {
            throw new Rejected(413, "The body is longer than " + Words.count(LONGEST_BODY, "byte") + ".");
        }
        if (!MessageDigest.isEqual(
                sign(id + "." + timestamp + ".", content), signature.getBytes(StandardCharsets.UTF_8))) {
            throw new Rejected(401, "The signature is wrong. Check that MLflow's webhook has the same secret.");
        }
        Duration age = Duration.between(Instant.ofEpochSecond(Long.parseLong(timestamp)), clock.instant());
        if (age.abs().compareTo(FRESHNESS) > 0) {
            throw new Rejected(
                    401,
                    "The timestamp is more than " + FRESHNESS.toMinutes()
                            + " minutes from this machine's time. Check both clocks.");
        }
        return parse(new String(content, StandardCharsets.UTF_8));
    }

    private byte[] sign(String prefix, byte[] content) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            mac.update(prefix.getBytes(StandardCharsets.UTF_8));
            return ("v1," + Base64.getEncoder().encodeToString(mac.doFinal(content))).getBytes(StandardCharsets.UTF_8);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<RegistryEvent> parse(String text) {
        JsonObject payload;
        try {
            payload = JsonParser.parseString(text).getAsJsonObject();
        } catch (JsonParseException | IllegalStateException e) {
            throw new Rejected(400, "The body is not a JSON object.");
        }
        String kind = Calls.text(payload, "entity") + "." + Calls.text(payload, "action");
        boolean aliasMoved = kind.equals("model_version_alias.created");
        if (!aliasMoved && !kind.equals("model_version.created")) {
            return Optional.empty();
        }
        String model = Calls.text(payload.get("data"), "name");
        String version = Calls.text(payload.get("data"), "version");
        String alias = Calls.text(payload.get("data"), "alias");
        if (model.isEmpty() || !version.matches("\\d{1,9}") || (aliasMoved && alias.isEmpty())) {
            throw new Rejected(400, "The event lacks its model, version or alias.");
        }
        return Optional.of(
                aliasMoved
                        ? RegistryEvent.aliasMoved(model, alias, version)
                        : RegistryEvent.newVersion(model, version));
    }
}
