package org.driftgate.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.config.GateConfig;
import org.driftgate.config.MonitorSpec;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.reading.DataSettings;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.settings.Kinds;
import org.driftgate.state.StateHeader;

/** Whether a check's columns and settings are the ones that a stored chart was made with. */
final class Fit {
    private Fit() {}

    static Map<String, String> layout(Layout layout) {
        Map<String, String> described = new TreeMap<>();
        for (Role role : Role.values()) {
            if (layout.has(role)) {
                boolean named = role == Role.PROBABILITIES || role == Role.COVARIATES;
                described.put(
                        Kinds.spelling(role),
                        named ? layout.names(role).toString() : Words.count(layout.width(role), "column"));
            }
        }
        if (layout.hasIds()) {
            described.put("id", "1 column");
        }
        if (layout.hasTimes()) {
            described.put("time", "1 column");
        }
        if (!layout.segmentColumns().isEmpty()) {
            described.put("segments", layout.segmentColumns().toString());
        }
        return described;
    }

    static Map<String, String> settings(GateConfig config, List<MonitorSpec> monitors, Inputs inputs) {
        Map<String, String> described = config.describe(monitors);
        DataSettings.describeMeaning(config.data()).forEach((key, value) -> described.put("data." + key, value));
        for (Role role : List.of(Role.PROBABILITY, Role.PREDICTION, Role.PIT, Role.VALUE)) {
            String column = inputs.provenance().columns().get(Kinds.spelling(role));
            if (column != null) {
                described.put(
                        "data.columns." + Kinds.spelling(role),
                        column.strip().toLowerCase(Locale.ROOT).replace(' ', '_'));
            }
        }
        CalibrationMap map = inputs.map();
        if (map != null) {
            described.put(
                    "data.recalibration", "{delta: " + (float) map.delta() + ", gamma: " + (float) map.gamma() + "}");
        }
        return described;
    }

    static void requireLayout(StateHeader stored, Layout layout) {
        if (!stored.layout().equals(layout(layout))) {
            boolean lostOutcome =
                    stored.layout().containsKey(Kinds.spelling(Role.OUTCOME)) && !layout.has(Role.OUTCOME);
            throw new DriftgateException("The columns no longer fit the stored chart: "
                    + differences(stored.layout(), layout(layout), "absent")
                    + ". Bring the earlier columns back, or give the gate a new 'name' to start a new chart (the old one is kept)."
                    + (lostOutcome ? " While outcomes are not known yet, keep their column and leave it empty." : ""));
        }
    }

    static DriftgateException settingsChanged(StateHeader stored, Map<String, String> settings) {
        return new DriftgateException(
                "The settings no longer fit the stored chart: " + differences(stored.settings(), settings, "not set")
                        + ". Put the earlier settings back, or restart the charts with the new ones: run 'driftgate reset' with a reason"
                        + " (in Jenkins, the step's 'reset' option or the button on the job's page), then check again.");
    }

    private static String differences(Map<String, String> before, Map<String, String> now, String missing) {
        return Stream.concat(before.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), now.get(key)))
                .map(key -> Words.oneLine(key + " was " + before.getOrDefault(key, missing) + " and is now "
                        + now.getOrDefault(key, missing)))
                .collect(Collectors.joining("; "));
    }
}
