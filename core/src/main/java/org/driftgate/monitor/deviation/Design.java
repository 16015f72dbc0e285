package org.driftgate.monitor.deviation;

import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Observation;
import org.driftgate.observation.RowMetric;
import org.jspecify.annotations.Nullable;

/**
 * A configured monitor.
 *
 * @param baseline the number of points in the reference, if the user fixed it
 */
record Design(
        RowMetric metric,
        Grouping per,
        Tolerance tolerance,
        @Nullable Integer baseline,
        @Nullable Double target,
        Method method)
        implements MonitorPlan {
    static final int SHORTEST_BASELINE = 40;

    /** A single row says far less than a ready value or a group's mean. */
    private static final int FIRST_BASELINE_OF_ROWS = 200;

    @Override
    public Monitor start(MonitorContext context) {
        return new DeviationMonitor(this, context);
    }

    @Override
    public boolean needsOutcomes() {
        return metric.needsOutcome();
    }

    /** The paper's rules take their share as a nominal level, and exceed it. */
    @Override
    public boolean keepsBudget() {
        return method == Method.WINDOWS;
    }

    /** A treated row's outcome is not the one that was predicted. */
    @Override
    public boolean uses(Observation row) {
        return !metric.needsOutcome() || !row.isTreated();
    }

    /** The points that are only learned from. With a target they tell how noisy the metric is. */
    int firstBaseline() {
        if (baseline != null) {
            return baseline;
        }
        return per.equals(Grouping.EACH_ROW) && metric != RowMetric.VALUE ? FIRST_BASELINE_OF_ROWS : SHORTEST_BASELINE;
    }
}
