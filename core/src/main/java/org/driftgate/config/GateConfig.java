package org.driftgate.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.requirement.Requirement;
import org.driftgate.requirement.Requirements;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.SettingsDocument;
import org.driftgate.settings.Value;
import org.driftgate.source.Locations;
import org.jspecify.annotations.Nullable;

/**
 * A gate file whose keys and values have been checked.
 *
 * @param baseDirectory what its relative paths start from
 */
public record GateConfig(String name, Section root, Section data, Path baseDirectory) {
    /** {@code file} is how errors name the text, and without its extension the gate's default name. */
    public static GateConfig parse(String yaml, String file, Path baseDirectory) {
        Section root = GateKeys.FILE.parse(SettingsDocument.parse(yaml, Words.oneLine(file)));
        String name = root.find(GateKeys.NAME).orElse(stem(file));
        if (name.isBlank()) {
            throw root.error(GateKeys.NAME, "is blank. Give the gate a name.");
        }
        List<String> segments = root.get(GateKeys.SEGMENTS);
        if (Set.copyOf(segments).size() < segments.size()) {
            throw root.error(GateKeys.SEGMENTS, "names a column twice. Name each once.");
        }
        return new GateConfig(name, root, root.section(GateKeys.DATA), baseDirectory);
    }

    /** A gate with nothing but defaults, for the table at this location. */
    public static GateConfig forTable(String location, Path baseDirectory) {
        Section root = GateKeys.FILE.parse(Value.none());
        return new GateConfig(stem(location), root, root.section(GateKeys.DATA), baseDirectory)
                .withData(Locations.PREDICTIONS, location);
    }

    public GateConfig named(String other) {
        return new GateConfig(other, root, data, baseDirectory);
    }

    /** A copy in which an argument, if there is one, overrides a top-level key. */
    public GateConfig with(Setting<?> setting, @Nullable String text) {
        return text == null ? this : new GateConfig(name, root.with(setting, text), data, baseDirectory);
    }

    /** Likewise for a key under {@code data}. */
    public GateConfig withData(Setting<?> setting, @Nullable String text) {
        return text == null ? this : new GateConfig(name, root, data.with(setting, text), baseDirectory);
    }

    public List<Requirement> requirements() {
        return root.find(Requirements.SETTING).orElse(List.of());
    }

    /** The file's monitors, or else these defaults from {@link DefaultMonitors#yamlFor}. */
    public List<MonitorSpec> monitors(String defaults, Layout layout) {
        List<MonitorSpec> monitors = root.find(GateKeys.MONITORS)
                .orElseGet(() -> defaults.isEmpty() ? List.of() : DefaultMonitors.parse(defaults));
        if (monitors.isEmpty() && requirements().isEmpty()) {
            throw new DriftgateException(
                    "The gate " + Words.quote(name) + " has nothing to check: no requirement, and no monitor"
                            + (root.has(GateKeys.MONITORS) ? "" : " that suits these columns by default")
                            + ". Add one to the gate file, like:\nmonitors:\n"
                            + DefaultMonitors.exampleFor(layout).indent(2).stripTrailing());
        }
        return monitors;
    }

    /** The settings that a stored chart depends on, by key; those at their default are left out. */
    public Map<String, String> describe(List<MonitorSpec> monitors) {
        Map<String, String> described = root.describe();
        described.keySet().retainAll(List.of(GateKeys.FALSE_ALARM.key(), GateKeys.HORIZON.key(), GateKeys.SEED.key()));
        for (MonitorSpec monitor : monitors) {
            monitor.describe().forEach((key, value) -> described.put("monitors." + monitor.name() + "." + key, value));
        }
        return described;
    }

    private static String stem(String location) {
        String file = location.replaceAll("[/\\\\]+$", "").replaceAll(".*[/\\\\]", "");
        String stem = file.replaceAll("\\.gz$", "").replaceAll("\\.[^.]*$", "");
        return stem.isBlank() ? "gate" : stem;
    }
}
