package io.jenkins.plugins.driftgate.step;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driftgate.Gate;
import org.driftgate.base.DriftgateException;
import org.driftgate.config.Locator;
import org.driftgate.table.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Where a gate comes from, with the step's overrides, in a form that can go to an agent.
 *
 * @param config a path from the workspace; null for {@code inline}, the text of a gate file
 */
record GateSource(
        @Nullable String config,
        String inline,
        @Nullable String name,
        @Nullable String predictions,
        @Nullable String outcomes,
        @Nullable String model,
        @Nullable String champion,
        @Nullable String promoteTo,
        boolean writeBack,
        boolean keepState)
        implements Serializable {
    private static final Pattern NAME_LINE = Pattern.compile("(?m)^name:[ \\t]*['\"]?([^#'\"\\s][^#'\"\\r\\n]*)");

    /** The name that a gate which cannot be loaded probably had, so that its earlier reports can be found. */
    String likelyName(Path workspace) {
        if (name != null) {
            return name;
        }
        String label = Objects.requireNonNullElse(config, "");
        if (config != null && Files.isRegularFile(workspace.resolve(config))) {
            Matcher line = NAME_LINE.matcher(TextFiles.read(workspace.resolve(config), config));
            if (line.find()) {
                return line.group(1).strip();
            }
        }
        return Gate.parse("{}", label, workspace).name();
    }

    Gate load(Path workspace) {
        Gate gate = config == null ? Gate.parse(inline, "", workspace) : read(config, workspace);
        gate = gate.withName(name).withModel(model).withChampion(champion).withPromoteTo(promoteTo);
        return writeBack ? gate.withWriteBack() : gate;
    }

    private Gate read(String location, Path workspace) {
        if (Locator.isTable(location, workspace)) {
            if (keepState && name == null) {
                // Named after its table, the gate would start a new chart with each new file name.
                throw new DriftgateException(
                        "With keepState, a table as 'config' needs a 'name', by which its chart is found again.");
            }
            return Gate.forTable(location, workspace)
                    .withPredictions(predictions)
                    .withOutcomes(outcomes);
        }
        Path file = workspace.resolve(location).normalize();
        Path folder = Objects.requireNonNullElse(file.getParent(), workspace);
        return Gate.parse(TextFiles.read(file, location), location, folder)
                .withPredictions(seenFrom(folder, workspace, predictions))
                .withOutcomes(seenFrom(folder, workspace, outcomes));
    }

    /** A path in an argument starts from the workspace, not from the gate file's folder. */
    private static @Nullable String seenFrom(Path folder, Path workspace, @Nullable String location) {
        if (location == null || Locator.isRemote(location) || folder.equals(workspace)) {
            return location;
        }
        return new File(location).isAbsolute() ? location : new File(workspace.toFile(), location).getPath();
    }
}
