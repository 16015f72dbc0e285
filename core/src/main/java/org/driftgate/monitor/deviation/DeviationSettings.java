package org.driftgate.monitor.deviation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.observation.RowMetric;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.jspecify.annotations.Nullable;

/** The monitor's keys in a gate file, and how they must fit each other and the columns. */
final class DeviationSettings {
    private enum Direction {
        WORSE,
        BOTH
    }

    private enum Better {
        HIGHER,
        LOWER
    }

    private static final Setting<RowMetric> METRIC = Setting.of(
            "metric",
            Kinds.choice(RowMetric.class),
            "What to watch. By default the first of value, mae, accuracy and confidence that the columns allow.");
    private static final Setting<Double> TOLERANCE = Setting.of(
            "tolerance",
            Kinds.nonNegative(),
            "The largest change that does not matter, in the metric's own units, like 0.02.");
    private static final Setting<Double> RELATIVE_TOLERANCE = Setting.of(
            "relativeTolerance",
            Kinds.positive(),
            "In place of tolerance: the largest change that does not matter as a share of the reference, like 0.1.");
    private static final Setting<Integer> BASELINE = Setting.of(
            "baseline",
            Kinds.integer(Design.SHORTEST_BASELINE, Method.WINDOWS.longestBaseline()),
            "How many points at the start make the reference. By default it grows with the stream.");
    private static final Setting<Double> TARGET =
            Setting.of("target", Kinds.number(), "In place of a baseline: a fixed reference value.");
    private static final Setting<Direction> DIRECTION = Setting.of(
                    "direction", Kinds.choice(Direction.class), "Whether an improvement alarms too.")
            .orElse(Direction.WORSE);
    private static final Setting<Better> BETTER = Setting.of(
                    "better", Kinds.choice(Better.class), "For metric: value, whether higher or lower is better.")
            .orElse(Better.HIGHER);
    private static final Setting<Grouping> PER = Setting.of(
                    "per", Grouping.KIND, "What makes one point: a number of rows, or a row, hour, day or week (UTC).")
            .orElse(Grouping.EACH_ROW);
    private static final Setting<Method> METHOD = Setting.of(
                    "method", Kinds.choice(Method.class), "The decision rule. All but the default are the paper's.")
            .orElse(Method.WINDOWS);

    static final List<Setting<?>> ALL =
            List.of(METRIC, TOLERANCE, RELATIVE_TOLERANCE, BASELINE, TARGET, DIRECTION, BETTER, PER, METHOD);

    private DeviationSettings() {}

    static Design read(Section settings, Layout layout) {
        RowMetric metric = metric(settings, layout);
        Grouping per = settings.get(PER);
        if (per.followsCalendar() && !layout.hasTimes()) {
            throw settings.error(
                    PER, "needs a time column. Name one under data.columns.time, or group by rows, like per: 100.");
        }
        refuseBoth(settings, BASELINE, TARGET);
        return new Design(
                metric,
                per,
                tolerance(settings, metric),
                baseline(settings),
                target(settings, metric),
                settings.get(METHOD));
    }

    private static RowMetric metric(Section settings, Layout layout) {
        List<RowMetric> possible = Stream.of(RowMetric.values())
                .filter(metric -> metric.suits(layout))
                .toList();
        if (possible.isEmpty()) {
            throw settings.error("has nothing to watch. Under data.columns, name a probability, a prediction with"
                    + " its outcome, or a value.");
        }
        RowMetric metric = settings.find(METRIC)
                .or(() -> Stream.of(RowMetric.VALUE, RowMetric.MAE)
                        .filter(possible::contains)
                        .findFirst())
                .orElse(possible.get(0));
        if (!possible.contains(metric)) {
            throw settings.error(
                    METRIC,
                    "is " + Kinds.spelling(metric) + ", which needs " + columnsFor(metric)
                            + ". Name them under data.columns, or choose from: "
                            + possible.stream().map(Kinds::spelling).collect(Collectors.joining(", ")) + ".");
        }
        return metric;
    }

    private static String columnsFor(RowMetric metric) {
        return switch (metric) {
            case ACCURACY -> "probabilities or predicted labels, and outcomes";
            case CONFIDENCE -> "probabilities";
            case BRIER, LOG_LOSS -> "probabilities and outcomes";
            case MAE, SQUARED_ERROR -> "a regression's predictions and outcomes";
            case VALUE -> "ready values";
        };
    }

    private static Tolerance tolerance(Section settings, RowMetric metric) {
        refuseBoth(settings, TOLERANCE, RELATIVE_TOLERANCE);
        boolean relative = settings.has(RELATIVE_TOLERANCE);
        Setting<Double> key = relative ? RELATIVE_TOLERANCE : TOLERANCE;
        boolean anyChange = settings.get(METHOD).testsAnyChange();
        double size = anyChange ? settings.find(key).orElse(0.0) : settings.get(key);
        if (anyChange && size > 0) {
            throw settings.error(
                    key,
                    "does not work with method: " + Kinds.spelling(settings.get(METHOD))
                            + ", which looks for any change at all. Remove one of the two.");
        }
        if (size >= 1 && isShare(metric)) {
            throw settings.error(
                    key,
                    "is so large that " + Kinds.spelling(metric) + " could never exceed it." + " Write 2% as 0.02.");
        }
        if (metric != RowMetric.VALUE && settings.has(BETTER)) {
            throw settings.error(BETTER, "is only for metric: value. Remove it.");
        }
        boolean fallIsWorse = metric.higherIsBetter() && settings.get(BETTER) == Better.HIGHER;
        boolean both = settings.get(DIRECTION) == Direction.BOTH;
        return new Tolerance(size, relative, both || fallIsWorse, both || !fallIsWorse);
    }

    private static @Nullable Integer baseline(Section settings) {
        Integer baseline = settings.find(BASELINE).orElse(null);
        Method method = settings.get(METHOD);
        if (baseline != null && baseline > method.longestBaseline()) {
            throw settings.error(
                    BASELINE,
                    "may be at most " + Words.count(method.longestBaseline(), "point") + " with method: "
                            + Kinds.spelling(method) + ". Put more rows into each point with 'per'.");
        }
        return baseline;
    }

    private static @Nullable Double target(Section settings, RowMetric metric) {
        Double target = settings.find(TARGET).orElse(null);
        if (target != null && isShare(metric) && (target < 0 || target > 1)) {
            throw settings.error(TARGET, "must lie between 0 and 1 for this metric. Write 95% as 0.95.");
        }
        if (target != null && metric != RowMetric.VALUE && target < 0) {
            throw settings.error(TARGET, "must be 0 or more, because a loss is never negative.");
        }
        return target;
    }

    private static boolean isShare(RowMetric metric) {
        return metric == RowMetric.ACCURACY || metric == RowMetric.CONFIDENCE;
    }

    private static void refuseBoth(Section settings, Setting<?> first, Setting<?> second) {
        if (settings.has(first) && settings.has(second)) {
            throw settings.error(second, "cannot stand beside '" + first.key() + "'. Keep one of the two.");
        }
    }
}
