package org.driftgate.base;

/** Bad input, configuration or server. The message is for users: it names the cause and the fix, and holds no secret. */
public class DriftgateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DriftgateException(String message) {
        super(message);
    }

    public DriftgateException(String message, Throwable cause) {
        super(message, cause);
    }
}
