package org.driftgate.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a CSV file is written, judged from its first rows.
 *
 * @param padded whether there are spaces between a separator and a quote
 * @param headerLine counted from 1
 */
record CsvDialect(
        char separator,
        boolean padded,
        int headerLine,
        @Nullable DecimalMark decimalMark) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_ROWS = 50;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*[\\r\\n]");
    private static final Pattern BLANK = Pattern.compile("[\\s" + SEPARATORS + "]*");
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)? ?%?");

    /**
     * Tries each separator, and each early row as the header, and takes the pair that looks most like a table.
     *
     * @param isWhole whether the head is all of the file, and so does not end in the middle of a row
     */
    static CsvDialect detect(String head, boolean isWhole, Predicate<String> isKnownName) {
        Matcher hint = EXCEL_HINT.matcher(head);
        boolean hinted = hint.lookingAt();
        String separators = hinted ? hint.group(1) : SEPARATORS;
        var best = new CsvDialect(separators.charAt(0), false, hinted ? 2 : 1, null);
        int bestScore = 0;
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            boolean padded = head.contains(separator + " \"") || head.contains("\" " + separator);
            List<CsvRecord> rows = sample(head, separator, padded, hinted ? 1 : 0);
            int width = usualWidth(isWhole || rows.size() < 2 ? rows : rows.subList(0, rows.size() - 1));
            for (int row = 0; row < rows.size(); row++) {
                int score = headerScore(rows.get(row).getFields(), row == 0, width, isKnownName);
                if (score > bestScore) {
                    bestScore = score;
                    int line = (int) rows.get(row).getStartingLineNumber();
                    best = new CsvDialect(separator, padded, line, markOf(rows.subList(row + 1, rows.size())));
                }
            }
        }
        return best;
    }

    CsvReader.CsvReaderBuilder parser() {
        return parser(separator, padded);
    }

    private static CsvReader.CsvReaderBuilder parser(char separator, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(padded)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static List<CsvRecord> sample(String head, char separator, boolean padded, int linesToSkip) {
        List<CsvRecord> rows = new ArrayList<>();
        try {
            for (CsvRecord row :
                    parser(separator, padded).allowUnclosedQuote(true).ofCsvRecord(head)) {
                if (row.getStartingLineNumber() > linesToSkip
                        && !BLANK.matcher(String.join("", row.getFields())).matches()) {
                    rows.add(row);
                }
                if (rows.size() == SAMPLE_ROWS) {
                    break;
                }
            }
            return rows;
        } catch (CsvParseException e) {
            // The wrong separator, or a fault that reading the file will report with its line.
            return rows;
        }
    }

    private static int usualWidth(List<CsvRecord> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (CsvRecord row : rows) {
            int count = counts.getOrDefault(row.getFieldCount(), 0) + 1;
            counts.put(row.getFieldCount(), count);
            if (count >= counts.getOrDefault(usual, 0)) {
                usual = row.getFieldCount();
            }
        }
        return usual;
    }

    /** A header has many words, names that are looked for, and as many fields as the rows have. */
    private static int headerScore(List<String> fields, boolean isFirst, int width, Predicate<String> isKnownName) {
        List<String> words = new ArrayList<>();
        int numbers = 0;
        for (String field : fields) {
            String text = Cell.of(field).text();
            if (!text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '-')) {
                numbers++;
            } else if (!text.isEmpty()) {
                words.add(text);
            }
        }
        int known = 0;
        for (String word : words) {
            known += isKnownName.test(word) ? 1 : 0;
        }
        boolean couldBeData = !isFirst && numbers > 0 && known < 2;
        return couldBeData ? 0 : words.size() + 3 * known + (fields.size() == width ? width : 0);
    }

    private static @Nullable DecimalMark markOf(List<CsvRecord> rows) {
        int commasOverPoints = 0;
        for (CsvRecord row : rows) {
            for (String field : row.getFields()) {
                String text = field.strip();
                if (FRACTION.matcher(text).matches() && !DecimalMark.couldGroupThousands(text)) {
                    commasOverPoints += text.contains(",") ? 1 : -1;
                }
            }
        }
        if (commasOverPoints == 0) {
            return null;
        }
        return commasOverPoints > 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }
}
