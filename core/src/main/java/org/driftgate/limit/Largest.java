package org.driftgate.limit;

import java.util.Arrays;

/** The few largest of many numbers, in time close to linear. */
final class Largest {
    private long[] kept = {};
    private int wanted;
    private int size;
    /** Once enough numbers are known, the least of them. */
    private long bar;

    /** Forgets all numbers, and from now on keeps this many. */
    void reset(int count) {
        if (kept.length != 2 * count) {
            kept = new long[2 * count];
        }
        wanted = count;
        size = 0;
        bar = Long.MIN_VALUE;
    }

    void addAll(long[] values) {
        addAll(values, values.length);
    }

    void addAll(Largest other) {
        addAll(other.kept, other.size);
    }

    /** The largest number has rank 1. */
    long ranked(int rank) {
        return kept[size - rank];
    }

    private void addAll(long[] values, int length) {
        for (int i = nextAboveBar(values, 0, length); i < length; i = nextAboveBar(values, i + 1, length)) {
            kept[size++] = values[i];
            if (size == kept.length) {
                prune();
            }
        }
        prune();
    }

    private int nextAboveBar(long[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (values[i] > bar) {
                return i;
            }
        }
        return to;
    }

    private void prune() {
        Arrays.sort(kept, 0, size);
        if (size >= wanted) {
            System.arraycopy(kept, size - wanted, kept, 0, wanted);
            size = wanted;
            bar = kept[0];
        }
    }
}
