package org.driftgate.mlflow.transport;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.jspecify.annotations.Nullable;

/**
 * HTTP to one server. Every request goes to a path below its URL and no redirect is followed, so its credentials reach
 * no other host. A purpose completes the words "Cannot ...". Each call is one attempt; {@link #retrying} repeats it.
 */
public final class Transport {
    private static final long LONGEST_JSON = 128 << 20;
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.LEGACY_STRICT).create();

    private final ServerSettings settings;
    private final Progress progress;
    private final URI base;
    private final Duration silence;
    private final int retries;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Secrets secrets;
    private final Failures failures;
    private final HttpClient client;

    public Transport(ServerSettings settings, Progress progress) {
        this(
                settings,
                progress,
                "Check the credentials: MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD,"
                        + " MLFLOW_TRACKING_TOKEN, or those chosen for the server in Jenkins.");
    }

    private Transport(ServerSettings settings, Progress progress, String loginAdvice) {
        this.settings = settings;
        this.progress = progress;
        base = settings.address().base();
        silence = settings.patience().silence(settings.environment());
        retries = settings.patience().retries(settings.environment());
        Login inUrl = Address.loginIn(settings.address().trackingUrl());
        Optional<HttpProxy> proxy = HttpProxy.forServer(base, settings);
        Login proxyLogin = proxy.map(HttpProxy::login).orElse(Login.NONE);
        secrets = new Secrets(Stream.of(settings.login(), inUrl, proxyLogin)
                .flatMap(login -> login.secrets().stream())
                .toList());
        String server = "MLflow at " + settings.address()
                + proxy.map(it -> ", through the proxy " + it + ",").orElse("");
        failures = new Failures(server, secrets, loginAdvice);

        headers.put("User-Agent", "driftgate");
        settings.login()
                .authorization()
                .or(inUrl::authorization)
                .ifPresent(value -> headers.put("Authorization", value));
        // Set by hand: a client with an Authenticator drops our Authorization header (JDK-8326949).
        proxyLogin.authorization().ifPresent(value -> headers.put("Proxy-Authorization", value));
        String workspace = settings.address().workspace();
        if (!workspace.matches("[ -~]*")) {
            throw new DriftgateException(
                    Words.quote(workspace) + " is not the name of an MLflow workspace. Use letters, digits and '-'.");
        }
        if (!workspace.isEmpty()) {
            headers.put("X-MLFLOW-WORKSPACE", workspace);
        }
        client = newClient(settings, proxy.orElse(null));
    }

    /** Left to itself, the JDK offers an upgrade to HTTP/2 that some servers answer by dropping the request's body. */
    private static HttpClient newClient(ServerSettings settings, @Nullable HttpProxy proxy) {
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(settings.patience().connect());
        settings.tls().context().ifPresent(builder::sslContext);
        if (proxy != null) {
            builder.proxy(ProxySelector.of(InetSocketAddress.createUnresolved(proxy.host(), proxy.port())));
        } else if (settings.proxy() != null) {
            builder.proxy(HttpClient.Builder.NO_PROXY);
        }
        return builder.build();
    }

    /** A transport below this URL, with our credentials only if it has the tracking server's scheme, host and port. */
    public Transport to(String url) {
        Address address = new Address(
                Address.withoutLogin(url), "", "", settings.address().workspace());
        URI other = address.base();
        if (other.getScheme().equalsIgnoreCase(base.getScheme())
                && other.getHost().equalsIgnoreCase(base.getHost())
                && portOf(other) == portOf(base)) {
            Login login = settings.login().authorization().isPresent()
                    ? settings.login()
                    : Address.loginIn(settings.address().trackingUrl());
            return new Transport(settings.with(address).with(login), progress);
        }
        return new Transport(
                settings.anonymous(address.trackingUrl()),
                progress,
                "Credentials go to the tracking server only. Let that server serve the artifacts (--serve-artifacts).");
    }

    /** The server's URL, with no login and no final slash. */
    public URI base() {
        return base;
    }

    /** The reply to a request with no body, or with this JSON. */
    public JsonObject json(String method, String path, @Nullable String json, String purpose) {
        byte[] body = json == null ? new byte[0] : json.getBytes(StandardCharsets.UTF_8);
        return parseObject(text(request(method, path, body, "application/json"), purpose))
                .orElseThrow(() -> notMlflow(purpose));
    }

    public void upload(String method, String path, byte[] content, String purpose) {
        String reply = text(request(method, path, content, "application/octet-stream"), purpose);
        if (!reply.isBlank() && parseObject(reply).isEmpty()) {
            throw notMlflow(purpose);
        }
    }

    /** Streams the body to the file, and returns its length. */
    public long download(String path, Path file, String purpose, LongConsumer heartbeat) {
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            HttpResponse<Void> response =
                    send(request("GET", path, new byte[0], ""), new Exchange(out, Long.MAX_VALUE), purpose, heartbeat);
            if (response.headers().firstValue("Content-Type").orElse("").startsWith("text/html")) {
                throw notMlflow(purpose);
            }
            return out.size();
        } catch (IOException | UncheckedIOException e) {
            Workers.stopIfInterrupted();
            throw new DriftgateException(
                    "Cannot " + purpose + ": writing to " + file.getParent() + " failed (" + e.getMessage()
                            + "). Free some space there, or point java.io.tmpdir at another disk.",
                    e);
        }
    }

    /** Repeats the attempt while it fails in a way that may pass, within the connection's bounds. */
    public <T> T retrying(Supplier<T> attempt) {
        for (int failed = 1; ; failed++) {
            try {
                return attempt.get();
            } catch (ServerException e) {
                Duration asked = e.retryAfter().orElseThrow(() -> e);
                if (failed > retries) {
                    throw ServerException.lasting(
                            e.getMessage() + (failed > 1 ? " (Tried " + failed + " times.)" : ""));
                }
                long millis = Math.max(
                        asked.toMillis(), settings.patience().backoff(failed).toMillis());
                progress.report("A request to MLflow failed; retry " + failed + " of " + retries + " in "
                        + Words.number(millis / 1000.0) + " s");
                sleep(millis);
            }
        }
    }

    /** For a reply that was a success by its status, but is not what MLflow sends. */
    public ServerException notMlflow(String purpose) {
        return failures.notMlflow(purpose);
    }

    /** For one segment of a path, or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    static int portOf(URI uri) {
        return uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    }

    static Optional<JsonObject> parseObject(String text) {
        try {
            return Optional.ofNullable(STRICT.fromJson(text, JsonObject.class));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    private HttpRequest request(String method, String path, byte[] body, String contentType) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
        headers.forEach(request::header);
        if (!method.equals("GET")) {
            request.header("Content-Type", contentType).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        }
        return request.build();
    }

    private String text(HttpRequest request, String purpose) {
        var body = new ByteArrayOutputStream();
        send(request, new Exchange(Channels.newChannel(body), LONGEST_JSON), purpose, received -> {});
        return body.toString(StandardCharsets.UTF_8);
    }

    private HttpResponse<Void> send(HttpRequest request, Exchange exchange, String purpose, LongConsumer heartbeat) {
        Workers.stopIfInterrupted();
        HttpResponse<Void> response;
        try {
            response = exchange.run(client, request, silence, heartbeat);
        } catch (IOException e) {
            throw failures.ofException(purpose, e);
        }
        if (response.statusCode() / 100 != 2) {
            throw failures.ofStatus(purpose, response.statusCode(), response.headers(), exchange.errorBody());
        }
        return response;
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw Workers.cancelled();
        }
    }
}
