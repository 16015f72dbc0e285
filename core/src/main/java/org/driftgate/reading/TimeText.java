package org.driftgate.reading;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual spellings of a date, each with an optional time and zone. It scans by hand because
 * {@code DateTimeFormatter} would cost more than all the rest of reading a row.
 */
final class TimeText {
    private static final int MILLIS_PER_MINUTE = 60_000;
    private static final long MILLIS_PER_DAY = 86_400_000;

    private final String text;
    private int at;
    private boolean failed;

    private TimeText(String text) {
        this.text = text;
    }

    /** The time, or null. The order applies to a date that starts with two small numbers. */
    static Cell.@Nullable Time parse(String text, TimeFormat.Order order) {
        try {
            return new TimeText(text).time(order);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A date like 20180913 or a time like 20180913154530, from 1900 to 2199; else null. */
    static Cell.@Nullable Time parsePacked(long number) {
        String digits = Long.toString(number);
        if (digits.compareTo("19") < 0 || digits.compareTo("22") >= 0) {
            return null;
        }
        return switch (digits.length()) {
            case 8 -> parse(digits, TimeFormat.Order.DAY_FIRST);
            case 14 -> parse(digits.substring(0, 8) + "T" + digits.substring(8), TimeFormat.Order.DAY_FIRST);
            default -> null;
        };
    }

    /** Whether the text starts like {@code 01/09/}, which does not show the order of day and month. */
    static boolean dependsOnOrder(String text) {
        var scanner = new TimeText(text);
        scanner.digits(1, 2);
        boolean parted = scanner.skipOneOf("/.-");
        scanner.digits(1, 2);
        return parted && !scanner.failed;
    }

    private Cell.@Nullable Time time(TimeFormat.Order order) {
        LocalDate date = date(order);
        if (date == null) {
            return null;
        }
        long millis = date.toEpochDay() * MILLIS_PER_DAY;
        skipOneOf(",");
        if (skipOneOf("T t_")) {
            millis += clock();
        }
        boolean zoned = at < text.length();
        if (zoned) {
            millis -= (long) offsetMinutes() * MILLIS_PER_MINUTE;
        }
        return failed || at < text.length() ? null : new Cell.Time(millis, zoned);
    }

    private @Nullable LocalDate date(TimeFormat.Order order) {
        int year;
        int month;
        int day;
        if (!isDigitAt(0)) {
            month = monthName();
            day = digits(1, 2);
            skipOneOf(",");
            skipOneOf(" ");
            year = digits(4, 4);
        } else if (isDigitAt(1) && isDigitAt(2)) {
            year = digits(4, 4);
            boolean parted = skipOneOf("-/.");
            month = digits(parted ? 1 : 2, 2);
            boolean isMonthOnly = at == text.length() && text.startsWith("-", at - 3);
            failed |= parted && !isMonthOnly && !skipOneOf("-/.");
            day = isMonthOnly ? 1 : digits(parted ? 1 : 2, 2);
        } else {
            int first = digits(1, 2);
            failed |= !skipOneOf("/.- ");
            boolean named = !isDigitAt(at);
            int second = named ? monthName() : digits(1, 2);
            failed |= !named && !skipOneOf("/.-");
            year = digits(4, 4);
            boolean dayFirst = named || order == TimeFormat.Order.DAY_FIRST;
            day = dayFirst ? first : second;
            month = dayFirst ? second : first;
        }
        return failed ? null : LocalDate.of(year, month, day);
    }

    /** An English name, whole or cut to three letters or more, and what parts it from the next number. */
    private int monthName() {
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        int length = at - start;
        skipOneOf(".");
        skipOneOf(" -/");
        for (Month month : Month.values()) {
            if (length >= 3 && month.name().regionMatches(true, 0, text, start, length)) {
                return month.getValue();
            }
        }
        failed = true;
        return 0;
    }

    private int clock() {
        int hour = digits(1, 2);
        skipOneOf(":");
        int minute = digits(2, 2);
        int second = skipOneOf(":") || isDigitAt(at) ? digits(2, 2) : 0;
        int millis = 0;
        if (skipOneOf(".,")) {
            for (int weight = 100; isDigitAt(at); weight /= 10) {
                millis += weight * (text.charAt(at++) - '0');
            }
        }
        skipOneOf(" \u202f");
        boolean afternoon = skip("PM");
        if (afternoon || skip("AM")) {
            failed |= hour < 1 || hour > 12;
            hour = hour % 12 + (afternoon ? 12 : 0);
            skipOneOf(" ");
        }
        failed |= hour > 23 || minute > 59 || second > 60;
        return ((hour * 60 + minute) * 60 + second) * 1000 + millis;
    }

    private int offsetMinutes() {
        boolean named = skip("Z") || skip("UTC") || skip("GMT");
        if (named && at == text.length()) {
            return 0;
        }
        int sign = text.charAt(at) == '-' ? -1 : 1;
        failed |= !skipOneOf("+-");
        int hours = digits(2, 2);
        int minutes = skipOneOf(":") || isDigitAt(at) ? digits(2, 2) : 0;
        failed |= hours > 18 || minutes > 59;
        // Java writes the zone's name after the offset.
        if (text.startsWith("[", at) && text.endsWith("]")) {
            at = text.length();
        }
        return sign * (60 * hours + minutes);
    }

    private int digits(int least, int most) {
        int end = at;
        int last = Math.min(at + most, text.length());
        int value = 0;
        for (; end < last; end++) {
            char c = text.charAt(end);
            if (!Labels.isDigit(c)) {
                break;
            }
            value = 10 * value + c - '0';
        }
        failed |= end - at < least;
        at = end;
        return value;
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && Labels.isDigit(text.charAt(index));
    }

    private boolean skipOneOf(String characters) {
        boolean found = at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private boolean skip(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }
}
