package org.driftgate.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** CSV and TSV. Only the selected fields become strings. */
final class CsvTable implements Table {
    /** Room for the parser's read-ahead, beyond the longest field. */
    private static final int SLACK = 1 << 16;
    /** Twice the rows of a worksheet, all of which Excel may save. */
    private static final int MOST_EMPTY_ROWS = 1 << 21;

    private final String label;
    private final TableLimits limits;
    private final CsvDialect dialect;
    private final TextDecoder text;
    private final Fields fields = new Fields();
    private final Iterator<Fields> parser;
    private final List<String> columns = new ArrayList<>();
    private int namedColumns;
    private boolean inHeader = true;
    /** For each column, its place in the row, or -1. */
    private int[] slots = {};

    private Cell[] row = {};

    CsvTable(SourceFile file, TableLimits limits, CsvDialect dialect) throws IOException {
        this.label = file.label();
        this.limits = limits;
        this.dialect = dialect;
        text = Tables.openText(file, limits);
        parser = dialect.parser()
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .maxBufferSize(limits.lineLength() + SLACK)
                .build(fields, text)
                .iterator();
        try {
            readHeader();
        } catch (RuntimeException e) {
            text.close();
            throw e;
        }
    }

    private void readHeader() {
        boolean found = advance();
        while (found && fields.line() < dialect.headerLine()) {
            found = advance();
        }
        if (!found) {
            columns.clear();
        }
        if (String.join("", columns).indexOf('\0') >= 0) {
            throw new DriftgateException(label + " is not a table in a known format. Save it as CSV, JSON or Parquet.");
        }
        namedColumns = fields.filled;
        inHeader = false;
    }

    @Override
    public List<String> columns() {
        return List.copyOf(columns);
    }

    @Override
    public void select(List<String> selected) {
        slots = columns.stream().mapToInt(selected::indexOf).toArray();
    }

    @Override
    public boolean next(Cell[] target) {
        row = target;
        return advance();
    }

    /** Moves to the next row that has anything in it. */
    private boolean advance() {
        try {
            for (int empty = 0; parser.hasNext(); empty++) {
                if (parser.next().filled > 0) {
                    return true;
                }
                if (empty > MOST_EMPTY_ROWS) {
                    throw new DriftgateException(place() + ": more than " + Words.count(MOST_EMPTY_ROWS)
                            + " rows on end are empty. Remove them.");
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            throw TextFiles.unreadable(label, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw explain(e);
        }
    }

    /** The parser wraps whatever is thrown under it. */
    private RuntimeException explain(CsvParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException own && !(cause instanceof CsvParseException)) {
            return own;
        }
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return tooLong();
        }
        return new DriftgateException(
                place() + ": a quoted field is not closed, or text follows its closing quote. Close the quote, and "
                        + "write a quote inside a field twice (\"\"); in Spark, set the option escape to '\"'.",
                failure);
    }

    private DriftgateException tooLong() {
        return limits.tooLong(place(), "Look for a quote that is not closed");
    }

    private String place() {
        return label + ", " + position();
    }

    @Override
    public String position() {
        return "line " + fields.line();
    }

    @Override
    public @Nullable String flaw() {
        if (fields.count() < namedColumns) {
            return "has fewer fields than the header's " + namedColumns;
        }
        return fields.filled > columns.size() ? "has more fields than the header's " + columns.size() : null;
    }

    @Override
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(dialect.decimalMark());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(text.notes());
        if (dialect.headerLine() > 1) {
            notes.add(label + " has its header on line " + dialect.headerLine() + "; what is above it was left out.");
        }
        return notes;
    }

    @Override
    public void close() {
        text.close();
    }

    /** Receives the fields of one row after another. */
    private final class Fields extends AbstractBaseCsvCallbackHandler<Fields> {
        /** The number of fields up to the last one that is not blank. */
        private int filled;

        private int length;

        long line() {
            return getStartingLineNumber();
        }

        int count() {
            return getFieldCount();
        }

        @Override
        protected void handleBegin(long line) {
            filled = 0;
            length = -1;
            if (inHeader) {
                columns.clear();
            }
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int count, boolean quoted) {
            length += count + 1;
            if (length > limits.lineLength()) {
                throw tooLong();
            }
            for (int i = 0; i < count; i++) {
                if (buffer[offset + i] > ' ') {
                    filled = index + 1;
                    break;
                }
            }
            if (index < slots.length && slots[index] >= 0) {
                row[slots[index]] = Cell.of(new String(buffer, offset, count));
            } else if (inHeader) {
                if (index == limits.columns()) {
                    throw limits.tooManyColumns(label);
                }
                columns.add(Cell.of(new String(buffer, offset, count)).text());
            }
        }

        @Override
        protected Fields buildRecord() {
            return this;
        }
    }
}
