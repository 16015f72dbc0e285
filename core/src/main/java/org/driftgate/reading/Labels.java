package org.driftgate.reading;

import java.util.Locale;
import java.util.Set;
import org.driftgate.table.Cell;

/** Cells that are text: ids, classes and segments. One value gets one spelling, whichever program wrote it. */
final class Labels {
    private static final Set<String> MISSING = Set.of("nan", "na", "n/a", "#n/a", "<na>", "nat", "null", "\\n");
    private static final int LONGEST_MISSING = 4;

    private Labels() {}

    static boolean isMissing(Cell cell) {
        if (!(cell instanceof Cell.Text)) {
            return false;
        }
        String text = cell.text();
        return text.isEmpty()
                || (text.length() <= LONGEST_MISSING
                        && !isDigit(text.charAt(0))
                        && MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Drops the {@code .0} that pandas gives whole numbers in a column with gaps. {@code 007} stays as it is. */
    static String id(Cell cell) {
        String text = cell.text();
        if (text.startsWith("e+", text.length() - "e+05".length())) {
            // R writes 100000 as 1e+05.
            double number = Numbers.parse(text);
            return number == Math.rint(number) && Math.abs(number) < 1e15 ? Long.toString((long) number) : text;
        }
        int point = text.length() - 1;
        while (point > 0 && text.charAt(point) == '0') {
            point--;
        }
        if (point <= 0 || point == text.length() - 1 || text.charAt(point) != '.') {
            return Names.composed(text);
        }
        int first = text.charAt(0) == '-' ? 1 : 0;
        boolean isWhole = point > first && (text.charAt(first) != '0' || point == first + 1);
        for (int i = first; i < point; i++) {
            isWhole &= isDigit(text.charAt(i));
        }
        return isWhole ? text.substring(0, point) : Names.composed(text);
    }

    /** As for an id, with one spelling of true and false. {@code NA} may be North America, so it stays. */
    static String segment(Cell cell) {
        String text = id(cell);
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.toLowerCase(Locale.ROOT);
        }
        return text.isEmpty() ? "(missing)" : text;
    }

    /** As for an id, but true is 1 and false is 0, and {@code 1,0} or {@code 1e+00} is 1. */
    static String outcome(Cell cell) {
        String text = cell.text();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.equalsIgnoreCase("true") ? "1" : "0";
        }
        if (text.length() > 2 && (text.charAt(0) == '0' || text.charAt(0) == '1') && !isDigit(text.charAt(1))) {
            double number = Numbers.parse(text);
            if (number == 0 || number == 1) {
                return number == 0 ? "0" : "1";
            }
        }
        return id(cell);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
