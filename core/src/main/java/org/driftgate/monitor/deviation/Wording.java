package org.driftgate.monitor.deviation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.limit.Budget;
import org.driftgate.settings.Kinds;

/** The sentences of a finding. */
record Wording(Design design, Budget budget) {
    String tooFew(long points, long needed) {
        Grouping per = design.per();
        String start = design.target() == null ? " as the baseline" : " to learn how noisy the metric is";
        return "Too little data to judge " + metric() + ": it takes " + per.describe(needed) + ", the first "
                + per.describe(design.firstBaseline()) + start
                + (per.followsCalendar() ? ", and has " + Words.count(points, "complete " + per.noun()) : "") + ".";
    }

    String ok(String lineName, Reading latest, double detectable, long openRows) {
        String summary = "No " + change() + " in " + metric() + beyond(latest) + " was shown: the " + lineName + " is "
                + comparison(latest) + ".";
        if (Double.isFinite(detectable)) {
            summary += " The data so far can reveal a lasting " + change() + " of about " + Words.number(detectable)
                    + " or more.";
        }
        if (openRows > 0) {
            summary += " The open " + design.per().noun() + ", with " + Words.count(openRows, "row")
                    + ", is not judged yet.";
        }
        return summary;
    }

    String alarm(String lineName, Reading alarm) {
        return Words.capitalised(metric()) + (alarm.level() < alarm.reference() ? " fell" : " rose") + beyond(alarm)
                + ": the " + lineName + " reached " + comparison(alarm) + ".";
    }

    String title() {
        return Words.capitalised(metric()) + " against its " + reference();
    }

    String axis(String lineName) {
        return Words.capitalised(metric()) + ", " + lineName;
    }

    String guarantee() {
        String promise = "The chance of a false alarm is " + budget.describe()
                + (budget.horizon() != null && design.per().followsCalendar()
                        ? " (at the recent number of rows per " + design.per().noun() + ")"
                        : "");
        return switch (design.method()) {
            case WINDOWS ->
                promise + " while the true " + metric() + " stays within the tolerance of its " + reference()
                        + ". This assumes that the noise is at most mildly correlated from one "
                        + design.per().noun() + " to the next.";
            case JACKKNIFE_GUMBEL, JACKKNIFE_SIMULATED ->
                promise + " only in the limit of a long baseline and a metric that changes smoothly.";
            case CORRECTED_T_TEST -> promise + " only for independent points and a reference without error.";
            case CUSUM, PAGE_CUSUM ->
                promise + " while the true " + metric() + " does not change at all. This assumes independent"
                        + " points and a long baseline.";
            case NAIVE, T_TEST -> "None: this method makes no allowance for looking again and again.";
        };
    }

    List<String> warnings() {
        Method method = design.method();
        if (method != Method.WINDOWS && !method.testsAnyChange()) {
            return List.of("The method " + Kinds.spelling(method) + " can alarm falsely far more often than its"
                    + " share allows when the metric is near the edge of the tolerance. The default method does not.");
        }
        if (design.target() != null
                && !design.metric().higherIsBetter()
                && design.tolerance().watchesFall()) {
            return List.of("Until its rare large values have turned up, a loss looks lower than it is. An early alarm"
                    + " for being below the target may be false; direction: worse avoids that.");
        }
        return List.of();
    }

    private String beyond(Reading reading) {
        Tolerance tolerance = design.tolerance();
        if (tolerance.size() == 0) {
            return "";
        }
        String size = Words.number(tolerance.around(reading.reference()));
        return " beyond the tolerance of "
                + (tolerance.relative() ? Words.percent(tolerance.size()) + " (" + size + ")" : size);
    }

    private String comparison(Reading reading) {
        double scale = design.tolerance().around(reading.reference()) + reading.margin();
        String reference = rounded(reading.reference(), scale);
        return rounded(reading.level(), scale) + ", against "
                + (design.target() == null
                        ? reference + " in the first " + design.per().describe(reading.baselinePoints())
                        : "a target of " + reference);
    }

    /** With enough digits to show a change of this scale, as in 1000.2 against 1000.9. */
    private static String rounded(double value, double scale) {
        if (Math.abs(value) <= 10 * scale || scale == 0) {
            return Words.number(value);
        }
        int digits = (int) Math.min(12, 2 + Math.ceil(Math.log10(Math.abs(value) / scale)));
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private String change() {
        Tolerance tolerance = design.tolerance();
        return tolerance.sides() == 2 ? "change" : tolerance.watchesFall() ? "drop" : "rise";
    }

    private String reference() {
        return design.target() == null ? "baseline" : "target";
    }

    private String metric() {
        return switch (design.metric()) {
            case ACCURACY -> "accuracy";
            case CONFIDENCE -> "confidence";
            case BRIER -> "Brier score";
            case LOG_LOSS -> "log loss";
            case MAE -> "absolute error";
            case SQUARED_ERROR -> "squared error";
            case VALUE -> "value";
        };
    }
}
