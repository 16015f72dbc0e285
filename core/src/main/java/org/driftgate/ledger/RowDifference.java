package org.driftgate.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.StringJoiner;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowStore;
import org.driftgate.settings.Kinds;

/** Words for how a delivered row differs from the one in the ledger. */
final class RowDifference {
    private static final String WITHOUT_IDS =
            "If these are new rows, add an id column: without one, rows are recognised by their values.";

    private RowDifference() {}

    static String between(RowStore store, int known, RowStore incoming, int row) {
        Layout layout = store.rows().layout();
        if (store.rows().time(known) != incoming.rows().time(row)) {
            return words(
                    "time",
                    Instant.ofEpochMilli(store.rows().time(known)),
                    Instant.ofEpochMilli(incoming.rows().time(row)));
        }
        for (Role role : Role.values()) {
            for (int k = 0; k < layout.width(role); k++) {
                double before = store.rows().value(known, role, k);
                double now = incoming.rows().value(row, role, k);
                if (Merge.differ(before, now)) {
                    return of(Kinds.spelling(role), before, now);
                }
            }
        }
        for (int i = 0; i < layout.segmentColumns().size(); i++) {
            if (!store.segment(known, i).equals(incoming.segment(row, i))) {
                return words(
                        Words.quote(layout.segmentColumns().get(i)),
                        Words.quote(store.segment(known, i)),
                        Words.quote(incoming.segment(row, i)));
            }
        }
        return "the rows around it were added, removed or moved";
    }

    static String of(String role, double before, double now) {
        return words(role, plain(before), plain(now));
    }

    static DriftgateException rewritten(String row, String difference, String otherCause) {
        return new DriftgateException("History was rewritten at " + row + ": " + difference
                + ". The charts have already counted that row, and the state is unchanged. Put the earlier data back,"
                + " or give the gate a new 'name' to chart the corrected data from the start (the old chart is kept). "
                + otherCause);
    }

    static DriftgateException rewrittenWithoutIds(RowStore store, int known, RowStore incoming, int row, String label) {
        String place = "row " + Words.count(row + 1L)
                + (incoming.rows().layout().hasTimes() ? " (in time order)" : "") + " of " + Words.quote(label);
        return rewritten(place, between(store, known, incoming, row), WITHOUT_IDS);
    }

    static DriftgateException missing(RowStore store, int known, String label) {
        Layout layout = store.rows().layout();
        StringJoiner values = new StringJoiner(", ", " (", ")");
        if (layout.hasTimes()) {
            values.add("time " + Instant.ofEpochMilli(store.rows().time(known)));
        }
        for (Role role : Role.values()) {
            double value = layout.width(role) == 1 ? store.rows().value(known, role, 0) : Double.NaN;
            if (Double.isFinite(value)) {
                values.add(Kinds.spelling(role) + " " + plain(value));
            }
        }
        return rewritten(
                "the earlier row " + Words.count(known + 1L) + values.setEmptyValue(""),
                "it is no longer in " + Words.quote(label) + ", though the rows around it are",
                WITHOUT_IDS);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String words(String what, Object before, Object now) {
        return "its " + what + " was " + before + " and is now " + now;
    }
}
