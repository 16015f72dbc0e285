package org.driftgate.ledger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.driftgate.observation.RowStore;

/**
 * Places a delivery without ids by the order of its rows. It either repeats a stretch of the ledger and perhaps goes on past its end (a file
 * that grew, a rerun, a sliding export), or it is all new. Equal rows are common in real data, so a match counts
 * only where chance does not explain it; and a delivery that is mostly, but not quite, a repeat is an error.
 */
final class Alignment {
    /** This many different rows in the same order are no coincidence. */
    static final int DISTINCT_ROWS = 8;

    private static final int SAMPLE = 64;
    private static final int WINDOW = 16;
    private static final int MOST_WINDOWS = 4096;

    private final RowStore store;
    private final BitSet used;
    private final List<Stretch> stretches;
    private final RowStore incoming;
    private final String label;
    private final long[] known;
    private final long[] delivered;

    Alignment(RowStore store, BitSet used, List<Stretch> stretches, RowStore incoming, String label) {
        this.store = store;
        this.used = used;
        this.stretches = stretches;
        this.incoming = incoming;
        this.label = label;
        this.known = fingerprints(store);
        this.delivered = fingerprints(incoming);
    }

    /** The ledger row that the first delivered row repeats, or the ledger's size if all rows are new. */
    int start() {
        for (Stretch stretch : stretches) {
            int overlap = overlap(stretch.start());
            boolean covers = overlap >= stretch.length()
                    && (stretch.label().equals(label) || overlap >= SAMPLE || neverRepeats());
            if (covers && matched(stretch.start()) == overlap) {
                return stretch.start();
            }
        }
        int telling = tellingRows();
        for (int start = 0; telling > 0 && start < known.length; start++) {
            int matched = known[start] == delivered[0] ? matched(start) : 0;
            if (matched >= telling && matched == overlap(start)) {
                return start;
            }
        }
        return known.length;
    }

    /** Refuses a delivery that is no repeat, and yet too like earlier rows to be new. */
    void refuseEditedCopy() {
        int telling = tellingRows();
        int best = known.length;
        int longest = 0;
        for (int start = 0; telling > 0 && start < known.length; start++) {
            int matched = known[start] == delivered[0] ? matched(start) : 0;
            if (matched >= telling && matched > longest) {
                best = start;
                longest = matched;
            }
        }
        OptionalInt resembled = longest > 0 ? OptionalInt.of(best) : resembledStart();
        if (resembled.isPresent()) {
            int start = resembled.getAsInt();
            int row = Math.min(matched(start), overlap(start) - 1);
            throw RowDifference.rewrittenWithoutIds(store, start + row, incoming, row, label);
        }
    }

    private int overlap(int start) {
        return Math.min(delivered.length, known.length - start);
    }

    private int matched(int start) {
        int overlap = overlap(start);
        int row = 0;
        while (row < overlap && agrees(start + row, row)) {
            row++;
        }
        return row;
    }

    private boolean agrees(int knownRow, int row) {
        if (store.rows().isInvalid(knownRow) || incoming.rows().isInvalid(row)) {
            return known[knownRow] == delivered[row] || (store.rows().isInvalid(knownRow) && row > 0);
        }
        return known[knownRow] == delivered[row]
                && !(used.get(knownRow) && Merge.differ(store.outcome(knownRow), incoming.outcome(row)));
    }

    /** How many of the first delivered rows make a match certain; 0 if no number does. */
    private int tellingRows() {
        Set<Long> distinct = new HashSet<>();
        for (int row = 0; row < delivered.length; row++) {
            distinct.add(delivered[row]);
            if (distinct.size() == DISTINCT_ROWS
                    || incoming.rows().time(row) != incoming.rows().time(0)) {
                return row + 1;
            }
        }
        return 0;
    }

    private boolean neverRepeats() {
        int rows = Math.min(SAMPLE, delivered.length);
        int recent = Math.min(SAMPLE, known.length);
        return distinct(delivered, 0, rows) == rows && distinct(known, known.length - recent, known.length) == recent;
    }

    /** Where the delivery would start if it were an edited copy of earlier rows. */
    private OptionalInt resembledStart() {
        for (Stretch stretch : stretches) {
            if (stretch.label().equals(label)
                    && (mostlyAgrees(stretch.start())
                            || coversSameTimes(stretch.start())
                            || differsOnlyInTime(stretch))) {
                return OptionalInt.of(stretch.start());
            }
        }
        Map<Long, Integer> windows = new HashMap<>();
        int stride = Math.max(WINDOW, delivered.length / MOST_WINDOWS);
        for (int row = 0; row + WINDOW <= delivered.length; row += stride) {
            if (distinct(delivered, row, row + WINDOW) >= DISTINCT_ROWS) {
                windows.putIfAbsent(windowKey(delivered, row), row);
            }
        }
        for (int start = 0; !windows.isEmpty() && start + WINDOW <= known.length; start++) {
            Integer row = windows.get(windowKey(known, start));
            if (row != null && Arrays.equals(known, start, start + WINDOW, delivered, row, row + WINDOW)) {
                return OptionalInt.of(Math.max(0, start - row));
            }
        }
        return OptionalInt.empty();
    }

    private boolean mostlyAgrees(int start) {
        int overlap = Math.min(overlap(start), MOST_WINDOWS);
        long agreeing = IntStream.range(0, overlap)
                .filter(row -> agrees(start + row, row))
                .count();
        return overlap >= DISTINCT_ROWS && agreeing >= 0.8 * overlap;
    }

    private boolean coversSameTimes(int start) {
        long first = incoming.rows().time(0);
        return first == store.rows().time(start) && first < store.rows().time(known.length - 1);
    }

    /** As after a change of time zone. Scores alone may well recur from day to day, so outcomes must agree too. */
    private boolean differsOnlyInTime(Stretch stretch) {
        int start = stretch.start();
        if (stretch.length() < SAMPLE || overlap(start) < stretch.length()) {
            return false;
        }
        int[] sample = IntStream.range(0, Math.min(stretch.length(), MOST_WINDOWS))
                .filter(row -> used.get(start + row))
                .toArray();
        var before = new double[store.rows().layout().width()];
        var now = new double[before.length];
        Set<Integer> contents = new HashSet<>();
        for (int row : sample) {
            store.copyValues(start + row, before);
            incoming.copyValues(row, now);
            if (!Arrays.equals(before, now)) {
                return false;
            }
            contents.add(Arrays.hashCode(now));
        }
        return contents.size() >= DISTINCT_ROWS
                && Arrays.stream(sample)
                        .anyMatch(row -> Merge.differ(incoming.outcome(row), incoming.outcome(sample[0])));
    }

    private static long windowKey(long[] rows, int start) {
        return rows[start] + 31 * rows[start + WINDOW / 2] + 961 * rows[start + WINDOW - 1];
    }

    private static long distinct(long[] rows, int from, int to) {
        return Arrays.stream(rows, from, to).distinct().count();
    }

    private static long[] fingerprints(RowStore rows) {
        var fingerprints = new long[rows.rows().size()];
        Arrays.setAll(fingerprints, rows::fingerprint);
        return fingerprints;
    }
}
