package org.driftgate.monitor.curve;

import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Snapshots of tables of numbers. */
public final class Matrices {
    private Matrices() {}

    public static void save(SnapshotWriter out, double[]... rows) {
        for (double[] row : rows) {
            out.writeDoubles(row, row.length);
        }
    }

    /** Fills arrays of the sizes that were saved. */
    public static void restore(SnapshotReader in, double[]... rows) {
        for (double[] row : rows) {
            System.arraycopy(in.readDoubles(), 0, row, 0, row.length);
        }
    }
}
