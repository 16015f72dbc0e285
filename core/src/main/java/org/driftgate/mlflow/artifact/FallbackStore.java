package org.driftgate.mlflow.artifact;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.mlflow.transport.ServerException;
import org.driftgate.mlflow.transport.Transport;

/**
 * Takes the second route once the first has failed.
 *
 * @param firstFailure the first route's message, or null while it works
 */
record FallbackStore(
        Store first, Store second, AtomicReference<String> firstFailure, Transport transport, Progress progress)
        implements Store {
    @Override
    public List<Artifact> list(String folder, String purpose) {
        return attempt(store -> store.list(folder, purpose));
    }

    @Override
    public long download(String path, Path file, String purpose, LongConsumer heartbeat) {
        return attempt(store -> transport.retrying(() -> store.download(path, file, purpose, heartbeat)));
    }

    @Override
    public void upload(String name, byte[] content, String purpose) {
        attempt(store -> {
            store.upload(name, content, purpose);
            return name;
        });
    }

    private <T> T attempt(Function<Store, T> action) {
        if (firstFailure.get() == null) {
            try {
                return action.apply(first);
            } catch (ServerException e) {
                firstFailure.set(String.valueOf(e.getMessage()));
                progress.report("The first route to the artifact store failed; trying another");
            }
        }
        try {
            return action.apply(second);
        } catch (DriftgateException e) {
            throw new DriftgateException(firstFailure.get() + " The other route failed too. " + e.getMessage(), e);
        }
    }
}
