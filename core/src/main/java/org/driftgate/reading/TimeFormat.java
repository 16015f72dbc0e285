package org.driftgate.reading;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.driftgate.base.DriftgateException;
import org.driftgate.settings.Value;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/** The setting that says how times are written. */
sealed interface TimeFormat {
    String CHOICES = "day-first, month-first, epoch-seconds, epoch-millis, excel, or a pattern like 'dd.MM.yy HH:mm'";

    static TimeFormat parse(Value value) {
        return switch (value.text().toLowerCase(Locale.ROOT)) {
            case "day-first" -> Order.DAY_FIRST;
            case "month-first" -> Order.MONTH_FIRST;
            case "epoch-seconds" -> Count.SECONDS;
            case "epoch-millis" -> Count.MILLIS;
            case "excel" -> Count.EXCEL_DAYS;
            default -> Written.parse(value);
        };
    }

    /** Which of the first two numbers of {@code 01/09/2018} is the day. */
    enum Order implements TimeFormat {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** A number of units since some day. */
    enum Count implements TimeFormat {
        SECONDS(1_000, 1, 0),
        MILLIS(1, 1, 0),
        MICROS(1, 1_000, 0),
        NANOS(1, 1_000_000, 0),
        /** Spreadsheets count days from 1899-12-30. */
        EXCEL_DAYS(86_400_000, 1, -25_569 * 86_400_000L);

        private final long millis;
        private final long per;
        private final long origin;

        Count(long millis, long per, long origin) {
            this.millis = millis;
            this.per = per;
            this.origin = origin;
        }

        double toMillis(double count) {
            return origin + count * millis / per;
        }
    }

    /** A pattern of {@link DateTimeFormatter}. */
    record Written(DateTimeFormatter formatter) implements TimeFormat {
        /** A round trip catches {@code mm} for the month, {@code YYYY}, and {@code hh} without AM or PM. */
        private static Written parse(Value value) {
            try {
                var format = new Written(new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(value.text())
                        .parseDefaulting(ChronoField.ERA, 1)
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT));
                var sample = ZonedDateTime.of(2018, 9, 13, 15, 45, 30, 0, ZoneOffset.UTC);
                TemporalAccessor parsed = format.formatter.parse(format.formatter.format(sample));
                boolean losesHour =
                        parsed.isSupported(ChronoField.HOUR_OF_AMPM) && !parsed.isSupported(ChronoField.HOUR_OF_DAY);
                if (sample.toLocalDate().equals(parsed.query(TemporalQueries.localDate()))
                        && !losesHour
                        && !value.text().contains("%")) {
                    return format;
                }
            } catch (IllegalArgumentException | DateTimeException e) {
                throw wrong(value);
            }
            throw wrong(value);
        }

        private static DriftgateException wrong(Value value) {
            return value.mustBe(CHOICES + ", with yyyy for the year, MM for the month, dd for the day, HH for the "
                    + "hour, mm for the minute and ss for the second");
        }

        Cell.@Nullable Time read(String text) {
            try {
                TemporalAccessor parsed = formatter.parse(text);
                LocalTime clock = parsed.query(TemporalQueries.localTime());
                ZoneId zone = parsed.query(TemporalQueries.zone());
                var time = ZonedDateTime.of(
                        LocalDate.from(parsed),
                        clock == null ? LocalTime.MIDNIGHT : clock,
                        zone == null ? ZoneOffset.UTC : zone);
                return new Cell.Time(time.toInstant().toEpochMilli(), zone != null);
            } catch (DateTimeException | ArithmeticException e) {
                return null;
            }
        }
    }
}
