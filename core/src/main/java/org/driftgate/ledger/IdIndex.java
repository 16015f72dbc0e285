package org.driftgate.ledger;

import org.driftgate.observation.Observations;

/** Finds rows by id key. It holds row numbers only, so it costs under 13 bytes a row. */
final class IdIndex {
    static final int ABSENT = -1;

    private final Observations rows;
    /** Row numbers plus one; 0 is an empty slot. */
    private final int[] slots;

    /** Indexes the rows that are there, with room for some more. */
    IdIndex(Observations rows, int more) {
        this.rows = rows;
        this.slots =
                new int[Integer.highestOneBit((int) Math.min(1 << 29, 2 + (rows.size() + (long) more) * 3 / 2)) * 2];
        for (int row = 0; row < rows.size(); row++) {
            add(row);
        }
    }

    int find(long key) {
        for (int slot = home(key); slots[slot] != 0; slot = next(slot)) {
            if (rows.idKey(slots[slot] - 1) == key) {
                return slots[slot] - 1;
            }
        }
        return ABSENT;
    }

    void add(int row) {
        int slot = home(rows.idKey(row));
        while (slots[slot] != 0) {
            slot = next(slot);
        }
        slots[slot] = row + 1;
    }

    private int home(long key) {
        return Long.hashCode(key) & (slots.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
