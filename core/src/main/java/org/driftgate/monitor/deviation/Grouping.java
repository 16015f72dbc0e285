package org.driftgate.monitor.deviation;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.driftgate.base.Words;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;

/**
 * Which rows make one point.
 *
 * @param rows how many, or 0 for a period of the calendar
 * @param millis the period's length, or 0
 * @param noun what a point is called
 */
record Grouping(int rows, long millis, String noun) {
    static final Grouping EACH_ROW = new Grouping(1, 0, "row");
    static final Kind<Grouping> KIND = Kinds.either(
            value -> value.text().matches("[-+.\\d].*"),
            Kinds.integer(1, 100_000_000).map(rows -> rows == 1 ? EACH_ROW : new Grouping(rows, 0, "group")),
            Kinds.choice(named()));

    /** 1970 began on a Thursday, and weeks begin on Monday. */
    private static final long SINCE_MONDAY = Duration.ofDays(3).toMillis();

    private static Map<String, Grouping> named() {
        Map<String, Grouping> named = new LinkedHashMap<>();
        named.put("row", EACH_ROW);
        named.put("hour", new Grouping(0, Duration.ofHours(1).toMillis(), "hour"));
        named.put("day", new Grouping(0, Duration.ofDays(1).toMillis(), "day"));
        named.put("week", new Grouping(0, Duration.ofDays(7).toMillis(), "week"));
        return named;
    }

    boolean followsCalendar() {
        return rows == 0;
    }

    long periodOf(long time) {
        return Math.floorDiv(time + SINCE_MONDAY, millis);
    }

    /** Like "40 days" or, for groups of 100, "4,000 rows". */
    String describe(long points) {
        return followsCalendar() ? Words.count(points, noun) : Words.count(points * rows, "row");
    }
}
