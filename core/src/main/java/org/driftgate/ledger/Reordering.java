package org.driftgate.ledger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.driftgate.observation.RowStore;

/**
 * Decides whether a delivery without ids repeats earlier rows in another order: a file that grows at its top, a glob
 * that gained a late file, an export in no fixed order. It does if it leaves none of them out, and chance does not
 * explain the equal rows.
 */
final class Reordering {
    /** The negative logarithm of a chance of about one in a million. */
    private static final double BEYOND_CHANCE = 14;

    /** About one in 150. That is enough where the delivery has every earlier row of its span, as a growing file does. */
    private static final double UNLIKELY = 5;

    private final RowStore store;
    private final List<Stretch> stretches;
    private final RowStore incoming;
    private final UnorderedMatch match;
    private final BitSet taken;
    private final int matched;
    private final long[] sharedTimes;
    private final long[] freshTimes;

    Reordering(RowStore store, List<Stretch> stretches, RowStore incoming, UnorderedMatch match) {
        this.store = store;
        this.stretches = stretches;
        this.incoming = incoming;
        this.match = match;
        this.taken = match.taken();
        this.matched = taken.cardinality();
        this.sharedTimes = distinct(taken.stream().mapToLong(store.rows()::time));
        this.freshTimes = distinct(match.fresh().mapToLong(incoming.rows()::time));
    }

    boolean isRepeat() {
        if (matched == 0 || firstMissing().isPresent() || !(isTimed() || spansWholeDeliveries())) {
            return false;
        }
        if (match.absent().findAny().isPresent()) {
            return mostTimesAreIdentical() || evidence(matched, matched) > BEYOND_CHANCE;
        }
        return mostTimesAreIdentical()
                || (!contains(freshTimes, sharedTimes[0]) && isVaried())
                || match.twinShare() == 0
                || evidence(matched, matched) > UNLIKELY;
    }

    /** Whether one side has all of the other's rows, which {@link #isRepeat} may yet have put down to chance. */
    boolean mayBeRepeat() {
        return matched > 0 && matched == smallerSide();
    }

    /** Refuses a delivery whose rows, besides those that repeat in order, are mostly but not all earlier ones. */
    void refuseEditedCopy(int inOrder, String label) {
        int rest = smallerSide() - inOrder;
        OptionalInt missing =
                matched > inOrder && 2L * (matched - inOrder) >= rest ? firstMissing() : OptionalInt.empty();
        if (missing.isEmpty() || evidence(matched - inOrder, rest) <= BEYOND_CHANCE) {
            return;
        }
        int known = missing.getAsInt();
        OptionalInt edited = firstFresh(row -> incoming.fingerprint(row) == store.fingerprint(known));
        if (edited.isEmpty()) {
            edited = firstFresh(row -> incoming.rows().time(row) == store.rows().time(known) && adjoins(row, known));
        }
        if (edited.isPresent()) {
            throw RowDifference.rewrittenWithoutIds(store, known, incoming, edited.getAsInt(), label);
        }
        throw RowDifference.missing(store, known, label);
    }

    /** An export may begin and end where it likes, but may neither leave a gap nor put other rows at a known time. */
    private OptionalInt firstMissing() {
        if (!isTimed()) {
            int first = taken.nextSetBit(0);
            return match.absent()
                    .filter(row -> row > first && row < taken.length())
                    .findFirst();
        }
        return match.absent()
                .filter(row -> {
                    long time = store.rows().time(row);
                    return contains(freshTimes, time)
                            || (time > sharedTimes[0] && time < sharedTimes[sharedTimes.length - 1]);
                })
                .findFirst();
    }

    private boolean spansWholeDeliveries() {
        return isEdge(taken.nextSetBit(0)) && isEdge(taken.length());
    }

    private boolean isEdge(int row) {
        return stretches.stream().anyMatch(it -> row == it.start() || row == it.start() + it.length());
    }

    private boolean mostTimesAreIdentical() {
        long[] absentTimes = distinct(match.absent().mapToLong(store.rows()::time));
        long identical = Arrays.stream(sharedTimes)
                .filter(time -> !contains(freshTimes, time) && !contains(absentTimes, time))
                .count();
        return sharedTimes.length > 1 && 2 * identical >= sharedTimes.length;
    }

    private boolean isVaried() {
        return distinct(taken.stream().mapToLong(store::fingerprint)).length >= Alignment.DISTINCT_ROWS;
    }

    /** The negative logarithm of Chernoff's bound on so many of these rows finding an equal by chance. */
    private double evidence(int equal, int rows) {
        double chance =
                Math.max(match.twinShare(), 1.0 / (1 + Math.max(match.candidates().length, match.partners().length)));
        double rate = (double) equal / rows;
        double others = equal == rows ? 0 : (rows - equal) * Math.log((1 - rate) / (1 - chance));
        return rate > chance ? equal * Math.log(rate / chance) + others : 0;
    }

    /** Whether a neighbour of the delivered row repeats a neighbour of the known one. */
    private boolean adjoins(int row, int known) {
        int[] partners = match.partners();
        return IntStream.of(row - 1, row + 1)
                .filter(it -> it >= 0 && it < partners.length && partners[it] != UnorderedMatch.NEW)
                .anyMatch(it -> Math.abs(partners[it] - known) == 1);
    }

    private OptionalInt firstFresh(IntPredicate test) {
        return match.fresh().filter(test).findFirst();
    }

    private int smallerSide() {
        return Math.min(match.candidates().length, match.partners().length);
    }

    private boolean isTimed() {
        return store.rows().layout().hasTimes();
    }

    private static boolean contains(long[] sorted, long value) {
        return Arrays.binarySearch(sorted, value) >= 0;
    }

    /** Ascending; {@link LongStream#distinct} would box every value. */
    private static long[] distinct(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
    }
}
