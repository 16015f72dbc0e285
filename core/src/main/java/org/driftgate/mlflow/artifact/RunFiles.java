package org.driftgate.mlflow.artifact;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.Run;
import org.driftgate.mlflow.transport.ServerException;
import org.driftgate.mlflow.transport.Transport;

/** The files of one run. */
public final class RunFiles {
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofSeconds(5).toNanos();

    private final Run run;
    private final Store store;
    private final Transport transport;
    private final Progress progress;
    private final Map<String, List<Artifact>> listings = new HashMap<>();
    private long lastReport;

    RunFiles(Run run, Store store, Transport transport, Progress progress) {
        this.run = run;
        this.store = store;
        this.transport = transport;
        this.progress = progress;
    }

    /** What lies directly in the folder, by name; the root is empty text. */
    public List<Artifact> list(String folder) {
        return listings.computeIfAbsent(folder, this::listAfresh);
    }

    /** Like {@code runs:/8f1c/data/predictions.csv}. */
    public String label(String path) {
        return "runs:/" + run.id() + "/" + path;
    }

    /** Whether the run wrote its files to a plain path, which the server sees only if it shares that disk. */
    public boolean isOnLocalDisk() {
        return ArtifactStores.isLocal(run.artifactUri());
    }

    public Path download(Artifact artifact, Scratch scratch) {
        String label = Words.quote(label(artifact.path()));
        String purpose = "download " + label;
        Path file = scratch.newFile(artifact.name());
        lastReport = System.nanoTime();
        long bytes = transport.retrying(() -> {
            long received =
                    store.download(artifact.path(), file, purpose, soFar -> report(label, soFar, artifact.size()));
            // A job may have rewritten the file since it was listed.
            if (artifact.size() >= 0
                    && received != artifact.size()
                    && !listAfresh(artifact.folder()).contains(new Artifact(artifact.path(), false, received))) {
                throw ServerException.passing("Cannot " + purpose + ": " + Words.count(received, "byte")
                        + " arrived, but MLflow lists " + Words.count(artifact.size())
                        + ". Check for a proxy that cuts replies short, or a job that is still writing the file.");
            }
            return received;
        });
        progress.report("Downloaded " + label + " (" + Words.count(bytes, "byte") + ")");
        return file;
    }

    public void upload(String name, byte[] content) {
        store.upload(name, content, "upload " + Words.quote(label(name)));
    }

    private List<Artifact> listAfresh(String folder) {
        String purpose = "list " + Words.quote(label(folder));
        List<Artifact> entries = store.list(folder, purpose);
        for (Artifact entry : entries) {
            String name = entry.name();
            if (!entry.path().equals(Artifact.join(folder, name)) || name.matches("\\.{0,2}|.*\\\\.*")) {
                throw new DriftgateException("Cannot " + purpose + ": the listing holds " + Words.quote(entry.path())
                        + ", which is not inside that folder. Check the artifact store, and any proxy before MLflow.");
            }
        }
        return entries.stream().sorted(Comparator.comparing(Artifact::path)).toList();
    }

    private void report(String label, long received, long size) {
        if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            progress.report("Downloading " + label + ": " + Words.count(received)
                    + (size < 0 ? "" : " of " + Words.count(size)) + " bytes");
        }
    }
}
