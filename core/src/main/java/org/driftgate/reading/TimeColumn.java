package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.driftgate.base.Words;
import org.driftgate.observation.Observation;
import org.driftgate.reading.TimeFormat.Count;
import org.driftgate.reading.TimeFormat.Order;
import org.driftgate.settings.Section;
import org.driftgate.source.SourceFile;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/** Reads a column of times. What one value leaves open, the rest of the column settles. */
final class TimeColumn {
    private static final List<Count> EPOCH_UNITS = List.of(Count.SECONDS, Count.MILLIS, Count.MICROS, Count.NANOS);
    /** In milliseconds: the years 1973, 2286 and 10000. No number lies between the first two in more than one unit. */
    private static final double EARLIEST_PLAUSIBLE = 1e11;

    private static final double LATEST_PLAUSIBLE = 1e13;
    private static final double LATEST = 253_402_300_800_000.0;
    /** The year 2001, in milliseconds. A number from here on cannot be an ordinary time in a smaller unit. */
    private static final double CERTAIN = 1e12;

    private final Field field;
    private final @Nullable TimeFormat format;
    private @Nullable Order order;
    private String orderSettledBy = "";
    private @Nullable SourceFile unitFile;
    private Count unit = Count.SECONDS;
    private boolean assumedUtc;

    TimeColumn(Field field, Section data) {
        this.field = field;
        format = data.find(DataSettings.TIME_FORMAT).orElse(null);
        order = format instanceof Order stated ? stated : null;
    }

    /** Milliseconds since 1970, or {@link Observation#NO_TIME} with the row rejected. */
    long read() {
        Cell.Time time = field.isMissing() ? null : parse(field.cell());
        if (time == null || Math.abs((double) time.millis()) >= LATEST) {
            field.reject(field.isMissing() ? "is missing" : "is not a time", this::advice);
            return Observation.NO_TIME;
        }
        assumedUtc |= !time.zoned();
        return time.millis();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (assumedUtc) {
            notes.add("Times in column " + Words.quote(field.column()) + " that have no zone were taken as UTC.");
        }
        if (!orderSettledBy.isEmpty()) {
            notes.add(orderSettledBy);
        }
        return notes;
    }

    private String advice() {
        return (orderSettledBy.isEmpty() ? "" : orderSettledBy + " ") + "data.timeFormat may be " + TimeFormat.CHOICES
                + "; 'time: none' under data.columns keeps the rows in file order.";
    }

    private Cell.@Nullable Time parse(Cell cell) {
        if (cell instanceof Cell.Time time) {
            return time;
        }
        if (format instanceof Count count) {
            return counted(count, numberIn(cell));
        }
        if (format instanceof TimeFormat.Written written) {
            return written.read(cell.text());
        }
        double number = numberIn(cell);
        if (!Double.isNaN(number)) {
            return parseNumber(number);
        }
        if (order == null && TimeText.dependsOnOrder(cell.text())) {
            return parseInOpenOrder(cell.text());
        }
        return TimeText.parse(cell.text(), order == null ? Order.DAY_FIRST : order);
    }

    private Cell.@Nullable Time parseNumber(double number) {
        boolean isUnitSettled = field.rows().part().file().equals(unitFile);
        if (!isUnitSettled && number == Math.rint(number)) {
            Cell.Time packed = TimeText.parsePacked((long) number);
            if (packed != null) {
                return packed;
            }
        }
        if (!isUnitSettled) {
            if (field.isInInvalidRow()) {
                return null;
            }
            settleUnit(number);
        }
        return counted(unit, number);
    }

    private static double numberIn(Cell cell) {
        return cell instanceof Cell.Real real ? real.value() : Numbers.parse(cell.text());
    }

    private static Cell.@Nullable Time counted(Count unit, double number) {
        double millis = unit.toMillis(number);
        // Whole small units are cut, like the digits of a text; fractions of large ones carry binary noise.
        long rounded =
                unit == Count.MICROS || unit == Count.NANOS ? (long) Math.floor(millis + 4e-4) : Math.round(millis);
        return Double.isNaN(millis) ? null : new Cell.Time(rounded, unit != Count.EXCEL_DAYS);
    }

    /** Each file has one unit. Times near 1970 are small in every unit, so there the largest number decides. */
    private void settleUnit(double number) {
        double[] largest = {Math.abs(number)};
        if (unitOf(largest[0], CERTAIN).isEmpty()) {
            field.scanFile(other -> {
                double size = Math.abs(numberIn(other.cell()));
                largest[0] = size > largest[0] ? size : largest[0];
                return unitOf(size, CERTAIN).isEmpty();
            });
        }
        unit = unitOf(largest[0], EARLIEST_PLAUSIBLE)
                .orElseThrow(
                        () -> field.error(
                                "is a number, but not a usual count of seconds or milliseconds "
                                        + "since 1970. Set data.timeFormat to 'excel' for a spreadsheet's day numbers, or to "
                                        + "'epoch-seconds' for any number that orders the rows. Or set 'time: none' under data.columns."));
        unitFile = field.rows().part().file();
    }

    private static Optional<Count> unitOf(double size, double earliest) {
        return EPOCH_UNITS.stream()
                .filter(it -> it.toMillis(size) >= earliest && it.toMillis(size) < LATEST_PLAUSIBLE)
                .findFirst();
    }

    private Cell.@Nullable Time parseInOpenOrder(String text) {
        Cell.Time dayFirst = TimeText.parse(text, Order.DAY_FIRST);
        if (Objects.equals(dayFirst, TimeText.parse(text, Order.MONTH_FIRST))) {
            return dayFirst;
        }
        field.rows().dataset().scan(field.column(), other -> !settlesOrder(other));
        if (order == null) {
            throw field.error("could have the day or the month first, and no date in the column settles it. Set "
                    + "'timeFormat: day-first' or 'timeFormat: month-first' under 'data'.");
        }
        return TimeText.parse(text, order);
    }

    private boolean settlesOrder(Field other) {
        boolean dayFirst = TimeText.parse(other.cell().text(), Order.DAY_FIRST) != null;
        if (dayFirst == (TimeText.parse(other.cell().text(), Order.MONTH_FIRST) != null)) {
            return false;
        }
        order = dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
        orderSettledBy = "Dates were read with the " + (dayFirst ? "day" : "month") + " first, because of "
                + other.describe() + ".";
        return true;
    }
}
