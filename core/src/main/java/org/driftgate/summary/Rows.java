package org.driftgate.summary;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import org.driftgate.base.Workers;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;

/** Ways to walk and narrow a list of rows without copying it. */
public final class Rows {
    private Rows() {}

    /** The rows whose outcome no intervention has changed. */
    public static List<Observation> untreated(List<Observation> rows) {
        return hasTreatment(rows)
                ? select(rows, indexes(rows.size(), i -> !rows.get(i).isTreated()))
                : rows;
    }

    public static boolean hasTreatment(List<Observation> rows) {
        return !rows.isEmpty() && rows.get(0).layout().has(Role.TREATED);
    }

    /** The positions below {@code count} that pass the test. */
    public static int[] indexes(int count, IntPredicate test) {
        var passed = new BitSet(count);
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            passed.set(i, test.test(i));
        }
        return passed.stream().toArray();
    }

    public static List<Observation> select(List<Observation> rows, int[] indexes) {
        return new View(rows, indexes);
    }

    /** Whether no two rows differ in their outcome. */
    public static boolean haveOneOutcome(List<Observation> rows) {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).outcome() != rows.get(0).outcome()) {
                return false;
            }
        }
        return true;
    }

    private static final class View extends AbstractList<Observation> implements RandomAccess {
        private final List<Observation> rows;
        private final int[] indexes;

        View(List<Observation> rows, int[] indexes) {
            this.rows = rows;
            this.indexes = indexes;
        }

        @Override
        public Observation get(int index) {
            return rows.get(indexes[index]);
        }

        @Override
        public int size() {
            return indexes.length;
        }
    }
}
