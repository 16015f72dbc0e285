package org.driftgate.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Observations;
import org.driftgate.observation.RowStore;

/** Merges a delivery into the ledger by id, with outcomes that may come before or after their predictions. */
final class IdJoin {
    private static final int EXAMPLES = 3;

    private final RowStore store;
    private final RowStore earlyOutcomes;
    private final Merge merge;
    private final Delivery delivery;
    private final IdIndex index;

    /** The ledger's rows for which this delivery has an outcome, in either table. */
    private final BitSet withOutcome = new BitSet();

    private final Set<Long> conflictExamples = new LinkedHashSet<>();
    private int conflicts;
    private int repeats;

    IdJoin(RowStore store, RowStore earlyOutcomes, Merge merge, Delivery delivery) {
        this.store = store;
        this.earlyOutcomes = earlyOutcomes;
        this.merge = merge;
        this.delivery = delivery;
        this.index = new IdIndex(store.rows(), delivery.predictions().size());
    }

    void run(RowStore incoming) {
        int known = store.rows().size();
        joinPredictions(incoming);
        joinEarlyOutcomes(known);
        Observations outcomes = delivery.outcomes();
        if (outcomes != null) {
            joinOutcomes(new RowStore(outcomes));
        }
        if (repeats > 0) {
            merge.notes().add(Words.count(repeats, "row") + " repeated an id with the same values, and counted once.");
        }
        if (conflicts > 0) {
            reportConflicts();
        }
    }

    private void joinPredictions(RowStore incoming) {
        var delivered = new BitSet();
        Map<Long, Integer> unnamed = new HashMap<>();
        for (int row = 0; row < incoming.rows().size(); row++) {
            long key = incoming.rows().idKey(row);
            if (key == 0) {
                long content = incoming.fingerprint(row);
                key = Draws.bits(content, unnamed.merge(content, 1, Integer::sum));
                incoming.setIdKey(row, key);
            }
            int known = index.find(key);
            if (known == IdIndex.ABSENT) {
                known = merge.append(incoming, row);
                index.add(known);
            } else if (delivered.get(known) && merge.contradicts(known, incoming, row)) {
                skipConflict(incoming, row, key);
            } else {
                repeats += delivered.get(known) ? 1 : 0;
                merge.repeat(known, incoming, row);
            }
            delivered.set(known);
            if (!incoming.rows().isInvalid(row) && !Double.isNaN(incoming.outcome(row))) {
                withOutcome.set(known);
            }
        }
    }

    /** Keeps the contradicting row as a skipped one under a key of its own, so that a rerun counts it once. */
    private void skipConflict(RowStore incoming, int row, long key) {
        countConflict(key);
        long ownKey =
                Draws.bits(Draws.bits(key, incoming.fingerprint(row)), Double.doubleToLongBits(incoming.outcome(row)));
        if (index.find(ownKey) == IdIndex.ABSENT) {
            incoming.setIdKey(row, ownKey);
            incoming.rows().setInvalid(row, true);
            index.add(merge.append(incoming, row));
        }
    }

    private void joinEarlyOutcomes(int firstNewRow) {
        for (int row = 0; row < earlyOutcomes.rows().size(); row++) {
            int known = index.find(earlyOutcomes.rows().idKey(row));
            if (known >= firstNewRow
                    && Double.isNaN(store.outcome(known))
                    && !earlyOutcomes.rows().isInvalid(row)) {
                merge.setOutcome(known, earlyOutcomes.outcome(row));
            }
        }
    }

    private void joinOutcomes(RowStore outcomes) {
        var early = new IdIndex(earlyOutcomes.rows(), outcomes.rows().size());
        var deliveredEarly = new BitSet();
        List<Long> unmatchedExamples = new ArrayList<>();
        for (int row = 0; row < outcomes.rows().size(); row++) {
            long key = outcomes.rows().idKey(row);
            if (key == 0
                    || (Double.isNaN(outcomes.outcome(row)) && !outcomes.rows().isInvalid(row))) {
                continue;
            }
            int known = index.find(key);
            if (known == IdIndex.ABSENT) {
                if (keepEarly(outcomes, row, early, deliveredEarly) && unmatchedExamples.size() < EXAMPLES) {
                    unmatchedExamples.add(key);
                }
            } else if (outcomes.rows().isInvalid(row)) {
                if (Double.isNaN(store.outcome(known))) {
                    keepEarly(outcomes, row, early, deliveredEarly);
                }
            } else if (withOutcome.get(known) && Merge.differ(store.outcome(known), outcomes.outcome(row))) {
                countConflict(key);
            } else {
                merge.setOutcome(known, outcomes.outcome(row));
                withOutcome.set(known);
            }
        }
        reportUnmatched(unmatchedExamples);
    }

    /** Returns whether this is the delivery's first outcome for the id. */
    private boolean keepEarly(RowStore outcomes, int row, IdIndex early, BitSet delivered) {
        long key = outcomes.rows().idKey(row);
        int kept = early.find(key);
        if (kept == IdIndex.ABSENT) {
            kept = earlyOutcomes.append(outcomes, row);
            early.add(kept);
            merge.markChanged();
        } else if (delivered.get(kept)) {
            if (Merge.differ(earlyOutcomes.outcome(kept), outcomes.outcome(row))) {
                countConflict(key);
            }
            return false;
        } else if (Double.compare(earlyOutcomes.outcome(kept), outcomes.outcome(row)) != 0) {
            earlyOutcomes.overwrite(kept, outcomes, row);
            merge.markChanged();
        }
        delivered.set(kept);
        return true;
    }

    private void reportUnmatched(List<Long> examples) {
        long unmatched = IntStream.range(0, earlyOutcomes.rows().size())
                .filter(row -> index.find(earlyOutcomes.rows().idKey(row)) == IdIndex.ABSENT)
                .count();
        if (unmatched > 0) {
            merge.warnings()
                    .add(Words.count(unmatched, "outcome") + " matched no prediction"
                            + (examples.isEmpty() ? "" : " (such as id " + delivery.quoteIds(examples) + ")")
                            + ". Check that both files spell their ids alike.");
        }
    }

    private void countConflict(long key) {
        conflicts++;
        if (conflictExamples.size() < EXAMPLES) {
            conflictExamples.add(key);
        }
    }

    private void reportConflicts() {
        String finding = Words.count(conflicts, "conflicting duplicate")
                + ": the same id comes with different values (such as id " + delivery.quoteIds(conflictExamples) + ").";
        if (!delivery.skipsConflicts()) {
            throw new DriftgateException(Words.oneLine(delivery.label()) + " has " + finding
                    + " Remove the wrong rows, or set 'invalidRows: skip' under 'data' to keep the first of each."
                    + " If that column does not identify a row, name another as 'id' under data.columns, or 'none'.");
        }
        merge.warnings().add(finding + " The first of each was kept.");
    }
}
