package org.driftgate.monitor.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.Words;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;
import org.jspecify.annotations.Nullable;

/** {@code type: calibration-cusum}: finds probabilities that do not match how often their events happen. */
public final class CalibrationCusumType implements MonitorType {
    /** An alternative nearer than this to "calibrated" needs millions of rows, and a grid without bound. */
    private static final double LEAST_DISTANCE = 0.009;

    private static final Setting<Double> DELTA = Setting.of(
                    "delta", Kinds.positive(), "The factor by which the odds are off; 1 for not at all.")
            .orElse(1.0);
    private static final Setting<Double> GAMMA = Setting.of(
                    "gamma", Kinds.positive(), "The factor by which the log odds are stretched; 1 for not at all.")
            .orElse(1.0);
    private static final Kind<Section> PARAMETERS = Kinds.section(List.of(DELTA, GAMMA));

    private static final Setting<List<Section>> ALTERNATIVES = Setting.of(
            "alternatives",
            Kinds.listOf(PARAMETERS),
            "The miscalibrations to find fastest, a chart each. By default delta 2 and 0.5, and gamma 2 and 0.5.");
    private static final Setting<Distortion> FUNCTION = Setting.of(
                    "function", Kinds.choice(Distortion.class), "The function that the alternatives are parameters of.")
            .orElse(Distortion.LLO);
    private static final Setting<Tolerance> TOLERANCE = Setting.of(
            "tolerance",
            Kinds.either(
                    Value::isMap,
                    PARAMETERS.map(it -> new Tolerance(factor(it, DELTA), factor(it, GAMMA))),
                    new Kind<>(CalibrationCusumType::oddsTolerance, Kinds.positive()::schema)),
            "The factor by which the odds may be off either way, like 1.2; or such factors for delta and gamma.");
    private static final Setting<String> CLASS = Setting.of(
            "class", Kinds.text(), "Of several classes, the one to watch against the rest. By default the top label.");
    private static final Setting<Integer> ROWS_PER_TIME_POINT = Setting.of(
                    "rowsPerTimePoint",
                    Kinds.either(
                            value -> value.text().chars().anyMatch(Character::isDigit),
                            Kinds.integer(1, Integer.MAX_VALUE),
                            Kinds.choice(Map.of("same-time", TimePoints.SAME_TIME))),
                    "How many rows are judged together: a number, or same-time for the rows that share a time.")
            .orElse(1);
    private static final Setting<Double> RATE_PER_TIME_POINT = Setting.of(
            "ratePerTimePoint",
            Kinds.probability(),
            "Each chart's false-alarm rate at every time point, as in the paper. It replaces the gate's budget.");
    private static final Setting<BackEnd> LIMITS = Setting.of(
                    "limits", Kinds.choice(BackEnd.class), "How the control limits are computed.")
            .orElse(BackEnd.EXACT);
    private static final Setting<Integer> PATHS = Setting.of(
                    "paths", Kinds.integer(100, 1_000_000), "The number of simulated paths for Monte Carlo limits.")
            .orElse(5000);

    private enum BackEnd {
        EXACT,
        MONTE_CARLO
    }

    @Override
    public String name() {
        return "calibration-cusum";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                ALTERNATIVES, FUNCTION, TOLERANCE, CLASS, ROWS_PER_TIME_POINT, RATE_PER_TIME_POINT, LIMITS, PATHS);
    }

    @Override
    public MonitorPlan plan(Section settings, Layout layout) {
        if (!layout.isClassification() || !layout.has(Role.OUTCOME)) {
            throw settings.error("is a calibration-cusum, which needs predicted probabilities and outcomes. Name them"
                    + " under data.columns as 'probability' or 'probabilities', and 'outcome'; or remove the monitor.");
        }
        int rowsPerTimePoint = settings.get(ROWS_PER_TIME_POINT);
        if (rowsPerTimePoint == TimePoints.SAME_TIME && !layout.hasTimes()) {
            throw settings.error(
                    ROWS_PER_TIME_POINT,
                    "is same-time, but the data have no times. Name 'time' under data.columns, or give a number.");
        }
        return new CalibrationPlan(
                alternatives(settings),
                settings.find(TOLERANCE).orElse(Tolerance.NONE),
                subject(settings, layout),
                rowsPerTimePoint,
                settings.find(RATE_PER_TIME_POINT).orElse(null),
                paths(settings));
    }

    private static List<Alternative> alternatives(Section settings) {
        Distortion function = settings.get(FUNCTION);
        if (!settings.has(ALTERNATIVES)) {
            return List.of(
                    new Alternative(function, 2, 1),
                    new Alternative(function, 0.5, 1),
                    new Alternative(function, 1, 2),
                    new Alternative(function, 1, 0.5));
        }
        List<Alternative> alternatives = new ArrayList<>();
        Set<List<Double>> seen = new HashSet<>();
        for (Section item : settings.get(ALTERNATIVES)) {
            double delta = item.get(DELTA);
            double gamma = item.get(GAMMA);
            if (Math.hypot(Math.log(delta), gamma - 1) < LEAST_DISTANCE) {
                throw item.error("describes a calibrated model. Set delta or gamma at least 0.01 away from 1.");
            }
            if (!seen.add(List.of(delta, gamma))) {
                throw item.error("repeats an earlier alternative. Remove one of the two.");
            }
            alternatives.add(new Alternative(function, delta, gamma));
        }
        if (alternatives.isEmpty()) {
            throw settings.error(ALTERNATIVES, "is empty. List one, like {delta: 2}, or remove the key.");
        }
        return alternatives;
    }

    private static Tolerance oddsTolerance(Value value) {
        double factor = Kinds.number().parse(value);
        if (factor < 1) {
            throw value.mustBe("a factor on the odds, 1 or more, like 1.2");
        }
        return new Tolerance(factor, 1);
    }

    private static double factor(Section tolerance, Setting<Double> setting) {
        double factor = tolerance.get(setting);
        if (factor < 1) {
            throw tolerance.error(setting, "must be a factor of 1 or more, like 1.2. It holds in both directions.");
        }
        return factor;
    }

    private static Subject subject(Section settings, Layout layout) {
        boolean binary = layout.has(Role.PROBABILITY);
        if (!settings.has(CLASS)) {
            return binary ? Subject.BINARY : Subject.TOP_LABEL;
        }
        if (binary) {
            throw settings.error(CLASS, "needs a probability for each class, but the data have one. Remove the key.");
        }
        String name = settings.get(CLASS);
        List<String> classes = layout.names(Role.PROBABILITIES);
        if (!classes.contains(name)) {
            throw settings.error(
                    CLASS,
                    "is " + Words.quote(name) + ", which is not a class of these data. Did you mean "
                            + Words.quote(Words.nearest(name, classes).orElseThrow()) + "?");
        }
        return Subject.ofClass(classes.indexOf(name), name);
    }

    private static @Nullable Integer paths(Section settings) {
        if (settings.get(LIMITS) == BackEnd.EXACT) {
            if (settings.has(PATHS)) {
                throw settings.error(PATHS, "has no effect on exact limits. Add 'limits: monte-carlo', or remove it.");
            }
            return null;
        }
        int paths = settings.get(PATHS);
        if (settings.has(RATE_PER_TIME_POINT) && settings.get(RATE_PER_TIME_POINT) * (paths + 1) < 1) {
            throw settings.error(
                    RATE_PER_TIME_POINT,
                    "is too small for " + Words.count(paths, "simulated path")
                            + ". Raise 'paths' to at least 1 / rate, or use exact limits.");
        }
        return paths;
    }
}
