package org.driftgate.mlflow;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

/** An HTTP proxy that answers CONNECT with a tunnel to one loopback port, for clients that send its header line. */
final class Tunnel implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Tunnel(int targetPort, String requiredHeader) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> serve(client, targetPort, requiredHeader));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private long serve(Socket client, int targetPort, String requiredHeader) throws IOException {
        try (client;
                var target = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
            // The client sends nothing after these lines until it is answered, so the reader swallows nothing.
            String head = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
            requests.add(head);
            boolean admitted = head.contains(requiredHeader);
            String status = admitted
                    ? "200 OK"
                    : "407 Denied\r\nProxy-Authenticate: Basic realm=\"proxy\"\r\nContent-Length: 0";
            client.getOutputStream().write(("HTTP/1.1 " + status + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            if (!admitted) {
                return 0;
            }
            threads.submit(() -> target.getInputStream().transferTo(client.getOutputStream()));
            return client.getInputStream().transferTo(target.getOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
