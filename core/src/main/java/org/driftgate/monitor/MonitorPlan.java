package org.driftgate.monitor;

import org.driftgate.observation.Observation;

/** A configured monitor. The gate starts it once for all rows and once for each segment. */
public interface MonitorPlan {
    Monitor start(MonitorContext context);

    /** If not, it gets pending rows at once. */
    default boolean needsOutcomes() {
        return true;
    }

    /** False where the user chose a rule that is known to exceed its share. The gate then promises nothing. */
    default boolean keepsBudget() {
        return true;
    }

    /** Rows that fail this test never reach the monitor, and do not count among its rows. */
    default boolean uses(Observation row) {
        return true;
    }
}
