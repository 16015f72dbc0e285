package io.jenkins.plugins.driftgate.server;

import com.cloudbees.plugins.credentials.common.StandardCredentials;
import com.cloudbees.plugins.credentials.common.StandardUsernamePasswordCredentials;
import hudson.ProxyConfiguration;
import hudson.Util;
import hudson.util.Secret;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import jenkins.model.Jenkins;
import org.driftgate.mlflow.MlflowConnection;
import org.jenkinsci.plugins.plaincredentials.StringCredentials;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a server, with its secrets, in a form that can go to an agent. It is never stored.
 *
 * @param url empty for the server that the {@code MLFLOW_TRACKING_*} variables describe
 */
public record ServerAccess(
        String url,
        String uiUrl,
        String workspace,
        String caCertificates,
        Login login,
        @Nullable Proxy proxy) implements Serializable {

    /** With an empty user, the secret is a bearer token. */
    record Login(String user, String secret) implements Serializable {
        static final Login NONE = new Login("", "");

        static Login of(@Nullable StandardCredentials credentials) {
            if (credentials instanceof StandardUsernamePasswordCredentials basic) {
                return new Login(basic.getUsername(), basic.getPassword().getPlainText());
            }
            return credentials instanceof StringCredentials token
                    ? new Login("", token.getSecret().getPlainText())
                    : NONE;
        }

        MlflowConnection applyTo(MlflowConnection connection) {
            if (secret.isEmpty()) {
                return connection;
            }
            return user.isEmpty() ? connection.withBearerToken(secret) : connection.withBasicAuth(user, secret);
        }

        @Override
        public String toString() {
            return "Login";
        }
    }

    /** Jenkins' own proxy, which an agent does not know of. */
    record Proxy(String host, int port, Login login, String noProxyHosts) implements Serializable {
        static @Nullable Proxy ofJenkins() {
            ProxyConfiguration proxy = Jenkins.get().getProxy();
            if (proxy == null) {
                return null;
            }
            var login = new Login(Util.fixNull(proxy.getUserName()), Secret.toString(proxy.getSecretPassword()));
            return new Proxy(
                    Util.fixNull(proxy.getName()), proxy.getPort(), login, Util.fixNull(proxy.getNoProxyHost()));
        }

        MlflowConnection applyTo(MlflowConnection connection) {
            return connection.withProxy(
                    host, port, login.user(), login.secret(), List.of(noProxyHosts.split("[\\s,|]+")));
        }
    }

    static ServerAccess fromEnvironment(@Nullable StandardCredentials credentials) {
        return new ServerAccess("", "", "", "", Login.of(credentials), Proxy.ofJenkins());
    }

    public MlflowConnection connection(Map<String, String> environment) {
        MlflowConnection connection = url.isEmpty()
                ? MlflowConnection.fromEnvironment(environment)
                : MlflowConnection.to(url)
                        .withEnvironment(environment)
                        .withUiUrl(uiUrl)
                        .withWorkspace(workspace)
                        .withCaCertificates(caCertificates);
        return login.applyTo(proxy == null ? connection : proxy.applyTo(connection));
    }
}
