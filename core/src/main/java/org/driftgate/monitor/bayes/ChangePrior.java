package org.driftgate.monitor.bayes;

import org.driftgate.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * When a change may come. There is none with probability 1/2. With a horizon the other half is the paper's truncated
 * geometric distribution, and each further horizon gets the same weights again, as it gets the same budget again.
 * Without one it follows the budget's schedule, since a geometric tail would make a late change unbelievable.
 */
record ChangePrior(@Nullable Long horizon, long baselineRows) {
    private static final double CHANGE = 0.5;

    /** The probability that the change comes after the first {@code from} monitored rows and within {@code to}. */
    double between(long from, long to) {
        return horizon == null ? Budget.ever(CHANGE).between(from, to) : upTo(to, horizon) - upTo(from, horizon);
    }

    /** The weight of no change within this many monitored rows. */
    double noChangeWithin(long rows) {
        return 1 - Math.min(CHANGE, between(0, rows));
    }

    private double upTo(long rows, long period) {
        double logSurvival = Math.log1p(-1.0 / Math.max(2, baselineRows + period));
        long periods = rows / period;
        return CHANGE * (periods + Math.expm1(logSurvival * (rows % period)) / Math.expm1(logSurvival * period));
    }
}
