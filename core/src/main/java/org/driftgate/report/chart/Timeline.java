package org.driftgate.report.chart;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.result.Mark;

/**
 * Places the rows of a chart from left to right: by date where that keeps them apart and in order, else by number.
 */
final class Timeline {
    /** The share of the rows that one date may hold before the chart would be a few vertical strokes. */
    private static final double MOST_ROWS_AT_ONE_TIME = 0.15;

    /** How late a row may be, as a share of the whole period, and still be drawn at the newest date before it. */
    private static final double MOST_LATENESS = 0.05;

    private final Map<Long, Long> dates = new HashMap<>();
    private final Axis axis;
    private final String name;

    /** Only the rows of these places can be located afterwards. There is at least one. */
    Timeline(List<Mark> places) {
        List<Mark> sorted = new ArrayList<>(places);
        sorted.sort(Comparator.comparingLong(Mark::row));
        long firstRow = sorted.get(0).row();
        long lastRow = sorted.get(sorted.size() - 1).row();
        long earliest = Long.MAX_VALUE;
        long newest = Long.MIN_VALUE;
        long newestSinceRow = firstRow;
        long longestStandstill = 0;
        double lateness = 0;
        boolean timed = true;
        for (Mark place : sorted) {
            Instant time = place.time();
            if (time == null) {
                timed = false;
                break;
            }
            long millis = time.toEpochMilli();
            if (millis > newest) {
                newest = millis;
                newestSinceRow = place.row();
            }
            earliest = Math.min(earliest, millis);
            lateness = Math.max(lateness, (double) newest - millis);
            longestStandstill = Math.max(longestStandstill, place.row() - newestSinceRow);
            dates.put(place.row(), newest);
        }
        double period = (double) newest - earliest;
        boolean inOrder = lateness <= MOST_LATENESS * period;
        if (timed && period >= 2000 && inOrder && longestStandstill <= MOST_ROWS_AT_ONE_TIME * (lastRow - firstRow)) {
            axis = DateAxis.of(earliest, newest);
            name = period(earliest, newest) + ", UTC";
        } else {
            dates.clear();
            axis = Axis.rows((double) firstRow, (double) lastRow);
            name = !timed ? "Row" : inOrder ? "Row, " + period(earliest, newest) : "Row, in order of arrival";
        }
    }

    Axis axis() {
        return axis;
    }

    String name() {
        return name;
    }

    double at(long row) {
        return axis.at(dates.getOrDefault(row, row).doubleValue());
    }

    private static String period(long first, long last) {
        LocalDate from = LocalDate.ofInstant(Instant.ofEpochMilli(first), ZoneOffset.UTC);
        LocalDate to = LocalDate.ofInstant(Instant.ofEpochMilli(last), ZoneOffset.UTC);
        return from.equals(to) ? from.toString() : from + " to " + to;
    }
}
