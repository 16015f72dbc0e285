package org.driftgate.mlflow.artifact;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.driftgate.mlflow.rest.Calls;
import org.driftgate.mlflow.transport.Transport;

/** The artifact service of a server that runs with {@code --serve-artifacts}; the root is the run's path in it. */
record ProxiedStore(Transport transport, String root) implements Store {
    static final String ROUTE = "/api/2.0/mlflow-artifacts/artifacts";

    @Override
    public List<Artifact> list(String folder, String purpose) {
        String query = "?path=" + Transport.encode(folder.isEmpty() ? root : root + "/" + folder);
        JsonObject reply = transport.retrying(() -> transport.json("GET", ROUTE + query, null, purpose));
        if (!reply.isEmpty() && !reply.has("files")) {
            throw transport.notMlflow(purpose);
        }
        return Calls.objects(reply, "files").stream()
                .map(entry -> Artifact.of(Artifact.join(folder, Calls.text(entry, "path")), entry))
                .toList();
    }

    @Override
    public long download(String path, Path file, String purpose, LongConsumer heartbeat) {
        return transport.download(route(path), file, purpose, heartbeat);
    }

    @Override
    public void upload(String name, byte[] content, String purpose) {
        transport.retrying(() -> {
            transport.upload("PUT", route(name), content, purpose);
            return name;
        });
    }

    private String route(String path) {
        return ROUTE + "/" + Transport.encode(root + "/" + path).replace("%2F", "/");
    }
}
