package org.driftgate.ledger;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.driftgate.base.Words;
import org.driftgate.observation.RowStore;

/** Merges a delivery without ids into the ledger, recognising its rows by their values. */
final class ValueJoin {
    private final RowStore store;
    private final BitSet used;
    private final List<Stretch> stretches;
    private final Merge merge;
    private final String label;

    ValueJoin(RowStore store, BitSet used, List<Stretch> stretches, Merge merge, String label) {
        this.store = store;
        this.used = used;
        this.stretches = stretches;
        this.merge = merge;
        this.label = label;
    }

    void run(RowStore incoming) {
        int known = store.rows().size();
        int size = incoming.rows().size();
        if (known == 0 || size == 0) {
            joinFrom(known, incoming);
            return;
        }
        var alignment = new Alignment(store, used, stretches, incoming, label);
        int start = alignment.start();
        if (start == 0 || start + size <= known) {
            joinFrom(start, incoming);
            return;
        }
        // The rows that look new may repeat rows from before that start.
        var match = new UnorderedMatch(store, used, incoming);
        var reordering = new Reordering(store, stretches, incoming, match);
        if (match.taken().cardinality() > known - start && reordering.isRepeat()) {
            join(incoming, row -> match.partners()[row], known);
            return;
        }
        reordering.refuseEditedCopy(known - start, label);
        if (start == known) {
            alignment.refuseEditedCopy();
            if (reordering.mayBeRepeat()) {
                merge.warnings()
                        .add(
                                "The rows of " + Words.quote(label) + " were counted as new, but have too few distinct"
                                        + " values to tell them from earlier rows. Add an id column, so that none can count twice.");
            }
        }
        joinFrom(start, incoming);
    }

    private void joinFrom(int start, RowStore incoming) {
        int known = store.rows().size();
        join(incoming, row -> start + row < known ? start + row : UnorderedMatch.NEW, start);
    }

    private void join(RowStore incoming, IntUnaryOperator partnerOf, int stretchStart) {
        int known = store.rows().size();
        for (int row = 0; row < incoming.rows().size(); row++) {
            int partner = partnerOf.applyAsInt(row);
            if (partner == UnorderedMatch.NEW) {
                merge.append(incoming, row);
            } else {
                merge.repeat(partner, incoming, row);
            }
        }
        if (store.rows().size() > known) {
            stretches.add(new Stretch(stretchStart, store.rows().size() - stretchStart, label));
        }
    }
}
