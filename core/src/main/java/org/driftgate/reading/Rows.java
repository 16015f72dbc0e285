package org.driftgate.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.table.Cell;
import org.driftgate.table.DecimalMark;
import org.driftgate.table.Table;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a dataset, file after file. Ask for the fields before the first row. */
final class Rows implements AutoCloseable {
    private static final int MOST_NOTES = 4;

    private final Dataset dataset;
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Field> byColumn = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int partIndex = -1;
    private @Nullable Table table;
    private Cell[] cells = {};
    private long count;
    private @Nullable Fault fault;

    /**
     * Why a row is invalid.
     *
     * @param field absent where the row is wrong as a whole
     * @param problem completes a sentence about the value or the row; rows are counted by it
     * @param advice sentences that may help, made only if they are shown
     */
    record Fault(@Nullable Field field, String problem, Supplier<String> advice) {}

    Rows(Dataset dataset) {
        this.dataset = dataset;
    }

    Field field(String column) {
        return byColumn.computeIfAbsent(column, name -> {
            fields.add(new Field(this, name, fields.size()));
            return fields.get(fields.size() - 1);
        });
    }

    boolean next() {
        Workers.checkpoint(count++);
        while (table == null || !table.next(cells)) {
            close();
            if (partIndex + 1 == dataset.parts().size()) {
                return false;
            }
            partIndex++;
            open();
        }
        String flaw = table.flaw();
        fault = null;
        if (flaw != null) {
            // Its values may have slipped into the wrong columns.
            Arrays.fill(cells, Cell.empty());
            fault = new Fault(
                    null, flaw, () -> "Check that it is complete, and that text with a separator in it is quoted.");
        }
        return true;
    }

    private void open() {
        Dataset.Part part = part();
        List<String> selected = new ArrayList<>();
        for (Field field : fields) {
            String spelling = part.spellingOf(field.column()).orElse(field.column());
            String constant = part.partition().get(spelling);
            field.fix(constant == null ? null : Cell.of(constant));
            selected.add(spelling);
        }
        cells = new Cell[fields.size()];
        Arrays.fill(cells, Cell.empty());
        table = dataset.open(part);
        table.select(selected);
    }

    Cell cell(int slot) {
        return cells[slot];
    }

    Dataset dataset() {
        return dataset;
    }

    Dataset.Part part() {
        return dataset.parts().get(partIndex);
    }

    /** Like {@code predictions.csv, line 14}. */
    String place() {
        return part().file().label() + ", " + Objects.requireNonNull(table).position();
    }

    Optional<DecimalMark> decimalMark() {
        return Objects.requireNonNull(table).decimalMark();
    }

    /** The first thing found wrong with the current row. */
    @Nullable
    Fault fault() {
        return fault;
    }

    void reject(Fault reason) {
        if (fault == null) {
            fault = reason;
        }
    }

    /** What the files read so far had to assume. */
    List<String> notes() {
        if (notes.size() <= MOST_NOTES) {
            return notes;
        }
        String more =
                "There are " + Words.count(notes.size() - MOST_NOTES + 1) + " more notes like these on other files.";
        return Stream.concat(notes.stream().limit(MOST_NOTES - 1), Stream.of(more))
                .toList();
    }

    @Override
    public void close() {
        if (table != null) {
            notes.addAll(table.notes());
            table.close();
            table = null;
        }
    }
}
