package org.driftgate.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the JDK's terse file errors into ones that name the cause and the fix. */
@Internal
public final class FileErrors {
    private FileErrors() {}

    /** An error that begins "Cannot", then the action and the path. An interruption stays an interruption. */
    public static DriftgateException cannot(String action, Path path, @Nullable IOException cause) {
        Workers.stopIfInterrupted();
        String message = "Cannot " + action + " at " + Words.oneLine(path + ": " + explain(cause));
        return cause == null ? new DriftgateException(message) : new DriftgateException(message, cause);
    }

    private static String explain(@Nullable IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied. Give this user access, or choose another folder.";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "it is a file, or lies below one. Choose another folder.";
        }
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder. Check the path.";
        }
        String reason = cause instanceof FileSystemException system
                ? system.getReason()
                : cause == null ? null : cause.getMessage();
        return Objects.requireNonNullElse(reason, "input or output failed")
                + ". Check the path, and that the disk has room.";
    }
}
