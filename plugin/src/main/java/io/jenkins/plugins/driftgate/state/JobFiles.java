package io.jenkins.plugins.driftgate.state;

import hudson.model.Job;
import hudson.model.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driftgate.base.AtomicFiles;
import org.driftgate.base.FileErrors;

/** Where Driftgate keeps files on the controller. */
public final class JobFiles {
    private static final String FOLDER = "driftgate";

    private JobFiles() {}

    /** It exists once the job has used Driftgate. */
    public static Path folder(Job<?, ?> job) {
        return job.getRootDir().toPath().resolve(FOLDER);
    }

    public static Path folder(Run<?, ?> run) {
        return run.getRootDir().toPath().resolve(FOLDER);
    }

    /** Replaces a file in one step, and makes its folder if need be. */
    public static void write(Path folder, String name, String text) {
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(folder);
            AtomicFiles.replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw FileErrors.cannot("write", file, e);
        }
    }

    /** Empty only if there is no such file. */
    public static Optional<String> read(Path file) {
        try {
            return Optional.of(Files.readString(file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
    }

    /** The entries of a folder in order of their names; none if it does not exist. */
    static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw FileErrors.cannot("read", folder, e);
        }
    }
}
