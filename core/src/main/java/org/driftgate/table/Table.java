package org.driftgate.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file. Every method reports a bad file as a {@code DriftgateException}. */
public interface Table extends AutoCloseable {
    /** The names in file order, with nested fields as {@code outer.inner}; none for an empty file. */
    List<String> columns();

    /** Whether the file lists its columns. JSON records do not: they may leave out a key whose value is null. */
    default boolean hasHeader() {
        return true;
    }

    /** Chooses the columns to read, each at most once, before the first row. One that is absent reads as empty. */
    void select(List<String> columns);

    /** Puts the next row's selected cells at the start of the array; false at the end. */
    boolean next(Cell[] row);

    /** Where the current row stands, like {@code line 14}. */
    String position();

    /** What is wrong with the current row as a whole, completing "the row ...". Its cells then mean nothing. */
    default @Nullable String flaw() {
        return null;
    }

    /** The mark that the file's numbers were seen to use, if any. */
    default Optional<DecimalMark> decimalMark() {
        return Optional.of(DecimalMark.POINT);
    }

    /** What was assumed so far in order to read the file, as sentences. */
    default List<String> notes() {
        return List.of();
    }

    @Override
    void close();
}
