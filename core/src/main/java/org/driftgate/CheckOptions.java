package org.driftgate;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Internal;
import org.driftgate.base.Progress;
import org.driftgate.check.CheckRequest;
import org.driftgate.mlflow.MlflowConnection;
import org.jspecify.annotations.Nullable;

/** Where and how a {@link Gate} is checked. Immutable: each {@code with} gives a new instance. */
public final class CheckOptions {
    private @Nullable MlflowConnection mlflow;
    private @Nullable Path state;
    private Progress progress = Progress.SILENT;
    private Clock clock = Clock.systemUTC();
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean dryRun;
    private @Nullable String buildUrl;
    private CheckRequest.@Nullable Reset reset;

    private CheckOptions() {}

    /** No state, no progress, all processors, and MLflow as the {@code MLFLOW_TRACKING_*} variables say. */
    public static CheckOptions defaults() {
        return new CheckOptions();
    }

    public CheckOptions withMlflow(MlflowConnection connection) {
        return copy(it -> it.mlflow = connection);
    }

    /** Continues the charts in this directory, which any number of gates may share. Null starts afresh each time. */
    public CheckOptions withState(@Nullable Path directory) {
        return copy(it -> it.state = directory);
    }

    public CheckOptions withProgress(Progress listener) {
        return copy(it -> it.progress = listener);
    }

    /** The time against which {@code outcomeDelay} and {@code maxAge} are judged. */
    public CheckOptions withClock(Clock time) {
        return copy(it -> it.clock = time);
    }

    /** The most threads to use. The result does not depend on it. */
    public CheckOptions withThreads(int count) {
        if (count < 1) {
            throw new DriftgateException("The number of threads is " + count + ", but must be 1 or more.");
        }
        return copy(it -> it.threads = count);
    }

    /** A dry run changes neither MLflow nor the state, and says what it would have done. */
    public CheckOptions withDryRun(boolean dry) {
        return copy(it -> it.dryRun = dry);
    }

    /** The link that write-back leaves in MLflow. */
    public CheckOptions withBuildUrl(@Nullable String url) {
        return copy(it -> it.buildUrl = url);
    }

    /**
     * Acknowledges the stored alarms, or a change of settings, before the new rows are charted. A reason serves once,
     * so that an option left in a scheduled job cannot silence the next alarm.
     */
    public CheckOptions withReset(String by, String reason) {
        return copy(it -> it.reset = new CheckRequest.Reset(by, reason));
    }

    @Internal
    public CheckRequest request() {
        MlflowConnection connection = mlflow == null ? MlflowConnection.fromEnvironment(System.getenv()) : mlflow;
        return new CheckRequest(connection, state, progress, clock.instant(), threads, dryRun, buildUrl, reset);
    }

    private CheckOptions copy(Consumer<CheckOptions> change) {
        var copy = new CheckOptions();
        copy.mlflow = mlflow;
        copy.state = state;
        copy.progress = progress;
        copy.clock = clock;
        copy.threads = threads;
        copy.dryRun = dryRun;
        copy.buildUrl = buildUrl;
        copy.reset = reset;
        change.accept(copy);
        return copy;
    }
}
