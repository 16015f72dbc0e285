package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Snapshots of arrays whose length the settings fix. */
final class Rings {
    private Rings() {}

    static void save(double[] ring, SnapshotWriter out) {
        out.writeDoubles(ring, ring.length);
    }

    static void restore(double[] ring, SnapshotReader in) {
        System.arraycopy(in.readDoubles(), 0, ring, 0, ring.length);
    }
}
