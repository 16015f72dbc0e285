package org.driftgate.source;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;

/** Finds the files that a path, a folder or a glob stands for. */
public final class LocalFiles {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)[._].*|~\\$.*|readme(\\..*)?|thumbs\\.db|desktop\\.ini|.*\\.(crc|md|ya?ml|tmp|bak)");

    private LocalFiles() {}

    /**
     * At least one file, in natural order of their names. A folder gives the files in it and below it.
     *
     * @param baseDirectory where a relative location starts
     */
    public static List<SourceFile> find(String location, Path baseDirectory) {
        String written = File.separatorChar == '\\' ? location.replace('\\', '/') : location;
        List<SourceFile> found = new ArrayList<>();
        try {
            if (written.isBlank()) {
                throw new DriftgateException("The path of the data is empty. Name a file, a folder or a glob.");
            }
            if (WILDCARD.matcher(written).find() && !exists(baseDirectory, written)) {
                expand(baseDirectory, "", List.of(written.split("/", -1)), found);
            } else if (exists(baseDirectory, written)) {
                add(baseDirectory.resolve(written), written, found);
            } else {
                throw absent(written, baseDirectory.resolve(written));
            }
        } catch (InvalidPathException | PatternSyntaxException e) {
            throw new DriftgateException(
                    Words.quote(location) + " is not a valid path or glob here. Check its "
                            + "brackets and, if it has letters beyond ASCII, that the locale is a UTF-8 one.",
                    e);
        } catch (IOException | UncheckedIOException e) {
            throw new DriftgateException(
                    Words.quote(location) + " cannot be listed (" + Words.oneLine(String.valueOf(e.getMessage()))
                            + "). Check its permissions and links.",
                    e);
        }
        if (found.isEmpty()) {
            throw new DriftgateException("There is no data file at " + Words.quote(location) + " (looked from "
                    + Words.oneLine(baseDirectory.toAbsolutePath().normalize().toString())
                    + "). Check the path, and that the job that writes the files has run.");
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(SourceFile::label, NaturalOrder::compare))
                .toList();
    }

    /** Whether a file or folder of this name is a writer's bookkeeping, like {@code _SUCCESS}, or a note. */
    static boolean isClutter(String name) {
        return NOT_DATA.matcher(name).matches() && !name.contains("=");
    }

    private static boolean exists(Path directory, String name) {
        try {
            return Files.exists(directory.resolve(name));
        } catch (InvalidPathException e) {
            // Windows allows no wildcard in a path.
            return false;
        }
    }

    /** Matches one level at a time, so that only the folders that the glob names are listed. */
    private static void expand(Path path, String label, List<String> glob, List<SourceFile> found) throws IOException {
        if (glob.isEmpty()) {
            add(path, label, found);
            return;
        }
        String part = glob.get(0);
        List<String> rest = glob.subList(1, glob.size());
        if (part.isEmpty() && label.isEmpty()) {
            expand(path.resolve("/"), "/", rest, found);
        } else if (exists(path, part)) {
            expand(path.resolve(part), join(label, part), rest, found);
        } else if (part.equals("**") && !rest.isEmpty()) {
            expand(path, label, rest, found);
            for (Path child : children(path)) {
                if (Files.isDirectory(child) && !Files.isSymbolicLink(child)) {
                    expand(child, join(label, nameOf(child)), glob, found);
                }
            }
        } else {
            PathMatcher matcher = path.getFileSystem().getPathMatcher("glob:" + part);
            for (Path child : children(path)) {
                if (matcher.matches(child.getFileName())) {
                    expand(child, join(label, nameOf(child)), rest, found);
                }
            }
        }
    }

    private static void add(Path path, String label, List<SourceFile> found) throws IOException {
        if (Files.isRegularFile(path)) {
            found.add(new SourceFile(path, Words.oneLine(label)));
        } else if (!Files.isDirectory(path)) {
            throw new DriftgateException(Words.quote(label) + " is a pipe, a device or a broken link. Data is read "
                    + "more than once, so save it to a file first.");
        }
        for (Path child : children(path)) {
            if (Files.isDirectory(child) && path.toRealPath().startsWith(child.toRealPath())) {
                continue;
            }
            add(child, join(label, nameOf(child)), found);
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        Workers.stopIfInterrupted();
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        if (Files.isDirectory(folder.resolve("_delta_log"))) {
            throw new DriftgateException(Words.quote(folder.toString()) + " is a Delta table, whose files may hold "
                    + "rows that were deleted or replaced. Export it as plain Parquet.");
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !isClutter(nameOf(child))).toList();
        }
    }

    private static DriftgateException absent(String location, Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        Path folder = absolute.getParent();
        List<String> neighbours = folder == null || !Files.isReadable(folder)
                ? List.of()
                : children(folder).stream().map(LocalFiles::nameOf).sorted().toList();
        String hint = Words.nearest(nameOf(absolute), neighbours)
                .map(name -> " The nearest name there is " + Words.quote(name) + ".")
                .orElse("");
        return new DriftgateException(Words.quote(location) + " does not exist (looked for "
                + Words.oneLine(absolute.toString()) + "). Check the path." + hint);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static String join(String label, String name) {
        return label.isEmpty() || label.endsWith("/") ? label + name : label + "/" + name;
    }
}
