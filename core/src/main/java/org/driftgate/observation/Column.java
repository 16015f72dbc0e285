package org.driftgate.observation;

import java.util.Arrays;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** A growing array of 64-bit cells, in chunks so that ten million rows never need a second copy. */
public final class Column implements Resumable {
    /** Small chunks pack well into the collector's regions. Stored columns are cut the same way. */
    private static final int SHIFT = 12;

    private static final int CHUNK = 1 << SHIFT;
    private static final long[] NONE = {};

    private long[][] chunks = {};
    private int size;
    private int releasedChunks;

    public int size() {
        return size;
    }

    public long get(int index) {
        return chunks[index >>> SHIFT][index & (CHUNK - 1)];
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(get(index));
    }

    public void set(int index, long value) {
        chunks[index >>> SHIFT][index & (CHUNK - 1)] = value;
    }

    public void setDouble(int index, double value) {
        set(index, Double.doubleToLongBits(value));
    }

    public void add(long value) {
        int chunk = size >>> SHIFT;
        int cell = size & (CHUNK - 1);
        if (chunk == chunks.length) {
            chunks = Arrays.copyOf(chunks, chunk + 1);
            chunks[chunk] = new long[chunk == 0 ? 16 : CHUNK];
        } else if (cell == chunks[chunk].length) {
            chunks[chunk] = Arrays.copyOf(chunks[chunk], Math.min(CHUNK, 2 * cell));
        }
        chunks[chunk][cell] = value;
        size++;
    }

    public void addDouble(double value) {
        add(Double.doubleToLongBits(value));
    }

    /** Frees memory behind a single pass. Cells before the index must not be read again. */
    void releaseBefore(int index) {
        while (releasedChunks < index >>> SHIFT) {
            chunks[releasedChunks++] = NONE;
        }
    }

    Column select(int[] indexes) {
        var selected = new Column();
        for (int index : indexes) {
            selected.add(get(index));
        }
        return selected;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeInt(size);
        for (int i = 0; i < chunks.length; i++) {
            out.writeLongs(chunks[i], Math.min(CHUNK, size - i * CHUNK));
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        size = in.readInt();
        chunks = new long[(size + CHUNK - 1) >>> SHIFT][];
        for (int i = 0; i < chunks.length; i++) {
            chunks[i] = in.readLongs();
        }
    }
}
