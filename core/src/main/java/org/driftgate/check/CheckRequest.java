package org.driftgate.check;

import java.nio.file.Path;
import java.time.Instant;
import org.driftgate.base.Progress;
import org.driftgate.mlflow.MlflowConnection;
import org.jspecify.annotations.Nullable;

/** {@link org.driftgate.CheckOptions} as plain values. */
public record CheckRequest(
        MlflowConnection mlflow,
        @Nullable Path state,
        Progress progress,
        Instant now,
        int threads,
        boolean dryRun,
        @Nullable String buildUrl,
        @Nullable Reset reset) {
    /** An acknowledgement that comes with the check. */
    public record Reset(String by, String reason) {}

    CheckRequest withoutReset() {
        return new CheckRequest(mlflow, state, progress, now, threads, dryRun, buildUrl, null);
    }
}
