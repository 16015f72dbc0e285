package org.driftgate.reading;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/** One column's cell in the current row, and the two ways to object to it. */
final class Field {
    private final Rows rows;
    private final String column;
    private final int slot;
    private @Nullable Cell constant;

    Field(Rows rows, String column, int slot) {
        this.rows = rows;
        this.column = column;
        this.slot = slot;
    }

    String column() {
        return column;
    }

    Rows rows() {
        return rows;
    }

    /** Gives all rows of the current file the same cell, or with null their own again. */
    void fix(@Nullable Cell cell) {
        constant = cell;
    }

    Cell cell() {
        return constant == null ? rows.cell(slot) : constant;
    }

    boolean isMissing() {
        return Labels.isMissing(cell());
    }

    /** Whether the row is invalid already, and so should teach nothing about its columns. */
    boolean isInInvalidRow() {
        return rows.fault() != null;
    }

    /** Makes the row invalid. Returns NaN, for the value that could not be read. */
    double reject(String problem) {
        return reject(problem, () -> "");
    }

    double reject(String problem, Supplier<String> advice) {
        rows.reject(new Rows.Fault(this, problem, advice));
        return Double.NaN;
    }

    /** For what skipping rows cannot mend. The problem completes a sentence about the value. */
    DriftgateException error(String problem) {
        return new DriftgateException(describe() + " " + problem);
    }

    /** Like {@code games.csv, line 14, column 'result': '0.5'}. */
    String describe() {
        return rows.place() + ", column " + Words.quote(column) + ": "
                + (cell().isEmpty() ? "the value" : Words.quote(cell().text()));
    }

    /** Looks over this column in the current file, from its start. */
    void scanFile(Predicate<Field> visitor) {
        rows.dataset().only(rows.part()).scan(column, visitor);
    }
}
