package org.driftgate.monitor.pit;

import java.util.Arrays;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Conformal p-values in constant time and memory. PITs are counted on a fixed grid, and those in one cell are tied.
 * Rounding keeps a stream exchangeable, so with ties broken at random the p-values are exactly uniform and independent.
 */
final class Ranks implements Resumable {
    private static final TailGrid GRID = new TailGrid(32, 6);
    private static final int LEVELS = Integer.numberOfTrailingZeros(GRID.cells());

    /** A complete binary tree of counts: the root is at 1, and node n has the children 2n and 2n + 1. */
    private final long[] counts = new long[2 * GRID.cells()];

    /** Adds the PIT and gives (number smaller + draw × number equal, itself included) / number so far. */
    double add(double pit, double draw) {
        int leaf = GRID.cells() + GRID.cellOf(pit);
        long smaller = 0;
        for (int level = 0; level < LEVELS; level++) {
            int node = leaf >> level;
            counts[node]++;
            smaller += counts[node ^ 1] & -(node & 1);
        }
        counts[1]++;
        return (smaller + draw * counts[leaf]) / counts[1];
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLongs(Arrays.copyOfRange(counts, GRID.cells(), counts.length), GRID.cells());
    }

    @Override
    public void restore(SnapshotReader in) {
        System.arraycopy(in.readLongs(), 0, counts, GRID.cells(), GRID.cells());
        for (int node = GRID.cells() - 1; node > 0; node--) {
            counts[node] = counts[2 * node] + counts[2 * node + 1];
        }
    }
}
