package org.driftgate.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A temporary folder for a comparison's files. Closing it removes them. */
public final class Workspace implements AutoCloseable {
    private final Path folder;

    public Workspace() throws IOException {
        folder = Files.createTempDirectory("driftgate-benchmark");
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** The path of this name, with nothing left at it. */
    public Path cleared(String name) throws IOException {
        delete(resolve(name));
        return resolve(name);
    }

    /** Replaces whatever has this name with a copy of a folder. */
    public void copy(Path source, String name) throws IOException {
        Path target = cleared(name);
        for (Path file : tree(source)) {
            Files.copy(file, target.resolve(source.relativize(file)));
        }
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    private static void delete(Path root) throws IOException {
        List<Path> files = Files.exists(root) ? tree(root) : List.of();
        for (int i = files.size() - 1; i >= 0; i--) {
            Files.delete(files.get(i));
        }
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.toList();
        }
    }
}
