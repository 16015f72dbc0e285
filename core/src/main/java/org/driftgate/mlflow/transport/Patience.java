package org.driftgate.mlflow.transport;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.jspecify.annotations.Nullable;

/** Timeouts and retries. Where a value is null, MLflow's variable for it decides, and then the default. */
public record Patience(
        Duration connect,
        @Nullable Duration silence,
        @Nullable Integer retries,
        Duration firstPause) {
    static final Patience DEFAULT = new Patience(Duration.ofSeconds(20), null, null, Duration.ofMillis(500));
    /** A server that asks for a longer wait is not waited for. */
    static final Duration LONGEST_RETRY_AFTER = Duration.ofMinutes(5);

    private static final double LONGEST_BACKOFF_MILLIS = 30_000;

    public Patience withTimeouts(Duration toConnect, Duration ofSilence) {
        return new Patience(toConnect, ofSilence, retries, firstPause);
    }

    public Patience withRetries(int count, Duration pause) {
        return new Patience(connect, silence, count, pause);
    }

    Duration silence(Map<String, String> environment) {
        Duration limit =
                silence != null ? silence : Duration.ofSeconds(number(environment, "MLFLOW_HTTP_REQUEST_TIMEOUT", 120));
        if (limit.toMillis() <= 0 || connect.toMillis() <= 0) {
            throw new DriftgateException("A timeout for MLflow is zero or less. Make it at least 1 second.");
        }
        return limit;
    }

    int retries(Map<String, String> environment) {
        return retries != null ? retries : number(environment, "MLFLOW_HTTP_REQUEST_MAX_RETRIES", 4);
    }

    /** With up to a quarter added at random, so that builds that failed together do not return together. */
    Duration backoff(int failures) {
        double millis = Math.min(LONGEST_BACKOFF_MILLIS, Math.scalb((double) firstPause.toMillis(), failures - 1));
        return Duration.ofMillis((long) (millis * ThreadLocalRandom.current().nextDouble(1, 1.25)));
    }

    private static int number(Map<String, String> environment, String name, int fallback) {
        String text = environment.getOrDefault(name, "").strip();
        if (!text.matches("\\d{0,9}")) {
            throw new DriftgateException(name + " is " + Words.quote(text) + ", but must be a whole number.");
        }
        return text.isEmpty() ? fallback : Integer.parseInt(text);
    }
}
