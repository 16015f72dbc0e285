package org.driftgate.mlflow.transport;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpHeaders;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.driftgate.base.Words;

/**
 * Says in plain words why a request failed, and decides whether to repeat it. No cause is attached, because the JDK's
 * messages can repeat what the server sent.
 */
final class Failures {
    private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
    private static final String PROXY_LOGIN =
            "Check the proxy's user and password. For an https server, Java sends them"
                    + " only when it is started with -Djdk.http.auth.tunneling.disabledSchemes= (an empty value).";

    private final String server;
    private final Secrets secrets;
    private final String loginAdvice;

    /** The server is named like "MLflow at https://example.com". */
    Failures(String server, Secrets secrets, String loginAdvice) {
        this.server = server;
        this.secrets = secrets;
        this.loginAdvice = loginAdvice;
    }

    ServerException notMlflow(String purpose) {
        return ServerException.lasting(
                start(purpose) + "sent a web page or other text in place of its answer. A login page"
                        + " or another service is in the way: check the URL, and use credentials that the gateway accepts.");
    }

    ServerException ofStatus(String purpose, int status, HttpHeaders headers, String body) {
        if (status >= 300 && status < 400) {
            String target = Address.withoutLogin(headers.firstValue("Location").orElse("another address"))
                    .replaceFirst("[?#;].*", "");
            return ServerException.lasting(
                    start(purpose) + "redirects to " + secrets.hideIn(target) + " (HTTP " + status
                            + "), and Driftgate follows no redirect. If that is a login page, use credentials that the gateway"
                            + " accepts; otherwise give the server's final URL.");
        }
        JsonObject error = Transport.parseObject(body).orElseGet(JsonObject::new);
        String code = text(error, "error_code");
        boolean plain = error.isEmpty() && !body.matches("(?s)\\s*[<{].*");
        String said = secrets.hideIn(plain ? body : text(error, "message") + text(error, "detail"))
                .replaceFirst("\\.$", "");
        String message = start(purpose) + "answered HTTP " + status + (said.isEmpty() ? "" : " (" + said + ")") + ". ";
        if (!PASSING.contains(status) || code.equals("FEATURE_DISABLED")) {
            return new ServerException((message + advice(status, code, said)).strip(), code, null);
        }
        Duration wait =
                headers.firstValue("Retry-After").map(Failures::parseRetryAfter).orElse(Duration.ZERO);
        if (wait.compareTo(Patience.LONGEST_RETRY_AFTER) > 0) {
            return new ServerException(
                    message + "It asks for a pause of " + Words.count(wait.toSeconds(), "second")
                            + ", so try again then.",
                    code,
                    null);
        }
        return new ServerException(
                message
                        + (status == 429
                                ? "Try again when it is less busy."
                                : "Look at the server's log, then try again."),
                code,
                wait);
    }

    ServerException ofException(String purpose, Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String detail = secrets.hideIn(
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()));
        String start = start(purpose);
        if (causedBy(failure, CertificateException.class)) {
            return ServerException.lasting(
                    start + "has a certificate that is not trusted for this host (" + detail + "). Check the"
                            + " host name, and give the CA's certificate in MLFLOW_TRACKING_SERVER_CERT_PATH or in Jenkins' server settings.");
        }
        if (causedBy(failure, HttpConnectTimeoutException.class) || causedBy(failure, ConnectException.class)) {
            String why = causedBy(failure, UnresolvedAddressException.class)
                    ? "the host name is unknown"
                    : "no connection was accepted";
            return ServerException.passing(start + "cannot be reached: " + why
                    + ". Check the URL, the proxy, and that the server is running.");
        }
        if (causedBy(failure, HttpTimeoutException.class)) {
            return ServerException.passing(start + detail
                    + ". If it is only slow, raise the timeout (MLFLOW_HTTP_REQUEST_TIMEOUT, in seconds).");
        }
        if (causedBy(failure, SSLException.class)) {
            return ServerException.passing(
                    start + "failed in TLS (" + detail + "). Check that it speaks https, and whether it"
                            + " wants a client certificate (MLFLOW_TRACKING_CLIENT_CERT_PATH).");
        }
        return ServerException.passing(start + "broke off its reply (" + detail
                + "). Check the server and any proxy before it, then try again.");
    }

    private String advice(int status, String code, String said) {
        if (code.equals("FEATURE_DISABLED")) {
            return "If a workspace is set (MLFLOW_WORKSPACE), remove it.";
        }
        if (status == 403 && said.contains("Host header")) {
            return "Add this host name, with its port, to the server's --allowed-hosts.";
        }
        return switch (status) {
            case 401 -> loginAdvice;
            case 403 -> "Give this user the permission in MLflow, or use other credentials.";
            case 404, 405 ->
                code.equals("RESOURCE_DOES_NOT_EXIST") ? "Check the name or id." : "Check the URL and its path prefix.";
            case 407 -> PROXY_LOGIN;
            default -> "";
        };
    }

    private String start(String purpose) {
        return "Cannot " + purpose + ": " + server + " ";
    }

    private static boolean causedBy(Throwable failure, Class<? extends Throwable> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }

    private static String text(JsonObject object, String key) {
        return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    private static Duration parseRetryAfter(String value) {
        if (value.matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        try {
            return Duration.between(Instant.now(), ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
