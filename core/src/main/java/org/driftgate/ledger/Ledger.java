package org.driftgate.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowStore;
import org.driftgate.observation.Selection;
import org.driftgate.observation.TimeOrder;
import org.driftgate.result.RowCounts;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** All rows across builds, and the order in which they entered the charts. */
public final class Ledger implements Resumable {
    private final RowStore store;

    /** Outcomes from a separate file that no prediction has taken: it has not come yet, or they are invalid. */
    private final RowStore earlyOutcomes =
            new RowStore(new Observations(Layout.of(Role.OUTCOME).withIds()));

    private final List<Stretch> stretches = new ArrayList<>();
    /** Rows that label-free monitors have taken. */
    private final BitSet predicted = new BitSet();

    private final BitSet used = new BitSet();
    private int[] usedOrder = {};

    public Ledger(Layout layout) {
        this.store = new RowStore(new Observations(layout));
    }

    /**
     * Takes in a delivery, whose predictions it uses up. A row with an outcome enters the charts if its time is not
     * after {@code matureUntil}. After an error the ledger must not be saved.
     */
    public Intake accept(Delivery delivery, long matureUntil) {
        var incoming = new RowStore(delivery.predictions());
        incoming.sortByTime();
        var merge = new Merge(store, used, delivery);
        if (rows().layout().hasIds()) {
            new IdJoin(store, earlyOutcomes, merge, delivery).run(incoming);
        } else {
            new ValueJoin(store, used, stretches, merge, delivery.label()).run(incoming);
        }
        int[] fresh = unmarked(predicted, row -> true);
        boolean labelled = rows().layout().has(Role.OUTCOME);
        int[] ready = unmarked(
                used, row -> !labelled || (!Double.isNaN(store.outcome(row)) && rows().time(row) <= matureUntil));
        int firstUsed = usedOrder.length;
        usedOrder = Arrays.copyOf(usedOrder, firstUsed + ready.length);
        System.arraycopy(ready, 0, usedOrder, firstUsed, ready.length);
        return new Intake(
                new Selection(rows(), fresh),
                firstUsed,
                merge.changed() || ready.length > 0,
                merge.notes(),
                merge.warnings());
    }

    /** Marks the valid, unmarked rows that pass the test, and returns them in time order. */
    private int[] unmarked(BitSet marks, IntPredicate test) {
        var found = new int[rows().size() - marks.cardinality()];
        int count = 0;
        for (int row = marks.nextClearBit(0); row < rows().size(); row = marks.nextClearBit(row + 1)) {
            if (!rows().isInvalid(row) && test.test(row)) {
                marks.set(row);
                found[count++] = row;
            }
        }
        int[] order = count == found.length ? found : Arrays.copyOf(found, count);
        TimeOrder.sort(order, rows());
        return order;
    }

    public Observations rows() {
        return store.rows();
    }

    /** Indexes into {@link #rows()}, in the order of entering the charts. Callers must not change it. */
    public int[] usedOrder() {
        return usedOrder;
    }

    /** The rows that label-free monitors had taken before this intake, in no particular order. */
    public int[] predictedBefore(Intake intake) {
        BitSet earlier = (BitSet) predicted.clone();
        IntStream.range(0, intake.predicted().size())
                .map(intake.predicted()::index)
                .forEach(earlier::clear);
        return earlier.stream().toArray();
    }

    public RowCounts counts() {
        int skipped = store.invalidCount() + withInvalidOutcome();
        return new RowCounts(rows().size(), usedOrder.length, rows().size() - usedOrder.length - skipped, skipped);
    }

    /** Such a row is not marked invalid itself, so that it is used as soon as its outcome is mended. */
    private int withInvalidOutcome() {
        if (earlyOutcomes.invalidCount() == 0) {
            return 0;
        }
        var index = new IdIndex(earlyOutcomes.rows(), 0);
        return (int) predicted.stream()
                .filter(row -> !rows().isInvalid(row) && Double.isNaN(store.outcome(row)))
                .map(row -> index.find(rows().idKey(row)))
                .filter(kept -> kept != IdIndex.ABSENT && earlyOutcomes.rows().isInvalid(kept))
                .count();
    }

    /** The latest time of a valid row, up to a limit. */
    public OptionalLong newestTime(long limit) {
        return rows().layout().hasTimes()
                ? predicted.stream()
                        .mapToLong(rows()::time)
                        .filter(time -> time <= limit)
                        .max()
                : OptionalLong.empty();
    }

    @Override
    public void save(SnapshotWriter out) {
        store.save(out);
        earlyOutcomes.save(out);
        out.writeInt(stretches.size());
        for (Stretch stretch : stretches) {
            out.writeInt(stretch.start());
            out.writeInt(stretch.length());
            out.writeString(stretch.label());
        }
        for (BitSet marks : List.of(predicted, used)) {
            long[] words = marks.toLongArray();
            out.writeLongs(words, words.length);
        }
        out.writeInts(usedOrder, usedOrder.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        store.restore(in);
        earlyOutcomes.restore(in);
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            stretches.add(new Stretch(in.readInt(), in.readInt(), in.readString()));
        }
        predicted.or(BitSet.valueOf(in.readLongs()));
        used.or(BitSet.valueOf(in.readLongs()));
        usedOrder = in.readInts();
    }
}
