package org.driftgate.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.observation.RowStore;

/** The rules for a delivered row that is new, or that the ledger already has. */
final class Merge {
    private static final int RELEASE_EVERY = 1 << 14;

    private final RowStore store;
    private final BitSet used;
    private final Delivery delivery;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean changed;

    Merge(RowStore store, BitSet used, Delivery delivery) {
        this.store = store;
        this.used = used;
        this.delivery = delivery;
    }

    int append(RowStore incoming, int row) {
        changed = true;
        if (row % RELEASE_EVERY == 0) {
            Workers.stopIfInterrupted();
            incoming.releaseBefore(row);
        }
        return store.append(incoming, row);
    }

    /** Whether two valid rows cannot both be right. */
    boolean contradicts(int known, RowStore incoming, int row) {
        return !store.rows().isInvalid(known)
                && !incoming.rows().isInvalid(row)
                && (store.fingerprint(known) != incoming.fingerprint(row)
                        || differ(store.outcome(known), incoming.outcome(row)));
    }

    /** A row that the ledger has may gain its outcome, turn out to be invalid, or have been mended. */
    void repeat(int known, RowStore incoming, int row) {
        boolean samePrediction = store.fingerprint(known) == incoming.fingerprint(row);
        double outcome = incoming.outcome(row);
        if (incoming.rows().isInvalid(row)) {
            if (samePrediction) {
                invalidate(known);
            }
        } else if (store.rows().isInvalid(known)) {
            if (!samePrediction || !Double.isNaN(outcome)) {
                double earlier = store.outcome(known);
                store.overwrite(known, incoming, row);
                if (Double.isNaN(outcome)) {
                    setOutcome(known, earlier);
                }
                changed = true;
            }
        } else if (samePrediction) {
            setOutcome(known, outcome);
        } else {
            throw rewritten(known, RowDifference.between(store, known, incoming, row));
        }
    }

    /** Skips a pending row whose outcome arrived unreadable. */
    private void invalidate(int known) {
        if (!used.get(known)
                && Double.isNaN(store.outcome(known))
                && !store.rows().isInvalid(known)) {
            store.rows().setInvalid(known, true);
            changed = true;
        }
    }

    /** An outcome may still change while {@code outcomeDelay} holds its row back. */
    void setOutcome(int known, double outcome) {
        double before = store.outcome(known);
        if (Double.isNaN(outcome) || (!Double.isNaN(before) && !differ(before, outcome))) {
            return;
        }
        if (used.get(known)) {
            throw rewritten(known, RowDifference.of("outcome", before, outcome));
        }
        store.setOutcome(known, outcome);
        changed = true;
    }

    static boolean differ(double outcome, double other) {
        return !Double.isNaN(outcome) && !Double.isNaN(other) && (float) outcome != (float) other;
    }

    private DriftgateException rewritten(int known, String difference) {
        boolean identified = store.rows().layout().hasIds();
        String row = identified
                ? "the row with id " + delivery.quoteIds(List.of(store.rows().idKey(known)))
                : "row " + Words.count(known + 1L);
        return RowDifference.rewritten(
                row, difference, "If each file numbers its rows anew, set 'id: none' under data.columns.");
    }

    void markChanged() {
        changed = true;
    }

    boolean changed() {
        return changed;
    }

    List<String> notes() {
        return notes;
    }

    List<String> warnings() {
        return warnings;
    }
}
