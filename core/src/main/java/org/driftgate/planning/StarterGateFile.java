package org.driftgate.planning;

import com.google.gson.JsonPrimitive;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.config.DefaultMonitors;
import org.driftgate.config.GateConfig;
import org.driftgate.observation.Layout;
import org.driftgate.reading.ColumnSurvey;
import org.driftgate.reading.ObservationReader;
import org.driftgate.requirement.Requirements;
import org.driftgate.settings.Section;
import org.driftgate.source.LocalFiles;
import org.driftgate.source.SourceFile;

/**
 * A commented gate file for a table. What the table leaves open is asked, never guessed.
 *
 * @param questions what the user must settle before the file can be checked
 */
public record StarterGateFile(String text, List<String> questions) {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_./][A-Za-z0-9_./-]*");
    private static final Set<String> ROLES_WITH_SEVERAL_COLUMNS = Set.of("probabilities", "members");

    /** {@code table} is a path or glob from the current folder; {@code gateFile} is where the text will be. */
    public static StarterGateFile of(String table, Path gateFile) {
        List<SourceFile> files = LocalFiles.find(table, Path.of(""));
        ColumnSurvey survey = ColumnSurvey.of(files);
        List<String> questions = new ArrayList<>();
        String data =
                """
                # A Driftgate gate file. 'driftgate schema' prints a JSON Schema for your editor.
                name: %s

                data:
                  predictions: %s   # relative to this file; or runs:/<id>/<path> in MLflow
                  # outcomes: outcomes.csv   # if they come later; joined on the id column
                  invalidRows: fail   # or skip: they are counted, and shown in the report
                """.formatted(scalar(GateConfig.forTable(table, Path.of("")).name()), scalar(seenFrom(gateFile, table)))
                        + labels(survey, questions)
                        + columns(survey, questions);
        Optional<Layout> layout = questions.isEmpty() ? tryReading(data, files, questions) : Optional.empty();
        String text = data + segments(survey)
                + "\n# The chance that a sound model ever turns this gate red, all monitors and segments together.\nfalseAlarm: 0.05\n"
                + layout.map(it -> monitors(it, questions)).orElse("")
                + "\n# Promotion needs positive evidence, such as:\n" + commented(Requirements.EXAMPLE);
        return new StarterGateFile(text, questions);
    }

    private static String labels(ColumnSurvey survey, List<String> questions) {
        if (survey.outcomeLabels().isEmpty() || survey.candidates().containsKey("probabilities")) {
            return "";
        }
        questions.add("which outcome is the probability for? Uncomment one 'positive' line.");
        return alternatives("  ", "positive", survey.outcomeLabels());
    }

    private static String columns(ColumnSurvey survey, List<String> questions) {
        var lines = new StringBuilder(
                "  # The table has: " + Words.oneLine(String.join(", ", survey.columns())) + "\n  columns:\n");
        survey.candidates().forEach((role, candidates) -> {
            if (ROLES_WITH_SEVERAL_COLUMNS.contains(role)) {
                lines.append("    # ")
                        .append(role)
                        .append(", found by name: ")
                        .append(Words.oneLine(String.join(", ", candidates)))
                        .append('\n');
            } else if (candidates.size() > 1) {
                questions.add("which column is the " + role + "? Uncomment one '" + role + "' line.");
                lines.append(alternatives("    ", role, candidates));
            } else {
                lines.append("    ")
                        .append(role)
                        .append(": ")
                        .append(scalar(candidates.get(0)))
                        .append(
                                survey.foundByName().contains(role)
                                        ? ""
                                        : "   # the only column whose values fit: check it")
                        .append('\n');
            }
        });
        return lines.toString();
    }

    private static Optional<Layout> tryReading(String yaml, List<SourceFile> files, List<String> questions) {
        try {
            Section data = GateConfig.parse(yaml, "the gate file", Path.of("")).data();
            return Optional.of(new ObservationReader(data, List.of(), Progress.SILENT)
                    .read(files, List.of())
                    .predictions()
                    .layout());
        } catch (DriftgateException e) {
            questions.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static String segments(ColumnSurvey survey) {
        return survey.segments().isEmpty()
                ? ""
                : "\n# Every monitor can also run on each value of these columns.\n# segments: ["
                        + survey.segments().stream()
                                .map(StarterGateFile::scalar)
                                .collect(Collectors.joining(", ")) + "]\n";
    }

    private static String monitors(Layout layout, List<String> questions) {
        String defaults = DefaultMonitors.yamlFor(layout);
        if (!defaults.isEmpty()) {
            return "\n# These run when 'monitors' is left out.\n" + commented("monitors:\n" + defaults.indent(2));
        }
        questions.add("how large a change matters? Set the 'tolerance', and uncomment the monitor.");
        return "\n# The tolerance is the change that you can live with, in the metric's own units.\n"
                + commented("monitors:\n" + DefaultMonitors.exampleFor(layout).indent(2));
    }

    private static String alternatives(String indent, String key, List<String> values) {
        return values.stream()
                .map(value -> indent + "# " + key + ": " + scalar(value) + "\n")
                .collect(Collectors.joining());
    }

    private static String commented(String yaml) {
        return yaml.lines().map(line -> "# " + line + "\n").collect(Collectors.joining());
    }

    private static String seenFrom(Path gateFile, String table) {
        if (new File(table).isAbsolute()) {
            return table;
        }
        Path folder =
                Objects.requireNonNull(gateFile.toAbsolutePath().normalize().getParent());
        String back = folder.relativize(Path.of("").toAbsolutePath()).toString();
        return back.isEmpty() ? table : back.replace(File.separatorChar, '/') + "/" + table;
    }

    /** A JSON string is a YAML string too. */
    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() ? text : new JsonPrimitive(text).toString();
    }
}
