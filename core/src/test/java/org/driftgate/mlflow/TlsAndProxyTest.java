package org.driftgate.mlflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.mlflow.MlflowConnectionTest.failure;

import com.sun.net.httpserver.HttpsExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.driftgate.fixtures.Fault;
import org.driftgate.fixtures.FaultyProxy;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.source.ChildJvm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TlsAndProxyTest {
    private static final String PROXY_LOGIN =
            "Basic " + Base64.getEncoder().encodeToString("me:s3cr@t".getBytes(StandardCharsets.UTF_8));

    private static SSLContext tls;
    private static Path certificate;
    private static Path certificateAndKey;

    private final MlflowServer server = MlflowServer.shared();

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        keytool.addAll(List.of(
                "-genkeypair -keyalg EC -alias a -storepass loopback -dname CN=test -ext san=ip:127.0.0.1".split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        char[] password = "loopback".toCharArray();
        KeyStore store = KeyStore.getInstance(file.toFile(), password);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        String pem = pem("CERTIFICATE", store.getCertificate("a").getEncoded());
        certificate = Files.writeString(folder.resolve("ca.pem"), pem);
        certificateAndKey = Files.writeString(
                folder.resolve("client.pem"),
                pem + pem("PRIVATE KEY", store.getKey("a", password).getEncoded()));
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(content));
    }

    private static MlflowConnection with(String url, String... namesAndValues) {
        Map<String, String> variables = new HashMap<>(Map.of("MLFLOW_TRACKING_URI", url));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            variables.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return MlflowConnection.fromEnvironment(variables);
    }

    @Test
    void shouldTrustACustomCaForItsHostOnly() throws IOException {
        try (var https = FaultyProxy.before(server.url(), tls)) {
            assertThat(failure(with(https.url()))).contains("not trusted", "MLFLOW_TRACKING_SERVER_CERT_PATH");
            assertThat(failure(
                            with(https.url().replace("127.0.0.1", "localhost")).withCaFile(certificate)))
                    .contains("not trusted for this host");
            assertThat(https.requests("")).isEmpty();

            assertThat(with(https.url())
                            .withCaCertificates(Files.readString(certificate))
                            .test())
                    .startsWith("Connected");
            assertThat(with(https.url(), "MLFLOW_TRACKING_SERVER_CERT_PATH", certificate.toString())
                            .test())
                    .startsWith("Connected");
            assertThat(with(https.url(), "MLFLOW_TRACKING_INSECURE_TLS", "true").test())
                    .startsWith("Connected");
        }
    }

    @Test
    void shouldPresentAClientCertificate() {
        var client = new AtomicReference<String>();
        try (var https = FaultyProxy.before(server.url(), tls)) {
            https.inject("", 1, (exchange, upstream) -> {
                client.set(((HttpsExchange) exchange)
                        .getSSLSession()
                        .getPeerPrincipal()
                        .getName());
                Fault.after(() -> {}).apply(exchange, upstream);
            });

            with(https.url(), "MLFLOW_TRACKING_CLIENT_CERT_PATH", certificateAndKey.toString())
                    .withCaFile(certificate)
                    .test();

            assertThat(client).hasValue("CN=test");
            assertThat(failure(with(https.url(), "MLFLOW_TRACKING_CLIENT_CERT_PATH", certificate.toString())))
                    .contains("BEGIN PRIVATE KEY");
        }
    }

    @Test
    void shouldSendBothLoginsThroughAProxy() {
        try (var proxy = FaultyProxy.before(server.url())) {
            with(server.url())
                    .withBearerToken("token")
                    .withProxy("127.0.0.1", proxy.port(), "me", "s3cr@t", List.of("*.example.com"))
                    .test();
            with(server.url(), "http_proxy", "http://me:s3cr%40t@127.0.0.1:" + proxy.port())
                    .withBearerToken("token")
                    .test();

            assertThat(proxy.requests("")).hasSize(4).allSatisfy(request -> {
                assertThat(request.headers().getFirst("Proxy-Authorization")).isEqualTo(PROXY_LOGIN);
                assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer token");
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, localhost, 0",
        "localhost, '.LOCALHOST', 0",
        "localhost, *, 0",
        "127.0.0.1, 127.0.*, 0",
        "127.0.0.1, 127.0.0.0/8, 0",
        "127.0.0.1, 127.0.1.0/24, 2",
        "localhost, host, 2",
        "localhost, localhost:1, 2",
        "localhost, '', 2"
    })
    void shouldReachExemptHostsDirectly(String host, String exempt, int proxied) {
        try (var proxy = FaultyProxy.before(server.url());
                var direct = FaultyProxy.before(server.url())) {
            String url = direct.url().replace("127.0.0.1", host);

            with(url, "HTTP_PROXY", "me:s3cret@127.0.0.1:" + proxy.port(), "NO_PROXY", "example.com, " + exempt)
                    .test();
            with(url)
                    .withProxy("127.0.0.1", proxy.port(), "me", "s3cret", List.of(exempt))
                    .test();

            assertThat(proxy.requests("")).hasSize(2 * proxied);
            assertThat(direct.requests(""))
                    .noneMatch(request -> request.headers().containsKey("Proxy-Authorization"));
        }
    }

    @Test
    void shouldTunnelHttpsWithoutShowingTheProxyTheToken() throws IOException {
        try (var https = FaultyProxy.before(server.url(), tls);
                var tunnel = new Tunnel(https.port(), "CONNECT")) {
            with(https.url(), "HTTPS_PROXY", "http://127.0.0.1:" + tunnel.port())
                    .withCaFile(certificate)
                    .withBearerToken("token")
                    .test();

            assertThat(tunnel.requests).isNotEmpty().noneMatch(head -> head.contains("token"));
            assertThat(https.requests(""))
                    .map(request -> request.headers().getFirst("Authorization"))
                    .containsOnly("Bearer token");
        }
    }

    @Test
    void shouldLogInToATunnelWhereJavaAllowsIt() throws IOException {
        try (var https = FaultyProxy.before(server.url(), tls);
                var tunnel = new Tunnel(https.port(), PROXY_LOGIN)) {
            String[] arguments = {https.url(), Integer.toString(tunnel.port()), certificate.toString()};
            String property = "-Djdk.http.auth.tunneling.disabledSchemes=";

            assertThat(ChildJvm.run(List.of(property + "Basic"), ThroughTunnel.class, arguments))
                    .contains("407", property)
                    .doesNotContain("s3cr");
            assertThat(ChildJvm.run(List.of(property), ThroughTunnel.class, arguments))
                    .contains("Connected");

            assertThat(https.requests("")).isNotEmpty().allSatisfy(request -> {
                assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer token");
                assertThat(request.headers().getFirst("Proxy-Authorization")).isNull();
            });
        }
    }

    static final class ThroughTunnel {
        public static void main(String[] arguments) {
            System.out.println(MlflowConnection.to(arguments[0])
                    .withProxy("127.0.0.1", Integer.parseInt(arguments[1]), "me", "s3cr@t", List.of())
                    .withCaFile(Path.of(arguments[2]))
                    .withBearerToken("token")
                    .test());
        }
    }
}
