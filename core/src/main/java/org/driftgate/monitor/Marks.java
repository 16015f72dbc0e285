package org.driftgate.monitor;

import java.time.Instant;
import org.driftgate.observation.Observation;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** Snapshots of a place in a stream that may not be known yet. */
public final class Marks {
    private Marks() {}

    public static void write(@Nullable Mark mark, SnapshotWriter out) {
        out.writeBoolean(mark != null);
        if (mark != null) {
            Instant time = mark.time();
            out.writeLong(mark.row());
            out.writeLong(time == null ? Observation.NO_TIME : time.toEpochMilli());
        }
    }

    public static @Nullable Mark read(SnapshotReader in) {
        return in.readBoolean() ? Mark.of(in.readLong(), in.readLong()) : null;
    }
}
