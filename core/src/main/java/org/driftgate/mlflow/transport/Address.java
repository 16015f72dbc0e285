package org.driftgate.mlflow.transport;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/** Where the server is, as the user wrote it; empty text is not set. A URL may hold {@code user:password@}. */
public record Address(String trackingUrl, String registryUrl, String uiUrl, String workspace) {
    private static final Pattern USER_INFO = Pattern.compile("^(\\w+://)([^/]*)@");

    public Address withUiUrl(String url) {
        return new Address(trackingUrl, registryUrl, url, workspace);
    }

    public Address withWorkspace(String name) {
        return new Address(trackingUrl, registryUrl, uiUrl, name);
    }

    public static String withoutLogin(String url) {
        return USER_INFO.matcher(url).replaceFirst("$1");
    }

    static Login loginIn(String url) {
        Matcher match = USER_INFO.matcher(url);
        if (!match.find()) {
            return Login.NONE;
        }
        String[] parts = match.group(2).split(":", 2);
        return new Login(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "", "");
    }

    /** The tracking URL, with no login and no final slash. */
    URI base() {
        if (trackingUrl.isEmpty()) {
            throw new DriftgateException("This needs an MLflow server, but none is set. Set MLFLOW_TRACKING_URI to its"
                    + " URL, or in Jenkins add the server to the system configuration.");
        }
        return parse(trackingUrl, "The MLflow tracking URI");
    }

    /** What links start with. */
    public String ui() {
        return (uiUrl.isEmpty() ? base() : parse(uiUrl, "The URL of MLflow's UI")).toString();
    }

    /** Moving an alias on the tracking server, while the real registry is elsewhere, would promote nothing. */
    public void requireOwnRegistry() {
        if (!registryUrl.isEmpty() && !trim(registryUrl).equals(trim(trackingUrl))) {
            throw new DriftgateException(
                    "MLFLOW_REGISTRY_URI differs from MLFLOW_TRACKING_URI, but Driftgate needs runs"
                            + " and registered models on one server. Unset MLFLOW_REGISTRY_URI to use the tracking server's registry.");
        }
    }

    private static URI parse(String url, String subject) {
        if (!url.matches("(?is)https?://.*")) {
            throw new DriftgateException(
                    subject + " does not start with http:// or https://. Driftgate talks to a"
                            + " running server, not to a folder or a database: start one with 'mlflow server' and give its URL.");
        }
        URI uri;
        try {
            uri = new URI(trim(url));
        } catch (URISyntaxException e) {
            // The cause is left out, because it repeats the URL.
            throw malformed(subject);
        }
        if (uri.getHost() == null || uri.getPort() > 65_535 || uri.getRawQuery() != null) {
            throw malformed(subject);
        }
        return uri;
    }

    private static DriftgateException malformed(String subject) {
        return new DriftgateException(
                subject + " is not a valid URL. Write it like https://mlflow.example.com:5000/prefix,"
                        + " with no '_' in the host name, no query, and special characters in a password percent-encoded.");
    }

    /** Also drops the fragment of a URL that was copied from the browser. */
    private static String trim(String url) {
        return withoutLogin(url).replaceFirst("/*(#/.*|#)?$", "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    /** Leaves out everything before an '@', because a password with a stray '/' looks like a path. */
    @Override
    public String toString() {
        String shown =
                trim(trackingUrl).replaceFirst("(?s)^(\\w+://)?.*@", "$1...@").replaceFirst("(?s)\\?.*", "");
        return trackingUrl.isEmpty() ? "no server" : Words.oneLine(shown);
    }
}
