package org.driftgate.observation;

import java.util.Arrays;
import org.driftgate.base.Workers;

/** A stable sort of row numbers by time, without boxing. */
public final class TimeOrder {
    private TimeOrder() {}

    /** Sorts ascending row numbers in place, and returns whether their order changed. */
    public static boolean sort(int[] order, Observations rows) {
        if (isSorted(order, rows)) {
            return false;
        }
        var times = new long[order.length];
        Arrays.setAll(times, i -> rows.time(order[i]));
        Arrays.sort(times);
        // A search for equal times ends at the same index, so that index serves as their rank.
        var ranked = new long[order.length];
        Arrays.setAll(ranked, i -> (long) Arrays.binarySearch(times, rows.time(order[i])) << Integer.SIZE | order[i]);
        Workers.stopIfInterrupted();
        Arrays.sort(ranked);
        Arrays.setAll(order, i -> (int) ranked[i]);
        return true;
    }

    private static boolean isSorted(int[] order, Observations rows) {
        for (int i = 1; i < order.length; i++) {
            if (rows.time(order[i]) < rows.time(order[i - 1])) {
                return false;
            }
        }
        return true;
    }
}
