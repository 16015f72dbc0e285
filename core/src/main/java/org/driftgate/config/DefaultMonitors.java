package org.driftgate.config;

import java.util.List;
import java.util.stream.Stream;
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

    /** The score chart finds change only. Selective treatment can bend a sound model's curve, so a bent one only warns. */
    private static final String TREATED = """
            - type: score-cusum
            - type: calibration-cusum
              name: untreated-calibration
              onAlarm: warn
            """;

    private static final String PIT = "- type: pit\n";
    private static final String ACCURACY = deviation("accuracy", "tolerance: 0.02");
    private static final String CONFIDENCE = deviation("confidence", "tolerance: 0.05") + "  direction: both\n";
    private static final String MAE = deviation("mae", "relativeTolerance: 0.1");
    /** Harder cases worsen the metric of a sound model too, so where calibration is watched the metric only warns. */
    private static final String ONLY_WARNS = "  onAlarm: warn\n";

    private DefaultMonitors() {}

    /** The items of a {@code monitors} list in YAML; empty where only the user can know what change matters. */
    public static String yamlFor(Layout layout) {
        boolean labelled = layout.has(Role.OUTCOME);
        if (layout.has(Role.PROBABILITY) && labelled && layout.has(Role.TREATED)) {
            return TREATED;
        }
        if (layout.isClassification()) {
            return labelled ? CALIBRATION + PIT + ACCURACY + ONLY_WARNS : CONFIDENCE;
        }
        boolean hasErrors = labelled && layout.isRegression();
        if (layout.has(Role.PIT) || (hasErrors && (layout.has(Role.STDDEV) || layout.has(Role.MEMBERS)))) {
            return hasErrors ? PIT + MAE + ONLY_WARNS : PIT;
        }
        return hasErrors ? MAE : "";
    }

    /** Parses what {@link #yamlFor} gave, in this release or an earlier one. A PASS waits for the first monitor alone. */
    static List<MonitorSpec> parse(String yaml) {
        List<MonitorSpec> monitors = MonitorSpec.LIST.parse(SettingsDocument.parse(yaml, "the default monitors"));
        return Stream.concat(
                        monitors.stream().limit(1), monitors.stream().skip(1).map(MonitorSpec::asOptional))
                .toList();
    }

    /** A monitor to suggest where there is no default. */
    public static String exampleFor(Layout layout) {
        return layout.has(Role.VALUE)
                ? deviation("value", "tolerance: 0.05")
                : layout.isClassification() ? ACCURACY : MAE;
    }

    private static String deviation(String metric, String tolerance) {
        return "- type: relevant-deviation\n  name: " + metric + "\n  metric: " + metric + "\n  " + tolerance + "\n";
    }
}
