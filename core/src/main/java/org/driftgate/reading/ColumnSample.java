package org.driftgate.reading;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.driftgate.table.Cell;

/** What the first rows of a column hold, missing values aside. */
final class ColumnSample {
    private static final int MOST_VALUES = 100;
    private static final int MOST_COLUMNS = 500;

    private final String column;
    private final Set<String> values = new LinkedHashSet<>();
    private int count;
    private int numbers;
    private int probabilities;
    private int times;
    private int lists;

    private ColumnSample(String column) {
        this.column = column;
    }

    /** Samples of the columns, as far as there are not too many and their names are unique. */
    static List<ColumnSample> take(Dataset dataset, List<String> columns, int mostRows) {
        List<ColumnSample> samples = columns.stream()
                .limit(MOST_COLUMNS)
                .filter(column -> dataset.parts().stream()
                        .allMatch(it -> Names.matching(column, it.columns()).size() < 2))
                .map(ColumnSample::new)
                .toList();
        try (var rows = new Rows(dataset)) {
            List<Field> fields =
                    samples.stream().map(it -> rows.field(it.column)).toList();
            for (int row = 0; row < mostRows && rows.next(); row++) {
                for (int i = 0; i < fields.size(); i++) {
                    samples.get(i).add(fields.get(i).cell());
                }
            }
        }
        return samples;
    }

    private void add(Cell cell) {
        if (Labels.isMissing(cell)) {
            return;
        }
        count++;
        if (values.size() <= MOST_VALUES) {
            values.add(Labels.outcome(cell));
        }
        String text = cell.text();
        double number = text.endsWith("%") ? Numbers.parse(text.replace("%", "").strip()) / 100 : Numbers.parse(text);
        numbers += Double.isNaN(number) ? 0 : 1;
        probabilities += number >= 0 && number <= 1 ? 1 : 0;
        lists += Numbers.items(cell).isEmpty() ? 0 : 1;
        boolean isTime = Double.isNaN(number)
                && Arrays.stream(TimeFormat.Order.values()).anyMatch(order -> TimeText.parse(text, order) != null);
        times += isTime ? 1 : 0;
    }

    String column() {
        return column;
    }

    /** The first distinct values, with true and false as 1 and 0. */
    List<String> values() {
        return List.copyOf(values);
    }

    int distinct() {
        return values.size();
    }

    boolean hasAtMost(int distinctValues) {
        return count > 0 && values.size() <= Math.min(distinctValues, MOST_VALUES);
    }

    boolean isNumeric() {
        return count > 0 && numbers == count;
    }

    boolean isZeroOrOne() {
        return count > 0 && Set.of("0", "1").containsAll(values);
    }

    boolean isProbability() {
        return count > 0 && probabilities == count && !isZeroOrOne();
    }

    boolean isTime() {
        return count > 0 && times == count;
    }

    /** Whether it holds words, each of which comes up more than once on average. */
    boolean isCategory() {
        return numbers + times + lists == 0 && count >= 2 * values.size() && !isZeroOrOne();
    }
}
