package org.driftgate.engine;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.observation.Observations;
import org.driftgate.observation.SegmentValues;
import org.jspecify.annotations.Nullable;

/** All rows, or those with one value of one segment column. */
record Scope(int column, int code, @Nullable String segment) {
    static final Scope ALL_ROWS = new Scope(-1, -1, null);

    /** Every value that the rows have so far, column by column in order of first appearance. */
    static List<Scope> segmentsOf(Observations rows) {
        List<Scope> scopes = new ArrayList<>();
        List<String> columns = rows.layout().segmentColumns();
        for (int column = 0; column < columns.size(); column++) {
            SegmentValues values = rows.segmentValues(column);
            for (int code = 0; code < values.size(); code++) {
                scopes.add(new Scope(column, code, columns.get(column) + "=" + values.value(code)));
            }
        }
        return scopes;
    }
}
