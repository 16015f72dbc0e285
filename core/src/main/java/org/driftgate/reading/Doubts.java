package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** Looks for signs that the usual names led to the wrong columns, or missed one. */
final class Doubts {
    private static final Pattern TIME_NAME = Pattern.compile("(?i).*(date|time|timestamp|[ _]at|[ _]ts)");
    private static final int SAMPLE = 1_000;
    private static final int FEWEST_ROWS = 10;

    private Doubts() {}

    static List<String> missedOutcome(ColumnPlan plan) {
        if (!plan.isModel() || plan.layout().has(Role.OUTCOME) || plan.picker().isStated(ColumnSettings.OUTCOME)) {
            return List.of();
        }
        List<String> likely = new ArrayList<>();
        int classes = Math.max(2, plan.forecast().classes().size());
        for (ColumnSample sample : ColumnSample.take(plan.picker().dataset(), plan.unused(), SAMPLE)) {
            boolean fits = plan.forecast().isPresent()
                    ? sample.hasAtMost(classes) && sample.distinct() > 1
                    : sample.isNumeric();
            if (fits && !UsualNames.contains(sample.column())) {
                likely.add(sample.column());
            }
        }
        return likely.isEmpty()
                ? List.of()
                : List.of("No outcome column was found, so the predictions are not compared with what happened. "
                        + "If it is " + (likely.size() > 1 ? "one of " : "") + Names.quoted(likely)
                        + ", name it as data.columns.outcome; 'outcome: none' says that there is none.");
    }

    static List<String> missedTime(ColumnPlan plan) {
        List<String> likely =
                plan.unused().stream().filter(TIME_NAME.asMatchPredicate()).toList();
        return plan.has(ColumnSettings.TIME) || plan.picker().isStated(ColumnSettings.TIME) || likely.isEmpty()
                ? List.of()
                : List.of("No time column was picked, so rows are taken in file order. If the time of the prediction "
                        + "is in " + Names.quoted(likely) + ", name it as data.columns.time.");
    }

    /** A {@code y_pred} may hold probabilities, and judged as a regression its calibration would go unchecked. */
    static void refuseProbabilityAsPrediction(ColumnPlan plan, Observations predictions, Observations outcomes) {
        boolean wasFoundByName =
                plan.has(ColumnSettings.PREDICTION) && !plan.picker().isStated(ColumnSettings.PREDICTION);
        if (!wasFoundByName
                || plan.has(ColumnSettings.STDDEV)
                || !outcomes.layout().has(Role.OUTCOME)) {
            return;
        }
        boolean areProbabilities = valuesOf(predictions, Role.PREDICTION).allMatch(it -> it >= 0 && it <= 1)
                && valuesOf(predictions, Role.PREDICTION).anyMatch(it -> it > 0 && it < 1);
        boolean areBinary = valuesOf(outcomes, Role.OUTCOME).allMatch(it -> it == 0 || it == 1)
                && valuesOf(outcomes, Role.OUTCOME).limit(FEWEST_ROWS).count() == FEWEST_ROWS;
        if (areProbabilities && areBinary) {
            throw new DriftgateException(plan.picker().dataset().label() + ", column "
                    + Words.quote(plan.get(ColumnSettings.PREDICTION).first()) + ": its name is that of a prediction, "
                    + "but it looks like the probability of the 0/1 outcome. Name it in the gate file as "
                    + "data.columns.probability or, for a regression, as data.columns.prediction.");
        }
    }

    private static DoubleStream valuesOf(Observations rows, Role role) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.value(row, role, 0))
                .filter(it -> !Double.isNaN(it));
    }
}
