package org.driftgate.reading;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.driftgate.settings.Section;
import org.driftgate.table.Cell;
import org.driftgate.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them. */
final class Numbers {
    /** Beyond this, squares and their sums would overflow. */
    private static final double LARGEST = 1e100;

    /** Far more than any classes or members, and few enough to fit a small heap. */
    private static final int MOST_ITEMS = 500_000;

    private static final Pattern GROUPED_POINT = Pattern.compile("[-+]?[1-9]\\d{0,2}([, ']\\d{3})++(\\.\\d+)?");
    private static final Pattern GROUPED_COMMA = Pattern.compile("[-+]?[1-9]\\d{0,2}([. ']\\d{3})++(,\\d+)?");
    private static final Pattern ITEM_SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+");

    private final @Nullable DecimalMark stated;

    Numbers(Section data) {
        stated = data.find(DataSettings.DECIMAL_MARK).orElse(null);
    }

    /** The field's number, or NaN with the row rejected. */
    double require(Field field) {
        return require(field, field.cell());
    }

    /** The same for a cell that may be an item of the field's list. */
    double require(Field field, Cell cell) {
        double number = read(field, cell);
        if (Double.isNaN(number)) {
            return field.reject(Labels.isMissing(cell) ? "is missing" : "is not a number");
        }
        return Math.abs(number) > LARGEST ? field.reject("is too large") : number;
    }

    /** The number, or NaN. */
    double read(Field field, Cell cell) {
        if (cell instanceof Cell.Real real) {
            return real.value();
        }
        String text = cell.text();
        if (text.endsWith("%")) {
            double percent =
                    read(field, Cell.of(text.substring(0, text.length() - 1).replace('%', '?')));
            return fromPercent(percent);
        }
        if (DecimalMark.couldGroupThousands(text)) {
            return settle(field, text);
        }
        double number = parse(text);
        return Double.isNaN(number) && !text.isEmpty() ? parseUnusual(text) : number;
    }

    /** Moves the decimal point, so that 7.3% is the very same double as 0.073. */
    static double fromPercent(double percent) {
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }

    private double settle(Field field, String text) {
        DecimalMark written = text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        DecimalMark seen = field.rows().decimalMark().orElse(stated == null ? DecimalMark.POINT : stated);
        if (written == seen || written == stated) {
            return parse(text);
        }
        if (stated == null) {
            throw field.error("could have a decimal mark or a thousands separator. Set 'decimalMark: comma' or "
                    + "'decimalMark: point' under 'data'.");
        }
        return parse(text.replace(",", "").replace(".", ""));
    }

    /** Digits with an optional sign, decimal point or comma, and exponent; else NaN. */
    static double parse(String text) {
        return isPlain(text) ? JavaDoubleParser.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** The parser would also take 1f, 0x1p3 and Infinity, and its exceptions are too slow for a column of dates. */
    private static boolean isPlain(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && (text.charAt(end) == '.' || text.charAt(end) == ',')) {
            start = end + 1;
            end = afterDigits(text, start);
            digits += end - start;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = afterSign(text, end + 1);
            end = afterDigits(text, start);
            digits = end > start ? digits : 0;
        }
        return digits > 0 && end == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int end = start;
        while (end < text.length() && Labels.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Thousands separators, a typeset minus and full-width digits. */
    private static double parseUnusual(String text) {
        // Normalising would turn a superscript into one more digit.
        if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return Double.NaN;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
        if (DecimalMark.couldGroupThousands(plain)) {
            return Double.NaN;
        }
        if (GROUPED_POINT.matcher(plain).matches()) {
            return parse(plain.replaceAll("[, ']", ""));
        }
        if (GROUPED_COMMA.matcher(plain).matches()) {
            return parse(plain.replaceAll("[. ']", ""));
        }
        return parse(plain);
    }

    /** The item of a list of one, as a network with one output gives it; any other cell as it is. */
    static Cell unwrapped(Cell cell) {
        List<Cell> items = items(cell);
        return items.size() == 1 ? items.get(0) : cell;
    }

    /** The items of a list, also of one that was printed into a text as {@code [0.2, 0.8]} or {@code [0.2 0.8]}. */
    static List<Cell> items(Cell cell) {
        if (cell instanceof Cell.Items list) {
            return list.items();
        }
        String text = cell instanceof Cell.Text ? cell.text() : "";
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return List.of();
        }
        return ITEM_SEPARATOR
                .splitAsStream(text.substring(1, text.length() - 1).strip())
                .limit(MOST_ITEMS)
                .map(Cell::of)
                .toList();
    }
}
