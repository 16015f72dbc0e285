package org.driftgate.mlflow.artifact;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.driftgate.base.DriftgateException;
import org.jspecify.annotations.Nullable;

/** Temporary folders that only this user can read. Closing removes them. */
public final class Scratch implements AutoCloseable {
    private @Nullable Path root;
    private int folders;

    Path newFolder() {
        try {
            if (root == null) {
                root = Files.createTempDirectory("driftgate-");
            }
            return Files.createDirectory(root.resolve(Integer.toString(++folders)));
        } catch (IOException e) {
            throw new DriftgateException(
                    "Cannot create a folder for downloads in " + System.getProperty("java.io.tmpdir")
                            + ". Make it writable, or point java.io.tmpdir elsewhere.",
                    e);
        }
    }

    /**
     * A place for a file in a folder of its own. Only harmless characters of the name's end are kept, which is enough to
     * tell the format, so no name leads out of the folder.
     */
    public Path newFile(String name) {
        String safe = name.replaceAll("[^\\w.-]", "_");
        return newFolder().resolve("file-" + safe.substring(Math.max(0, safe.length() - 100)));
    }

    @Override
    public void close() {
        if (root != null) {
            delete(root.toFile());
        }
    }

    /** A file that cannot be removed is no reason to fail a check that has finished. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Scratch::delete);
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }
}
