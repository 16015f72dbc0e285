package org.driftgate.engine;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;

/** Some rows, split by segment. */
final class Partition {
    private final Selection all;
    private final List<List<Selection>> columns = new ArrayList<>();

    /** {@code coded} gives the number of values in each segment column. */
    Partition(Selection all, Observations coded) {
        this.all = all;
        for (int column = 0; column < coded.layout().segmentColumns().size(); column++) {
            columns.add(all.bySegment(column, coded.segmentValues(column).size()));
        }
    }

    Selection of(Scope scope) {
        return scope.segment() == null ? all : columns.get(scope.column()).get(scope.code());
    }
}
