package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.Resumable;
import org.jspecify.annotations.Nullable;

/** Decides, point by point, whether the metric has left its band. */
interface Rule extends Resumable {
    /** Takes the next point. Returns the reading that crosses a limit, the first time that one does. */
    @Nullable
    Reading add(Point point);

    /** How many points the first verdict needs, as far as is known. */
    long pointsNeeded();

    /** What the chart's line shows, like "mean of the latest 50 rows". */
    String lineName();

    Line line();

    /** The least lasting change that the rule would now find four times in five; NaN if it cannot tell. */
    default double detectableChange() {
        return Double.NaN;
    }
}
