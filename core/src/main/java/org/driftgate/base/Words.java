package org.driftgate.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Numbers and users' text as they appear in messages. */
@Internal
public final class Words {
    private static final int LONGEST_QUOTE = 120;

    private Words() {}

    /** Like {@code 16,494}. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Like {@code 1 row} or {@code 16,494 rows}. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Three significant digits, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return Math.abs(value) < 1e15 && Math.abs(value) > 1e-7 ? rounded.toPlainString() : rounded.toString();
    }

    public static String percent(double share) {
        return number(100 * share) + "%";
    }

    /** Without rounding, for a level such as 0.9999 that must not read as 100%. */
    public static String exactPercent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%";
    }

    /** Users' text in single quotes, on one line and cut to a readable length. */
    public static String quote(String text) {
        return "'" + oneLine(cut(text, LONGEST_QUOTE, "...")) + "'";
    }

    /** The first so many code points, followed by the ellipsis if there were more. */
    public static String cut(String text, int most, String ellipsis) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + ellipsis
                : text;
    }

    /** For text that is not empty. */
    public static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Escapes control characters, so that users' text cannot forge a log line or drive a terminal. */
    public static String oneLine(String text) {
        var safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** The candidate with the least edit distance from the name, ignoring case. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String lower = name.toLowerCase(Locale.ROOT);
        return candidates.stream().min(Comparator.comparingInt(it -> distance(lower, it.toLowerCase(Locale.ROOT))));
    }

    private static int distance(String a, String b) {
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] current = new int[b.length() + 1];
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(substitution, Math.min(previous[j], current[j - 1]) + 1);
            }
            previous = current;
        }
        return previous[b.length()];
    }
}
