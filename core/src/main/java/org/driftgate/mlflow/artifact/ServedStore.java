package org.driftgate.mlflow.artifact;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.driftgate.mlflow.rest.MlflowApi;
import org.driftgate.mlflow.transport.Transport;

/** The routes of MLflow's UI, on which the tracking server reads and writes the store with its own credentials. */
record ServedStore(MlflowApi api, String runId) implements Store {
    @Override
    public List<Artifact> list(String folder, String purpose) {
        return api.tracking().artifacts(runId, folder, purpose).stream()
                .map(file ->
                        new Artifact(file.getPath(), file.getIsDir(), file.hasFileSize() ? file.getFileSize() : -1))
                .toList();
    }

    @Override
    public long download(String path, Path file, String purpose, LongConsumer heartbeat) {
        return api.transport().download("/get-artifact" + query(path), file, purpose, heartbeat);
    }

    @Override
    public void upload(String name, byte[] content, String purpose) {
        api.transport().retrying(() -> {
            api.transport().upload("POST", "/ajax-api/2.0/mlflow/upload-artifact" + query(name), content, purpose);
            return name;
        });
    }

    /** Releases differ in which of the two names they read. */
    private String query(String path) {
        return "?run_id=" + Transport.encode(runId) + "&run_uuid=" + Transport.encode(runId) + "&path="
                + Transport.encode(path);
    }
}
