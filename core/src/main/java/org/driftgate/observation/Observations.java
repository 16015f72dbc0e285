package org.driftgate.observation;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;
import org.driftgate.base.Draws;

/** Rows stored by column. Any number of threads may read while none writes. */
public final class Observations extends AbstractList<Observation> implements RandomAccess {
    private final Layout layout;
    /** The layout's values, then one column of codes per segment column, then times and ids where present. */
    private final Column[] columns;

    private final SegmentValues[] segmentValues;
    private final int timeColumn;
    private final int idColumn;
    private final BitSet invalid = new BitSet();
    private int size;

    public Observations(Layout layout) {
        this.layout = layout;
        segmentValues = new SegmentValues[layout.segmentColumns().size()];
        Arrays.setAll(segmentValues, i -> new SegmentValues());
        timeColumn = layout.width() + segmentValues.length;
        idColumn = timeColumn + (layout.hasTimes() ? 1 : 0);
        columns = new Column[idColumn + (layout.hasIds() ? 1 : 0)];
        Arrays.setAll(columns, i -> new Column());
    }

    /** Binary predictions with their 0/1 outcomes. */
    public static Observations binary(double[] probabilities, double[] outcomes) {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        for (int i = 0; i < probabilities.length; i++) {
            rows.append(probabilities[i], outcomes[i]);
        }
        return rows;
    }

    /** The key that stands for an id. Two of ten million ids share one with probability 3e-6. */
    public static long keyOf(String id) {
        return Draws.bits(0, id);
    }

    /** Adds a row without time, id or segments. Its values stand in the order of {@link Role}. */
    public void append(double... values) {
        append(Observation.NO_TIME, 0, values, new int[0]);
    }

    /** Adds a row. A time or id key that the layout lacks is ignored; codes come from {@link #segmentValues}. */
    public void append(long time, long idKey, double[] values, int[] segmentCodes) {
        if (values.length != layout.width() || segmentCodes.length != segmentValues.length) {
            throw new IllegalArgumentException("A row needs " + layout.width() + " values and " + segmentValues.length
                    + " segments, not " + values.length + " and " + segmentCodes.length);
        }
        for (int i = 0; i < values.length; i++) {
            columns[i].addDouble(values[i]);
        }
        for (int i = 0; i < segmentCodes.length; i++) {
            columns[values.length + i].add(segmentCodes[i]);
        }
        if (layout.hasTimes()) {
            columns[timeColumn].add(time);
        }
        if (layout.hasIds()) {
            columns[idColumn].add(idKey);
        }
        size++;
    }

    public Layout layout() {
        return layout;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Observation get(int row) {
        return new Observation(this, Objects.checkIndex(row, size));
    }

    public long time(int row) {
        return layout.hasTimes() ? columns[timeColumn].get(row) : Observation.NO_TIME;
    }

    public long idKey(int row) {
        return columns[idColumn].get(row);
    }

    public double value(int row, Role role, int position) {
        if (position >= layout.width(role)) {
            throw new IllegalArgumentException("These rows have no " + role + " at position " + position);
        }
        return columns[layout.offset(role) + position].getDouble(row);
    }

    /** The live array, for {@link RowStore}. */
    Column[] columns() {
        return columns;
    }

    BitSet invalidRows() {
        return invalid;
    }

    void shareSegmentValues(int segmentColumn, Observations owner) {
        segmentValues[segmentColumn] = owner.segmentValues[segmentColumn];
    }

    void resize(int rows) {
        size = rows;
    }

    public int segmentCode(int row, int segmentColumn) {
        return (int) columns[layout.width() + segmentColumn].get(row);
    }

    public SegmentValues segmentValues(int segmentColumn) {
        return segmentValues[segmentColumn];
    }

    /** Whether the row was skipped. It keeps what could be read of it, with NaN for the rest. */
    public boolean isInvalid(int row) {
        return invalid.get(row);
    }

    public void setInvalid(int row, boolean isInvalid) {
        invalid.set(row, isInvalid);
    }
}
