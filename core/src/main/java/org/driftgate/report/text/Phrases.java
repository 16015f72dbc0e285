package org.driftgate.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.driftgate.base.Words;
import org.driftgate.result.Interval;
import org.driftgate.result.Mark;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RowCounts;
import org.jspecify.annotations.Nullable;

/** Numbers, times and places as the outputs write them. */
public final class Phrases {
    private static final MathContext FOUR_DIGITS = new MathContext(4);
    private static final int LONGEST_NAME = 100;

    private Phrases() {}

    /** Four significant digits, but every digit before the point. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (size >= 1000 && size < 1e12) {
            return Words.count(Math.round(value));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(FOUR_DIGITS).stripTrailingZeros();
        return size < 1000 && size >= 1e-6
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Like {@code 0.8 to 1.25} or {@code at least 0.9}. */
    public static String range(Interval interval) {
        Double low = interval.low();
        Double high = interval.high();
        if (low == null) {
            return high == null ? "any value" : "at most " + number(high);
        }
        return high == null ? "at least " + number(low) : number(low) + " to " + number(high);
    }

    /** The date alone at midnight, which is how a column of dates is read. */
    public static String time(Instant time) {
        var utc = LocalDateTime.ofInstant(time.truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC);
        String date = utc.toLocalDate().toString();
        return utc.toLocalTime().equals(LocalTime.MIDNIGHT) ? date : date + " " + utc.toLocalTime() + " UTC";
    }

    /** Like {@code row 8,047 (2020-05-30)}. */
    public static String place(Mark mark) {
        Instant time = mark.time();
        return "row " + Words.count(mark.row()) + (time == null ? "" : " (" + time(time) + ")");
    }

    /** Where a monitor alarmed and where the change began, or what it still needs; empty if neither applies. */
    public static String whereabouts(MonitorResult monitor) {
        Mark alarm = monitor.alarm();
        Mark change = monitor.changepoint();
        if (alarm != null) {
            String began = change == null
                    ? ""
                    : change.row() == 1 ? "; probably so from the first row" : "; change estimated at " + place(change);
            return "Alarm at " + place(alarm) + began + ".";
        }
        return rowsNeeded(monitor.rowsNeeded());
    }

    /** A monitor's summary with its {@link #whereabouts}. */
    public static String finding(MonitorResult monitor) {
        return (monitor.summary() + " " + whereabouts(monitor)).strip();
    }

    /** A requirement's summary, with the rows that it needs unless the summary gives them. */
    public static String finding(RequirementResult requirement) {
        Long needed = requirement.rowsNeeded();
        return needed == null || requirement.summary().contains(Words.count(needed) + " more")
                ? requirement.summary()
                : requirement.summary() + " " + rowsNeeded(needed);
    }

    public static String rows(RowCounts rows) {
        return Words.count(rows.read()) + " read, " + Words.count(rows.used()) + " used, " + Words.count(rows.pending())
                + " pending, " + Words.count(rows.skipped()) + " skipped";
    }

    public static String version(ModelVersion model) {
        return model.name() + " version " + model.version();
    }

    /** A name from the data, cut to a length that a heading or a table can hold. */
    public static String name(String name) {
        return Words.cut(name, LONGEST_NAME, "…");
    }

    /** Like {@code a, b, c and 4 more}. */
    public static String some(List<String> names, int most) {
        List<String> shown = new ArrayList<>();
        for (String name : names.subList(0, Math.min(most, names.size()))) {
            shown.add(name(name));
        }
        return String.join(", ", shown)
                + (names.size() > most ? " and " + Words.count(names.size() - most) + " more" : "");
    }

    /** {@code logLoss} as {@code Log loss}. */
    public static String spaced(String camelCase) {
        var words = new StringBuilder();
        for (int i = 0; i < camelCase.length(); i++) {
            char c = camelCase.charAt(i);
            if (i > 0 && Character.isUpperCase(c)) {
                words.append(' ');
            }
            words.append(i == 0 ? Character.toUpperCase(c) : Character.toLowerCase(c));
        }
        return words.toString();
    }

    private static String rowsNeeded(@Nullable Long rows) {
        return rows == null ? "" : "It needs about " + Words.count(rows, "more row") + ".";
    }
}
