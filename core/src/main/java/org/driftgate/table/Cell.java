package org.driftgate.table;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;

/** One value of a table, as its format stores it. */
public sealed interface Cell {
    /** An empty field or a null. */
    static Cell empty() {
        return Text.EMPTY;
    }

    /** The text without the space, or the padding with NULs, around it. */
    static Cell of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? empty() : new Text(text.substring(start, end));
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    /** The value as a CSV file would hold it. */
    String text();

    default boolean isEmpty() {
        return false;
    }

    /** Any value of a text format. Whole numbers of binary formats come as text too, which keeps all their digits. */
    record Text(@Override String text) implements Cell {
        private static final Text EMPTY = new Text("");

        @Override
        public boolean isEmpty() {
            return text.isEmpty();
        }
    }

    /** A binary floating-point number, never NaN. */
    record Real(double value) implements Cell {
        @Override
        public String text() {
            if (value == (long) value) {
                return Long.toString((long) value);
            }
            return Double.toString(value);
        }
    }

    /**
     * A date or a timestamp.
     *
     * @param millis since 1970; a time without a zone is counted as if in UTC
     */
    record Time(long millis, boolean zoned) implements Cell {
        @Override
        public String text() {
            return Instant.ofEpochMilli(millis).toString().replace("T00:00:00Z", "");
        }
    }

    /** A list. Lists within lists are flattened. */
    record Items(List<Cell> items) implements Cell {
        @Override
        public String text() {
            return items.stream().map(Cell::text).collect(Collectors.joining(", ", "[", "]"));
        }
    }
}
