package org.driftgate.observation;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Changes, copies and stores {@link Observations}, which to everyone else only grow. */
public final class RowStore implements Resumable {
    private final Observations rows;
    private final Layout layout;
    private final Column[] columns;
    private final int segmentColumns;

    public RowStore(Observations rows) {
        this.rows = rows;
        this.layout = rows.layout();
        this.columns = rows.columns();
        this.segmentColumns = layout.segmentColumns().size();
    }

    public Observations rows() {
        return rows;
    }

    /** The row's outcome; NaN if it is pending or the layout has none. */
    public double outcome(int row) {
        return layout.has(Role.OUTCOME) ? rows.value(row, Role.OUTCOME, 0) : Double.NaN;
    }

    public void setOutcome(int row, double outcome) {
        columns[layout.offset(Role.OUTCOME)].setDouble(row, outcome);
    }

    public void setIdKey(int row, long key) {
        columns[columns.length - 1].set(row, key);
    }

    /** Appends a row of a store with the same layout, and returns its index here. */
    public int append(RowStore source, int sourceRow) {
        int row = rows.size();
        for (int i = 0; i < columns.length; i++) {
            columns[i].add(cellOf(source, sourceRow, i));
        }
        rows.resize(row + 1);
        if (source.rows.isInvalid(sourceRow)) {
            rows.setInvalid(row, true);
        }
        return row;
    }

    public void overwrite(int row, RowStore source, int sourceRow) {
        for (int i = 0; i < columns.length; i++) {
            columns[i].set(row, cellOf(source, sourceRow, i));
        }
        rows.setInvalid(row, source.rows.isInvalid(sourceRow));
    }

    private long cellOf(RowStore source, int sourceRow, int column) {
        int segment = column - layout.width();
        if (segment >= 0 && segment < segmentColumns) {
            return rows.segmentValues(segment).code(source.segment(sourceRow, segment));
        }
        return source.columns[column].get(sourceRow);
    }

    /** Copies the row's values, in the order of {@link Role}, to the start of the array. */
    public void copyValues(int row, double[] values) {
        for (int i = 0; i < layout.width(); i++) {
            values[i] = columns[i].getDouble(row);
        }
    }

    public int invalidCount() {
        return rows.invalidRows().cardinality();
    }

    public String segment(int row, int segmentColumn) {
        return rows.segmentValues(segmentColumn).value(rows.segmentCode(row, segmentColumn));
    }

    /**
     * A hash of all but the row's id and outcome. Values count in single precision, because tools that load and save
     * a growing file often change the last digit of old rows.
     */
    public long fingerprint(int row) {
        long hash = rows.time(row);
        for (int i = 0; i < layout.offset(Role.OUTCOME); i++) {
            hash = Draws.bits(hash, Float.floatToIntBits((float) columns[i].getDouble(row)));
        }
        for (int i = 0; i < segmentColumns; i++) {
            hash = Draws.bits(hash, segment(row, i).hashCode());
        }
        return hash;
    }

    /** Frees memory behind a single pass. Rows before this one must not be read again. */
    public void releaseBefore(int row) {
        for (Column column : columns) {
            column.releaseBefore(row);
        }
    }

    /** Puts the rows in time order, ties in the order they had. */
    public void sortByTime() {
        int[] order = IntStream.range(0, rows.size()).toArray();
        if (!TimeOrder.sort(order, rows)) {
            return;
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i] = columns[i].select(order);
        }
        BitSet invalid = (BitSet) rows.invalidRows().clone();
        for (int row = 0; !invalid.isEmpty() && row < order.length; row++) {
            rows.setInvalid(row, invalid.get(order[row]));
        }
    }

    /** The same rows with their probabilities changed by a map that works in place. They share all else with these. */
    public Observations withProbabilitiesMapped(Consumer<double[]> map) {
        Role role = layout.has(Role.PROBABILITY) ? Role.PROBABILITY : Role.PROBABILITIES;
        var mapped = new Observations(layout);
        Column[] target = mapped.columns();
        int first = layout.offset(role);
        var values = new double[layout.width(role)];
        for (int i = 0; i < columns.length; i++) {
            if (i < first || i >= first + values.length) {
                target[i] = columns[i];
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int k = 0; k < values.length; k++) {
                values[k] = columns[first + k].getDouble(row);
            }
            if (!rows.isInvalid(row)) {
                map.accept(values);
            }
            for (int k = 0; k < values.length; k++) {
                target[first + k].addDouble(values[k]);
            }
        }
        for (int i = 0; i < segmentColumns; i++) {
            mapped.shareSegmentValues(i, rows);
        }
        mapped.invalidRows().or(rows.invalidRows());
        mapped.resize(rows.size());
        return mapped;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeInt(rows.size());
        for (Column column : columns) {
            column.save(out);
        }
        for (int i = 0; i < segmentColumns; i++) {
            rows.segmentValues(i).save(out);
        }
        long[] invalid = rows.invalidRows().toLongArray();
        out.writeLongs(invalid, invalid.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        rows.resize(in.readInt());
        for (Column column : columns) {
            column.restore(in);
        }
        for (int i = 0; i < segmentColumns; i++) {
            rows.segmentValues(i).restore(in);
        }
        rows.invalidRows().or(BitSet.valueOf(in.readLongs()));
    }
}
