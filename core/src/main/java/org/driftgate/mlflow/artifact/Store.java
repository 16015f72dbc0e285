package org.driftgate.mlflow.artifact;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;

/** One route to one run's files. A purpose completes the words "Cannot ...". */
interface Store {
    /** What lies directly in the folder; nothing if there is no such folder. */
    List<Artifact> list(String folder, String purpose);

    /** One attempt; returns the number of bytes written. */
    long download(String path, Path file, String purpose, LongConsumer heartbeat);

    /** Writes a file into the run's root. */
    void upload(String name, byte[] content, String purpose);
}
