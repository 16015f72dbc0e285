package org.driftgate.reading;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.settings.Section;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one table into observations, by its plan. */
final class TableReader {
    private static final int ROWS_BETWEEN_REPORTS = 1_000_000;

    private final Section data;
    private final ColumnPlan plan;
    private final Rows rows;
    private final Observations observations;
    private final RowValues values;
    private final InvalidRows invalidRows;
    private final @Nullable TimeColumn times;
    private final @Nullable Field id;
    private final List<Field> segments;
    private final int[] segmentCodes;
    private final int mostSegments;
    private long lastTime = Observation.NO_TIME;

    TableReader(Section data, ColumnPlan plan, Outcomes outcomes) {
        this.data = data;
        this.plan = plan;
        rows = new Rows(plan.picker().dataset());
        observations = new Observations(plan.layout());
        values = new RowValues(data, plan, rows, outcomes);
        invalidRows = new InvalidRows(data);
        times = plan.has(ColumnSettings.TIME) ? timesIn(rows) : null;
        id = plan.has(ColumnSettings.ID)
                ? rows.field(plan.get(ColumnSettings.ID).first())
                : null;
        segments = plan.segments().stream().map(rows::field).toList();
        segmentCodes = new int[segments.size()];
        mostSegments = DataSettings.mostSegments(data);
    }

    Observations read(Progress progress) {
        try (rows) {
            while (rows.next()) {
                append();
                if (observations.size() % ROWS_BETWEEN_REPORTS == 0) {
                    progress.report("Read " + Words.count(observations.size(), "row") + " of "
                            + rows.dataset().label());
                }
            }
        }
        return observations;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(rows.notes());
        notes.addAll(times == null ? List.of() : times.notes());
        notes.addAll(invalidRows.notes());
        return notes;
    }

    List<String> warnings() {
        return values.warnings();
    }

    private void append() {
        double[] row = values.read();
        long time = times == null ? Observation.NO_TIME : times.read();
        long idKey = id == null ? 0 : keyOf(id);
        Rows.Fault fault = rows.fault();
        if (fault != null) {
            invalidRows.add(rows, fault);
        }
        if (time != Observation.NO_TIME) {
            lastTime = time;
        } else if (times != null && lastTime == Observation.NO_TIME) {
            lastTime = firstTime();
        }
        for (int i = 0; i < segmentCodes.length; i++) {
            segmentCodes[i] = segmentCode(i);
        }
        observations.append(lastTime, idKey, row, segmentCodes);
        if (fault != null) {
            observations.setInvalid(observations.size() - 1, true);
        }
    }

    private static long keyOf(Field id) {
        if (id.cell().isEmpty()) {
            id.reject("is missing", () -> "If this column is not the id, set data.columns.id to another or to 'none'.");
            return 0;
        }
        return Observations.keyOf(Labels.id(id.cell()));
    }

    private int segmentCode(int segment) {
        Field field = segments.get(segment);
        int code = observations.segmentValues(segment).code(Labels.segment(field.cell()));
        if (code >= mostSegments) {
            throw field.error("is one more than the " + Words.count(mostSegments, "value") + " that a segment column "
                    + "may have. Segment by a coarser column, or raise data.limits.segments.");
        }
        return code;
    }

    /** Stands in for the time of invalid rows at the very start. */
    private long firstTime() {
        try (var ahead = new Rows(rows.dataset())) {
            TimeColumn column = timesIn(ahead);
            while (ahead.next()) {
                long time = column.read();
                if (time != Observation.NO_TIME) {
                    return time;
                }
            }
            return 0;
        }
    }

    private TimeColumn timesIn(Rows source) {
        return new TimeColumn(source.field(plan.get(ColumnSettings.TIME).first()), data);
    }
}
