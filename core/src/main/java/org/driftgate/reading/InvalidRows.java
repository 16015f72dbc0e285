package org.driftgate.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.settings.Section;
import org.jspecify.annotations.Nullable;

/** Stops at the first invalid row, or counts them by cause. */
final class InvalidRows {
    private static final int EXAMPLES = 2;
    private static final int MOST_CAUSES = 10;

    private final Policy policy;
    private final Map<Cause, Tally> tallies = new LinkedHashMap<>();

    enum Policy {
        FAIL,
        SKIP
    }

    private record Cause(@Nullable String column, String problem) {}

    private static final class Tally {
        private final List<String> examples = new ArrayList<>();
        private long count;
    }

    InvalidRows(Section data) {
        policy = data.get(DataSettings.INVALID_ROWS);
    }

    void add(Rows rows, Rows.Fault fault) {
        Field field = fault.field();
        if (policy == Policy.FAIL) {
            String subject = field == null ? rows.place() + ": the row" : field.describe();
            throw new DriftgateException(
                    (subject + " " + fault.problem() + ". " + fault.advice().get()).strip()
                            + " To leave out such rows and count them, set 'invalidRows: skip' under 'data' in the gate file.");
        }
        Tally tally = tallies.computeIfAbsent(
                new Cause(field == null ? null : field.column(), fault.problem()), cause -> new Tally());
        if (tally.count++ < EXAMPLES) {
            String value = field == null ? "" : field.cell().text();
            tally.examples.add(rows.place() + (value.isEmpty() ? "" : ": " + Words.quote(value)));
        }
    }

    /** A sentence for each of the commonest causes. */
    List<String> notes() {
        List<Map.Entry<Cause, Tally>> causes = new ArrayList<>(tallies.entrySet());
        causes.sort(Comparator.comparingLong(it -> -it.getValue().count));
        List<String> notes = new ArrayList<>();
        long others = 0;
        for (Map.Entry<Cause, Tally> entry : causes) {
            if (notes.size() < MOST_CAUSES) {
                notes.add(note(entry.getKey(), entry.getValue()));
            } else {
                others += entry.getValue().count;
            }
        }
        if (others > 0) {
            notes.add("Skipped " + Words.count(others, "more row") + " for other causes.");
        }
        return notes;
    }

    private static String note(Cause cause, Tally tally) {
        String subject = cause.column() == null ? "the row" : "the value in column " + Words.quote(cause.column());
        return "Skipped " + Words.count(tally.count, "row") + " where " + subject + " " + cause.problem() + " ("
                + String.join("; ", tally.examples) + (tally.count > EXAMPLES ? "; ..." : "") + ").";
    }
}
