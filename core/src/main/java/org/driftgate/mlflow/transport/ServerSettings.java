package org.driftgate.mlflow.transport;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that a connection was told, unchecked until a {@link Transport} is made from it. */
public record ServerSettings(
        Address address,
        Login login,
        Tls tls,
        @Nullable HttpProxy proxy,
        Patience patience,
        Map<String, String> environment) {

    public static ServerSettings of(String url) {
        var address = new Address(url.strip(), "", "", "");
        return new ServerSettings(
                address, Login.NONE, new Tls("", "", "", false), null, Patience.DEFAULT, System.getenv());
    }

    public static ServerSettings fromEnvironment(Map<String, String> environment) {
        UnaryOperator<String> variable =
                name -> environment.getOrDefault("MLFLOW_" + name, "").strip();
        var address = new Address(
                variable.apply("TRACKING_URI"), variable.apply("REGISTRY_URI"), "", variable.apply("WORKSPACE"));
        var login = new Login(
                variable.apply("TRACKING_USERNAME"),
                environment.getOrDefault("MLFLOW_TRACKING_PASSWORD", ""),
                variable.apply("TRACKING_TOKEN"));
        var tls = new Tls(
                "",
                variable.apply("TRACKING_SERVER_CERT_PATH"),
                variable.apply("TRACKING_CLIENT_CERT_PATH"),
                variable.apply("TRACKING_INSECURE_TLS").matches("(?i)true|1"));
        return new ServerSettings(address, login, tls, null, Patience.DEFAULT, new HashMap<>(environment));
    }

    public ServerSettings with(Address changed) {
        return new ServerSettings(changed, login, tls, proxy, patience, environment);
    }

    public ServerSettings with(Login changed) {
        return new ServerSettings(address, changed, tls, proxy, patience, environment);
    }

    public ServerSettings with(Tls changed) {
        return new ServerSettings(address, login, changed, proxy, patience, environment);
    }

    public ServerSettings with(HttpProxy changed) {
        return new ServerSettings(address, login, tls, changed, patience, environment);
    }

    public ServerSettings with(Patience changed) {
        return new ServerSettings(address, login, tls, proxy, changed, environment);
    }

    public ServerSettings withEnvironment(Map<String, String> changed) {
        return new ServerSettings(address, login, tls, proxy, patience, new HashMap<>(changed));
    }

    /** The same network settings for another server, which gets neither credentials nor the client certificate. */
    ServerSettings anonymous(String url) {
        return with(new Address(url, "", "", address.workspace()))
                .with(Login.NONE)
                .with(tls.withoutClientCertificate());
    }

    @Override
    public String toString() {
        return address.toString();
    }
}
