package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * One comparison of the smoothed metric with its reference.
 *
 * @param baselinePoints how many points at the start the reference rests on; 0 for a target
 * @param margin how far beyond the tolerance the level must lie for an alarm
 */
record Reading(double level, double reference, long baselinePoints, double margin) {
    static @Nullable Reading read(SnapshotReader in) {
        return in.readBoolean() ? new Reading(in.readDouble(), in.readDouble(), in.readLong(), in.readDouble()) : null;
    }

    static void write(@Nullable Reading reading, SnapshotWriter out) {
        out.writeBoolean(reading != null);
        if (reading != null) {
            out.writeDouble(reading.level);
            out.writeDouble(reading.reference);
            out.writeLong(reading.baselinePoints);
            out.writeDouble(reading.margin);
        }
    }
}
