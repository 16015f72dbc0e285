package org.driftgate.source;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.mlflow.rest.ModelReference;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is.
 *
 * @param path a file, folder or glob; in a run, empty text stands for the usual file name
 * @param metric if set, the table is this metric's history
 */
public record Location(Origin origin, String path, @Nullable String metric) {
    private static final Pattern RUN = Pattern.compile("runs:/+([^/]+)(?:/(.*))?");
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+):/");
    private static final String MODEL_SCHEME = "model:/";

    /** What holds the table. */
    public sealed interface Origin {}

    record Disk() implements Origin {}

    record OneRun(String id) implements Origin {}

    record RunOfTestedModel() implements Origin {}

    record RunOfVersion(ModelReference reference) implements Origin {}

    record Search(String experiment, String filter) implements Origin {}

    /** The error function completes a sentence that starts with the setting's name. */
    static Location parse(String text, Function<String, DriftgateException> error) {
        Matcher run = RUN.matcher(text);
        if (run.matches()) {
            return inRun(new OneRun(run.group(1)), Objects.requireNonNullElse(run.group(2), ""), error);
        }
        if (text.startsWith(MODEL_SCHEME)) {
            return inRun(new RunOfTestedModel(), text.substring(MODEL_SCHEME.length()), error);
        }
        if (text.startsWith(ModelReference.SCHEME)) {
            ModelReference reference = ModelReference.withPath(text)
                    .orElseThrow(
                            () -> error.apply(
                                    "is " + Words.quote(text)
                                            + ", which names no version. Write it like models:/churn@challenger/predictions.csv or"
                                            + " models:/churn/7/predictions.csv; model:/predictions.csv is in the run of the model under test."));
            return inRun(new RunOfVersion(reference), reference.path(), error);
        }
        Matcher scheme = SCHEME.matcher(text);
        if (scheme.lookingAt()) {
            throw error.apply("starts with " + Words.quote(scheme.group())
                    + " and is not a location that Driftgate can read. Write a"
                    + " path, runs:/<id>/<path>, models:/<name>@<alias>/<path> or model:/<path>.");
        }
        return new Location(new Disk(), text, null);
    }

    static Location inRun(Origin origin, String path, Function<String, DriftgateException> error) {
        List<String> names = Arrays.stream(path.split("/"))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
        if (names.contains("..") || path.contains("\\")) {
            throw error.apply("has the artifact path " + Words.quote(path)
                    + ". Write it from the run's root, with '/' and without '..'.");
        }
        return new Location(origin, String.join("/", names), null);
    }

    /** The version that this location names by itself. */
    Optional<ModelReference> reference() {
        return origin instanceof RunOfVersion version ? Optional.of(version.reference()) : Optional.empty();
    }
}
