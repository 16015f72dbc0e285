package org.driftgate.limit;

import org.driftgate.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * A false-alarm probability with the schedule that spends it. The schedule is fixed in advance, so tonight's build
 * agrees with last night's.
 *
 * @param horizon the number of rows that the probability is for; null means for ever
 */
public record Budget(double falseAlarm, @Nullable Long horizon) {
    /** Without a horizon, 29% is spent after this many rows, 70% after ten times and 97% after 1,000 times as many. */
    private static final double SCALE = 1000;

    public static Budget ever(double falseAlarm) {
        return new Budget(falseAlarm, null);
    }

    public Budget times(double share) {
        return new Budget(falseAlarm * share, horizon);
    }

    /** What may be spent on the rows after the first {@code from}, up to and including row {@code to}. */
    public double between(long from, long to) {
        if (horizon != null) {
            return falseAlarm * (to - from) / horizon;
        }
        double before = Math.sqrt(1 + from / SCALE);
        double after = Math.sqrt(1 + to / SCALE);
        // 1/before - 1/after, without the cancellation.
        return falseAlarm * ((to - from) / SCALE) / (before * after * (before + after));
    }

    /** Like "at most 5% ever" or "at most 5% per 10,000 rows". */
    public String describe() {
        return "at most " + Words.percent(falseAlarm)
                + (horizon == null ? " ever" : " per " + Words.count(horizon, "row"));
    }
}
