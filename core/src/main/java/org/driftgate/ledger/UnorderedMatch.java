package org.driftgate.ledger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;
import org.driftgate.observation.RowStore;

/** Pairs delivered rows without ids with equal rows of the ledger, one to one, wherever they stand. */
final class UnorderedMatch {
    static final int NEW = -1;

    private final RowStore store;
    private final RowStore incoming;
    private final int[] candidates;
    private final int[] partners;
    private final BitSet taken = new BitSet();

    /** The delivery is in time order and not empty. */
    UnorderedMatch(RowStore store, BitSet used, RowStore incoming) {
        this.store = store;
        this.incoming = incoming;
        partners = new int[incoming.rows().size()];
        Arrays.fill(partners, NEW);
        long first = incoming.rows().time(0);
        long last = incoming.rows().time(partners.length - 1);
        candidates = IntStream.range(0, store.rows().size())
                .filter(row -> store.rows().time(row) >= first && store.rows().time(row) <= last)
                .toArray();
        IntToLongFunction withOutcome = row -> key(incoming, row, incoming.outcome(row));
        pair(row -> true, row -> key(store, row, store.outcome(row)), withOutcome);
        // A row that has not entered the charts may come with any outcome, and one that has may come without.
        pair(row -> !used.get(row), store::fingerprint, incoming::fingerprint);
        pair(used::get, row -> key(store, row, Double.NaN), withOutcome);
    }

    /** For each delivered row, the ledger's row that it equals, or {@link #NEW}. */
    int[] partners() {
        return partners;
    }

    /** The ledger's rows in the delivery's span of time. */
    int[] candidates() {
        return candidates;
    }

    /** The ledger's rows that have a partner. */
    BitSet taken() {
        return taken;
    }

    /** The valid delivered rows without a partner. */
    IntStream fresh() {
        return IntStream.range(0, partners.length)
                .filter(row -> partners[row] == NEW && !incoming.rows().isInvalid(row));
    }

    /** The valid candidates without a partner. */
    IntStream absent() {
        return Arrays.stream(candidates)
                .filter(row -> !taken.get(row) && !store.rows().isInvalid(row));
    }

    /** The share of rows that have a twin on their own side, which estimates how often rows are equal by chance. */
    double twinShare() {
        return Math.max(
                twinShare(Arrays.stream(candidates).mapToLong(store::fingerprint)),
                twinShare(IntStream.range(0, partners.length).mapToLong(incoming::fingerprint)));
    }

    private static double twinShare(LongStream fingerprints) {
        long[] sorted = fingerprints.sorted().toArray();
        long twins = IntStream.range(0, sorted.length)
                .filter(i ->
                        (i > 0 && sorted[i - 1] == sorted[i]) || (i + 1 < sorted.length && sorted[i + 1] == sorted[i]))
                .count();
        return (double) twins / Math.max(1, sorted.length);
    }

    /** Goes from the newest row back, since an export repeats recent rows sooner than old ones. */
    private void pair(IntPredicate eligible, IntToLongFunction knownKey, IntToLongFunction deliveredKey) {
        int[] open = Arrays.stream(candidates)
                .filter(row -> !taken.get(row) && eligible.test(row))
                .toArray();
        if (open.length == 0) {
            return;
        }
        Workers.stopIfInterrupted();
        int[] waiting = IntStream.range(0, partners.length)
                .filter(row -> partners[row] == NEW)
                .toArray();
        // A search for equal keys ends at the same index, so that index can head the list of their rows.
        long[] keys = Arrays.stream(waiting).mapToLong(deliveredKey).sorted().toArray();
        var heads = new int[keys.length];
        var next = new int[partners.length];
        Arrays.fill(heads, NEW);
        for (int row : waiting) {
            int slot = Arrays.binarySearch(keys, deliveredKey.applyAsLong(row));
            next[row] = heads[slot];
            heads[slot] = row;
        }
        for (int i = open.length - 1; i >= 0; i--) {
            int slot = Arrays.binarySearch(keys, knownKey.applyAsLong(open[i]));
            if (slot >= 0 && heads[slot] != NEW) {
                partners[heads[slot]] = open[i];
                taken.set(open[i]);
                heads[slot] = next[heads[slot]];
            }
        }
    }

    private static long key(RowStore rows, int row, double outcome) {
        return Draws.bits(rows.fingerprint(row), Float.floatToIntBits((float) outcome));
    }
}
