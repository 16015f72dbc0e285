package org.driftgate.mlflow.transport;

import java.time.Duration;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.jspecify.annotations.Nullable;

/** A request that failed. */
public final class ServerException extends DriftgateException {
    private static final long serialVersionUID = 1L;

    private final String errorCode;
    private final @Nullable Duration retryAfter;

    ServerException(String message, String errorCode, @Nullable Duration retryAfter) {
        super(message);
        this.errorCode = errorCode;
        this.retryAfter = retryAfter;
    }

    /** A failure that another attempt may mend. */
    public static ServerException passing(String message) {
        return new ServerException(message, "", Duration.ZERO);
    }

    static ServerException lasting(String message) {
        return new ServerException(message, "", null);
    }

    /** Whether MLflow itself said so; a bare 404 may come from a wrong URL. */
    public boolean isNotFound() {
        return errorCode.equals("RESOURCE_DOES_NOT_EXIST");
    }

    public boolean isAlreadyThere() {
        return errorCode.equals("RESOURCE_ALREADY_EXISTS");
    }

    /** The least wait before another attempt; empty if there should be none. */
    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
