package org.driftgate.state;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.driftgate.base.AtomicFiles;
import org.driftgate.base.Draws;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.FileErrors;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.result.ModelVersion;
import org.jspecify.annotations.Nullable;

/** One gate's folder in a state directory, locked while this is open. It has a chart for each model version. */
public final class GateFolder implements AutoCloseable {
    private static final String CURRENT = "current";
    private static final String EXTENSION = ".state";
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final FolderLock lock;

    private GateFolder(Path folder, FolderLock lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Waits until no other check uses this gate's state. */
    public static GateFolder open(Path stateDirectory, String gate, Progress progress) {
        Path folder = stateDirectory.resolve(fileName(gate));
        try {
            Files.createDirectories(folder);
            return new GateFolder(folder, FolderLock.acquire(folder, progress));
        } catch (IOException e) {
            throw FileErrors.cannot("use the state folder", folder, e);
        }
    }

    public static boolean exists(Path stateDirectory, String gate) {
        return Files.isDirectory(stateDirectory.resolve(fileName(gate)));
    }

    /** The folder names of the gates that have saved a chart in this directory. */
    public static List<String> gatesIn(Path stateDirectory) {
        if (!Files.isDirectory(stateDirectory)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(stateDirectory)) {
            return folders.filter(it -> Files.exists(it.resolve(CURRENT)))
                    .map(it -> String.valueOf(it.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileErrors.cannot("read the state", stateDirectory, e);
        }
    }

    /** A name that is safe and distinct on any file system, also one that ignores case. */
    public static String fileName(String name) {
        String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]+", "-");
        if (safe.equals(name) && safe.length() <= LONGEST_NAME) {
            return name;
        }
        return safe.substring(0, Math.min(safe.length(), LONGEST_NAME)) + "."
                + HexFormat.of().toHexDigits(Draws.bits(0, name));
    }

    /** A folder's name without the hash that {@link #fileName} may have added. */
    public static String readable(String folderName) {
        return folderName.replaceFirst("\\..*", "");
    }

    /** The chart of this model version, or of a gate without a model. */
    public StateFile chart(@Nullable ModelVersion model) {
        Path file = folder.resolve(chartName(model));
        if (!Files.exists(file)
                && currentName().filter(chartName(model)::equals).isPresent()) {
            throw new DriftgateException(
                    "The state " + Words.oneLine(file.toString()) + " is missing, though it was saved before."
                            + " Restore it from a backup, or give the gate a new 'name' to start a new chart.");
        }
        return new StateFile(file);
    }

    /** Whether the chart of any model version was acknowledged with this reason. */
    public boolean hasReason(String reason) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .flatMap(file -> new StateFile(file).readHeader().stream())
                    .flatMap(header -> header.history().stream())
                    .anyMatch(it -> it.reason().equals(reason.strip()));
        } catch (IOException e) {
            throw FileErrors.cannot("read the state", folder, e);
        }
    }

    /** The chart that was checked last. */
    public Optional<StateFile> current() {
        return currentName().map(name -> new StateFile(folder.resolve(name)));
    }

    public void makeCurrent(@Nullable ModelVersion model) {
        String name = chartName(model);
        if (currentName().filter(name::equals).isEmpty()) {
            try {
                AtomicFiles.replace(folder.resolve(CURRENT), name.getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw FileErrors.cannot("save the state", folder, e);
            }
        }
    }

    private Optional<String> currentName() {
        try {
            return Optional.of(Files.readString(folder.resolve(CURRENT)).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileErrors.cannot("read the state", folder.resolve(CURRENT), e);
        }
    }

    private static String chartName(@Nullable ModelVersion model) {
        return (model == null ? "chart" : fileName(model.name() + "-v" + model.version())) + EXTENSION;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw FileErrors.cannot("unlock the state", folder, e);
        }
    }
}
