package org.driftgate.observation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;

/** Some rows of {@link Observations} in a chosen order, without a copy of their values. */
public final class Selection extends AbstractList<Observation> implements RandomAccess {
    private final Observations rows;
    private final int[] indexes;
    private final int from;
    private final int to;

    public Selection(Observations rows, int[] indexes) {
        this(rows, indexes, 0, indexes.length);
    }

    private Selection(Observations rows, int[] indexes, int from, int to) {
        this.rows = rows;
        this.indexes = indexes;
        this.from = from;
        this.to = to;
    }

    @Override
    public Observation get(int position) {
        return new Observation(rows, index(position));
    }

    /** The row's index among all the observations. */
    public int index(int position) {
        return indexes[from + Objects.checkIndex(position, to - from)];
    }

    @Override
    public int size() {
        return to - from;
    }

    @Override
    public Selection subList(int start, int end) {
        Objects.checkFromToIndex(start, end, size());
        return new Selection(rows, indexes, from + start, from + end);
    }

    /** The same choice of rows from a mapped copy of the observations. */
    public Selection in(Observations copy) {
        return new Selection(copy, indexes, from, to);
    }

    public Selection at(int[] positions) {
        return new Selection(rows, Arrays.stream(positions).map(this::index).toArray());
    }

    public Selection filter(Predicate<Observation> test) {
        var kept = new int[size()];
        int count = 0;
        for (int i = from; i < to; i++) {
            if (test.test(new Observation(rows, indexes[i]))) {
                kept[count++] = indexes[i];
            }
        }
        return new Selection(rows, kept, 0, count);
    }

    /** One selection for each code below {@code codes} of a segment column. */
    public List<Selection> bySegment(int segmentColumn, int codes) {
        var ends = new int[codes + 1];
        for (int i = from; i < to; i++) {
            ends[rows.segmentCode(indexes[i], segmentColumn) + 1]++;
        }
        var grouped = new int[size()];
        List<Selection> segments = new ArrayList<>();
        for (int code = 0; code < codes; code++) {
            ends[code + 1] += ends[code];
            segments.add(new Selection(rows, grouped, ends[code], ends[code + 1]));
        }
        for (int i = from; i < to; i++) {
            grouped[ends[rows.segmentCode(indexes[i], segmentColumn)]++] = indexes[i];
        }
        return segments;
    }
}
