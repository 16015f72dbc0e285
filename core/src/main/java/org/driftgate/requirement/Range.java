package org.driftgate.requirement;

import java.util.function.DoubleFunction;
import org.driftgate.result.Interval;

/** The numbers between two ends, either of which may be infinite. */
record Range(double low, double high) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean hasLow() {
        return Double.isFinite(low);
    }

    boolean hasHigh() {
        return Double.isFinite(high);
    }

    Interval toInterval() {
        return new Interval(hasLow() ? low : null, hasHigh() ? high : null);
    }

    /** Like "at least 0.9", with each end spelled by the function. */
    String describe(DoubleFunction<String> number) {
        if (hasLow() && hasHigh()) {
            return "between " + number.apply(low) + " and " + number.apply(high);
        }
        if (hasLow()) {
            return "at least " + number.apply(low);
        }
        return hasHigh() ? "at most " + number.apply(high) : "not yet bounded";
    }
}
