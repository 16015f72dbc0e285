package org.driftgate.config;

import java.util.List;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.settings.SettingsDocument;

/** The monitors of a gate file without a {@code monitors} key. They depend on the columns alone, never on values. */
public final class DefaultMonitors {
    /** A chart climbs from about half-way to its alternative: here from odds off by 1.14, or a slope of 0.82. */
    private static final String CALIBRATION = """
            - type: calibration-cusum
            - type: calibration-cusum
              name: moderate-miscalibration
              alternatives: [{delta: 1.3, gamma: 1}, {delta: 0.77, gamma: 1}, {delta: 1, gamma: 0.67}]
            """;

    private static final String SCORE = "- type: score-cusum\n";
    private static final String PIT = "- type: pit\n";
    /** Harder cases lower the accuracy of a sound model too, so a fall while calibration holds only warns. */
    private static final String ACCURACY = deviation("accuracy", 0.02) + "  onAlarm: warn\n";

    private static final String CONFIDENCE = deviation("confidence", 0.02);

    private DefaultMonitors() {}

    /** The items of a {@code monitors} list in YAML; empty where only the user can know what change matters. */
    public static String yamlFor(Layout layout) {
        boolean labelled = layout.has(Role.OUTCOME);
        if (layout.has(Role.PROBABILITY) && labelled && layout.has(Role.TREATED)) {
            return SCORE;
        }
        if (layout.isClassification()) {
            return labelled ? CALIBRATION + PIT + ACCURACY : CONFIDENCE;
        }
        boolean hasDistribution = labelled && (layout.has(Role.STDDEV) || layout.has(Role.MEMBERS));
        return hasDistribution || layout.has(Role.PIT) ? PIT : "";
    }

    /** Parses what {@link #yamlFor} gave, in this release or an earlier one. */
    static List<MonitorSpec> parse(String yaml) {
        return MonitorSpec.LIST.parse(SettingsDocument.parse("\n" + yaml, "the default monitors")).stream()
                .map(MonitorSpec::asOptional)
                .toList();
    }

    /** A monitor to suggest where there is no default. */
    public static String exampleFor(Layout layout) {
        return deviation(layout.has(Role.VALUE) || !layout.has(Role.OUTCOME) ? "value" : "mae", 0.05);
    }

    private static String deviation(String metric, double tolerance) {
        return "- type: relevant-deviation\n  name: " + metric + "\n  metric: " + metric + "\n  tolerance: " + tolerance
                + "\n";
    }
}
