package org.driftgate.requirement;

import java.util.List;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;

/** Reads a gate file's {@code requirements}. */
public final class Requirements {
    /** Lines to paste into a gate file that has no requirement. */
    public static final String EXAMPLE = """
            requirements:
              - {metric: accuracy, atLeast: 0.9}    # or auc; or brier, log-loss, mae or rmse with atMost
            """;

    private static final Setting<Metric> METRIC =
            Setting.of("metric", Kinds.choice(Metric.class), "One of accuracy, auc, brier, log-loss, mae and rmse.");
    private static final Setting<Double> AT_LEAST =
            Setting.of("atLeast", Kinds.positive(), "The metric must be shown to be at least this.");
    private static final Setting<Double> AT_MOST =
            Setting.of("atMost", Kinds.positive(), "The metric must be shown to be at most this.");
    private static final Setting<Double> CHAMPION_MARGIN = Setting.of(
            "championMargin",
            Kinds.nonNegative(),
            "The metric must be shown to be no worse than the champion's by more than this, in its own units.");

    private static final Kind<Range> TOLERANCE =
            new Kind<>(Requirements::tolerance, Kinds.listOf(Kinds.positive())::schema);
    private static final Setting<Range> DELTA = Setting.of(
            "delta",
            TOLERANCE,
            "The factor by which the odds may be off either way, like 1.5, or a range like [0.8, 1.5].");
    private static final Setting<Range> GAMMA = Setting.of(
            "gamma",
            TOLERANCE,
            "The factor by which the slope may be off either way, like 1.3, or a range like [0.8, 1.5].");
    private static final Setting<Section> CALIBRATION = Setting.of(
            "calibration",
            Kinds.section(List.of(DELTA, GAMMA)),
            "The tolerance within which δ and γ must be shown to lie.");
    private static final Setting<Double> CONFIDENCE = Setting.of(
                    "confidence", Kinds.probability(), "How sure a decision must be, however often the gate is run.")
            .orElse(0.95);

    public static final Setting<List<Requirement>> SETTING = Setting.of(
                    "requirements",
                    Kinds.listOf(
                            Kinds.section(List.of(METRIC, AT_LEAST, AT_MOST, CHAMPION_MARGIN, CALIBRATION, CONFIDENCE))
                                    .map(Requirements::parse)),
                    "What the model must be shown to achieve. A gate that promotes needs at least one.")
            .orElse(List.of());

    private Requirements() {}

    private static Requirement parse(Section entry) {
        double confidence = entry.get(CONFIDENCE);
        if (confidence < 0.5) {
            throw entry.error(
                    CONFIDENCE,
                    "is " + Judge.exactly(confidence) + ", but must be at least 0.5. For a 5%"
                            + " risk of a wrong decision, write 0.95.");
        }
        if (entry.has(CALIBRATION)) {
            refuseBeside(entry, CALIBRATION, List.of(METRIC, AT_LEAST, AT_MOST, CHAMPION_MARGIN));
            return calibration(entry, confidence);
        }
        if (!entry.has(METRIC)) {
            throw entry.error("needs 'metric' or 'calibration', like {metric: accuracy, atLeast: 0.9} or"
                    + " {calibration: {delta: 1.5, gamma: 1.3}}.");
        }
        Metric metric = entry.get(METRIC);
        for (Setting<Double> bound : List.of(AT_LEAST, AT_MOST, CHAMPION_MARGIN)) {
            if (metric.higherIsBetter() && entry.find(bound).orElse(0.0) >= 1) {
                throw entry.error(
                        bound, "must be below 1 for " + metric.label() + ". Write a share, like 0.9 for 90%.");
            }
        }
        if (entry.has(CHAMPION_MARGIN)) {
            refuseBeside(entry, CHAMPION_MARGIN, List.of(AT_LEAST, AT_MOST));
            return MetricRequirement.againstChampion(metric, entry.get(CHAMPION_MARGIN), confidence, entry);
        }
        return MetricRequirement.within(metric, allowed(entry, metric), confidence, entry);
    }

    private static Range allowed(Section entry, Metric metric) {
        var allowed = new Range(
                entry.find(AT_LEAST).orElse(Double.NEGATIVE_INFINITY),
                entry.find(AT_MOST).orElse(Double.POSITIVE_INFINITY));
        if (allowed.equals(Range.ALL)) {
            throw entry.error("needs '" + (metric.higherIsBetter() ? AT_LEAST : AT_MOST).key()
                    + "' for a fixed bound, or 'championMargin' to compare with the champion.");
        }
        if (metric == Metric.BRIER && allowed.hasHigh() && allowed.high() >= 2) {
            throw entry.error(AT_MOST, "is 2 or more, which every model meets. A coin's Brier score is 0.25.");
        }
        if (allowed.low() >= allowed.high()) {
            throw entry.error(AT_MOST, "must be above 'atLeast', or no model could meet both.");
        }
        return allowed;
    }

    private static Requirement calibration(Section entry, double confidence) {
        Section tolerance = entry.get(CALIBRATION);
        if (!tolerance.has(DELTA) && !tolerance.has(GAMMA)) {
            throw tolerance.error("needs 'delta', 'gamma' or both, like {delta: 1.5, gamma: 1.3}.");
        }
        return new CalibrationRequirement(
                tolerance.find(DELTA).orElse(Range.ALL), tolerance.find(GAMMA).orElse(Range.ALL), confidence, entry);
    }

    private static Range tolerance(Value value) {
        List<Double> ends = Kinds.listOf(Kinds.positive()).parse(value);
        if (ends.size() == 1 && ends.get(0) > 1) {
            return new Range(1 / ends.get(0), ends.get(0));
        }
        if (ends.size() == 2 && ends.get(0) < ends.get(1)) {
            return new Range(ends.get(0), ends.get(1));
        }
        throw value.error("must be a factor above 1, like 1.25 for 0.8 to 1.25, or a rising range like [0.8, 1.5].");
    }

    private static void refuseBeside(Section entry, Setting<?> chosen, List<Setting<?>> others) {
        for (Setting<?> other : others) {
            if (entry.has(other)) {
                throw entry.error(
                        other, "cannot stand beside '" + chosen.key() + "'. Make them two entries of the list.");
            }
        }
    }
}
