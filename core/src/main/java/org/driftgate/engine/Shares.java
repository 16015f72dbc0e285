package org.driftgate.engine;

import java.util.List;
import org.driftgate.config.MonitorSpec;
import org.driftgate.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Divides the gate's budget. No share depends on how many rows or segments arrive later. */
final class Shares {
    /** The first this many values of a column get half of what the column has. */
    private static final double TYPICAL_VALUES = 10;

    private final double perMonitor;
    private final @Nullable Long horizon;
    private final int segmentColumns;

    Shares(Budget gate, List<MonitorSpec> monitors, int segmentColumns) {
        this.perMonitor = gate.falseAlarm()
                / Math.max(
                        1,
                        monitors.stream()
                                .filter(it -> it.ownFalseAlarm().isEmpty())
                                .count());
        this.horizon = gate.horizon();
        this.segmentColumns = segmentColumns;
    }

    Budget forAllRows(MonitorSpec monitor) {
        return budget(monitor, segmentColumns == 0 ? 1 : 0.5);
    }

    /** For the value that appeared at this place, from 0, in its column. The shares of all places sum to 1. */
    Budget forSegment(MonitorSpec monitor, int place) {
        double ofColumn = TYPICAL_VALUES / ((place + TYPICAL_VALUES) * (place + TYPICAL_VALUES + 1));
        return budget(monitor, 0.5 * ofColumn / segmentColumns);
    }

    private Budget budget(MonitorSpec monitor, double share) {
        return new Budget(
                monitor.ownFalseAlarm().orElse(perMonitor * share),
                monitor.ownHorizon().orElse(horizon));
    }
}
