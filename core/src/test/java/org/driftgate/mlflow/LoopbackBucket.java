package org.driftgate.mlflow;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** As much of S3 as MLflow's Python package needs for one flat folder. */
final class LoopbackBucket implements AutoCloseable {
    final Map<String, String> objects = new ConcurrentHashMap<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    LoopbackBucket() throws IOException {
        server.createContext("/bucket", this::handle);
        server.start();
    }

    /** What points Python at this bucket, and at nothing else. */
    Map<String, String> variables() {
        return Map.of(
                "MLFLOW_S3_ENDPOINT_URL",
                        "http://127.0.0.1:" + server.getAddress().getPort(),
                "AWS_ACCESS_KEY_ID", "loopback",
                "AWS_SECRET_ACCESS_KEY", "loopback",
                "AWS_EC2_METADATA_DISABLED", "true",
                "no_proxy", "*");
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String key = exchange.getRequestURI().getPath().replaceFirst("/bucket/?", "");
            if (exchange.getRequestMethod().equals("PUT")) {
                objects.put(key, new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
                exchange.sendResponseHeaders(200, -1);
                return;
            }
            byte[] body = (key.isEmpty() ? listing(exchange.getRequestURI().getQuery()) : objects.get(key))
                    .getBytes(StandardCharsets.UTF_8);
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.getResponseHeaders().set("Content-Length", Integer.toString(body.length));
                exchange.sendResponseHeaders(200, -1);
            } else {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private String listing(String query) {
        String prefix = query.replaceFirst(".*prefix=([^&]*).*", "$1");
        return objects.entrySet().stream()
                .filter(object -> object.getKey().startsWith(prefix))
                .map(object -> "<Contents><Key>%s</Key><Size>%d</Size></Contents>"
                        .formatted(object.getKey(), object.getValue().length()))
                .collect(Collectors.joining(
                        "", "<ListBucketResult><IsTruncated>false</IsTruncated>", "</ListBucketResult>"));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
