package org.driftgate.mlflow;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.driftgate.base.Internal;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.transport.HttpProxy;
import org.driftgate.mlflow.transport.Login;
import org.driftgate.mlflow.transport.ServerSettings;
import org.jspecify.annotations.Nullable;

/**
 * How to reach an MLflow server. It is immutable, and making one neither connects nor fails: a missing or wrong
 * setting gives a {@code DriftgateException} only when the server is needed. Blank text counts as not set.
 */
public final class MlflowConnection {
    private final ServerSettings settings;

    private MlflowConnection(ServerSettings settings) {
        this.settings = settings;
    }

    /** The server at this URL, which may have a path prefix. No credentials are taken from the environment. */
    public static MlflowConnection to(String url) {
        return new MlflowConnection(ServerSettings.of(url));
    }

    /** The server that MLflow's own variables describe, such as {@code MLFLOW_TRACKING_URI}. */
    public static MlflowConnection fromEnvironment(Map<String, String> environment) {
        return new MlflowConnection(ServerSettings.fromEnvironment(environment));
    }

    /**
     * Takes proxies, the timeout and retries from these variables, where they are not set here, and gives the variables
     * to Python for stores such as S3. The server's URL and credentials stay as they are.
     */
    public MlflowConnection withEnvironment(Map<String, String> environment) {
        return new MlflowConnection(settings.withEnvironment(environment));
    }

    public MlflowConnection withBasicAuth(String user, String password) {
        return new MlflowConnection(settings.with(new Login(user, password, "")));
    }

    public MlflowConnection withBearerToken(String token) {
        return new MlflowConnection(settings.with(new Login("", "", token.strip())));
    }

    /** Trusts the certificates in this PEM text, besides those that Java trusts. */
    public MlflowConnection withCaCertificates(String pem) {
        return new MlflowConnection(settings.with(settings.tls().withCa(pem, "")));
    }

    /** Trusts the certificates in this PEM file, besides those that Java trusts. */
    public MlflowConnection withCaFile(Path pem) {
        return new MlflowConnection(settings.with(settings.tls().withCa("", pem.toString())));
    }

    /**
     * Goes through an HTTP proxy.
     *
     * @param noProxyHosts hosts to reach directly, like {@code mlflow}, {@code .example.com} or {@code *.example.com}
     */
    public MlflowConnection withProxy(
            String host, int port, @Nullable String user, @Nullable String password, List<String> noProxyHosts) {
        var login = new Login(Objects.requireNonNullElse(user, ""), Objects.requireNonNullElse(password, ""), "");
        return host.isBlank()
                ? this
                : new MlflowConnection(
                        settings.with(new HttpProxy(host.strip(), port, login, List.copyOf(noProxyHosts))));
    }

    /** The workspace, on a server that has them enabled. */
    public MlflowConnection withWorkspace(String workspace) {
        return new MlflowConnection(settings.with(settings.address().withWorkspace(workspace.strip())));
    }

    /** Where people open MLflow, if that is not the tracking URL. It is used for links only. */
    public MlflowConnection withUiUrl(String url) {
        return new MlflowConnection(settings.with(settings.address().withUiUrl(url.strip())));
    }

    /**
     * The defaults are 20 and 120 seconds.
     *
     * @param silence how long the server may send nothing; a download may take any time while it advances
     */
    public MlflowConnection withTimeouts(Duration connect, Duration silence) {
        return new MlflowConnection(settings.with(settings.patience().withTimeouts(connect, silence)));
    }

    /** How often a failed request is repeated, and the first pause, which then doubles. The defaults are 4 and 0.5 s. */
    public MlflowConnection withRetries(int retries, Duration firstPause) {
        return new MlflowConnection(settings.with(settings.patience().withRetries(retries, firstPause)));
    }

    /**
     * Reads from the tracking and registry APIs, without retries, and says so in a sentence.
     *
     * @throws org.driftgate.base.DriftgateException with the cause and the fix, if that fails
     */
    public String test() {
        return new MlflowApi(withRetries(0, Duration.ZERO).settings).test();
    }

    @Internal
    public ServerSettings settings() {
        return settings;
    }

    @Override
    public String toString() {
        return "MlflowConnection[" + settings + "]";
    }
}
