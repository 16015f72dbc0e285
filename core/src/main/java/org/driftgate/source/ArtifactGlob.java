package org.driftgate.source;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.artifact.Artifact;
import org.driftgate.mlflow.artifact.RunFiles;

/** Finds a file, a folder or a glob among a run's artifacts, by the rules of {@link LocalFiles}. */
final class ArtifactGlob {
    private static final int DEEPEST = 32;
    private static final Artifact ROOT = new Artifact("", true, -1);

    private final RunFiles files;

    ArtifactGlob(RunFiles files) {
        this.files = files;
    }

    /** The files and folders that the glob names. */
    List<Artifact> match(String glob) {
        List<Artifact> found = new ArrayList<>();
        expand(ROOT, List.of(glob.split("/", -1)), found);
        return found;
    }

    /** These files, and the files in and below these folders, in natural order. */
    List<Artifact> filesIn(List<Artifact> matches) {
        return matches.stream()
                .flatMap(this::filesIn)
                .distinct()
                .sorted(Comparator.comparing(Artifact::path, NaturalOrder::compare))
                .toList();
    }

    /** A sentence on what the deepest existing folder of this path holds. */
    String neighbours(String path) {
        Artifact folder = ROOT;
        for (String name : path.split("/", -1)) {
            Optional<Artifact> next = files.list(folder.path()).stream()
                    .filter(it -> it.isFolder() && it.name().equals(name))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            folder = next.get();
        }
        List<String> names =
                files.list(folder.path()).stream().map(Artifact::path).toList();
        if (!names.isEmpty()) {
            return "It has " + Words.quote(String.join(", ", names)) + ".";
        }
        return files.isOnLocalDisk()
                ? "Its artifacts were written to a plain path, where the server finds none: log them to a new experiment on"
                        + " a server that runs with --serve-artifacts."
                : "Check that the job that logs the file has run.";
    }

    private Stream<Artifact> filesIn(Artifact artifact) {
        return artifact.isFolder() ? children(artifact).stream().flatMap(this::filesIn) : Stream.of(artifact);
    }

    private void expand(Artifact at, List<String> glob, List<Artifact> found) {
        if (glob.isEmpty()) {
            found.add(at);
            return;
        }
        if (!at.isFolder()) {
            return;
        }
        String part = glob.get(0);
        List<String> rest = glob.subList(1, glob.size());
        Optional<Artifact> exact = files.list(at.path()).stream()
                .filter(it -> it.name().equals(part))
                .findFirst();
        if (exact.isPresent()) {
            expand(exact.get(), rest, found);
        } else if (part.equals("**") && !rest.isEmpty()) {
            expand(at, rest, found);
            children(at).forEach(child -> expand(child, glob, found));
        } else if (part.matches(".*[*?\\[{].*")) {
            PathMatcher matcher = matcher(part);
            children(at).stream().filter(child -> matches(matcher, child)).forEach(child -> expand(child, rest, found));
        }
    }

    private List<Artifact> children(Artifact folder) {
        String label = Words.quote(files.label(folder.path()));
        if (folder.path().chars().filter(c -> c == '/').count() >= DEEPEST) {
            throw new DriftgateException(
                    label + " lies more than " + DEEPEST + " folders deep. Name the files more exactly.");
        }
        List<Artifact> children = files.list(folder.path());
        if (children.stream().anyMatch(child -> child.name().equals("_delta_log"))) {
            throw new DriftgateException(
                    label + " is a Delta table, which keeps rows that were since replaced. Log plain Parquet.");
        }
        return children.stream()
                .filter(child -> !LocalFiles.isClutter(child.name()))
                .toList();
    }

    private static PathMatcher matcher(String part) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + part);
        } catch (PatternSyntaxException e) {
            throw new DriftgateException(Words.quote(part) + " is not a valid glob. Check its brackets.", e);
        }
    }

    /** A name that this machine's file system cannot spell is matched with its odd characters replaced. */
    private static boolean matches(PathMatcher matcher, Artifact artifact) {
        try {
            return matcher.matches(Path.of(artifact.name()));
        } catch (InvalidPathException e) {
            return matcher.matches(Path.of(artifact.name().replaceAll("[^\\w .=-]", "_")));
        }
    }
}
