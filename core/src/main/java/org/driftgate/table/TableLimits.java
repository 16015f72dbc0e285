package org.driftgate.table;

import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;

/**
 * The bounds on one file. Each has the name of its key under {@code data.limits}.
 *
 * @param bytes after decompression
 * @param lineLength characters in a CSV row or a JSON record
 * @param columns in a file, and values in a list
 * @param nesting levels of JSON, or of a Parquet schema
 */
public record TableLimits(long bytes, int lineLength, int columns, int nesting) {
    public static final TableLimits DEFAULT = new TableLimits(8_000_000_000L, 8_000_000, 50_000, 64);

    DriftgateException tooManyBytes(String label) {
        return new DriftgateException(label + " holds more than " + Words.count(bytes, "byte")
                + " after decompression. Split the file, or raise data.limits.bytes.");
    }

    DriftgateException tooLong(String place, String likelyCause) {
        return new DriftgateException(place + ": the row is longer than " + Words.count(lineLength, "character") + ". "
                + likelyCause + ", or raise data.limits.lineLength.");
    }

    DriftgateException tooManyColumns(String label) {
        return new DriftgateException(label + " has more than " + Words.count(columns, "column")
                + ". Check that it has one row for each prediction, or raise data.limits.columns.");
    }

    DriftgateException tooManyItems(String label) {
        return new DriftgateException(label + " has a list of more than " + Words.count(columns, "value")
                + " in one row. Check that it has one row for each prediction, or raise data.limits.columns.");
    }

    DriftgateException tooDeep(String label) {
        return new DriftgateException(label + " is nested deeper than " + Words.count(nesting, "level")
                + ". Flatten it, or raise data.limits.nesting.");
    }
}
