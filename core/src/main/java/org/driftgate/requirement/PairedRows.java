package org.driftgate.requirement;

import java.util.List;
import org.driftgate.observation.Observation;
import org.driftgate.summary.Rows;

/** The same cases as two models predicted them, in the same order and with their outcomes. */
public record PairedRows(List<Observation> challenger, List<Observation> champion) {
    public PairedRows {
        if (challenger.size() != champion.size()) {
            throw new IllegalArgumentException(
                    "Paired rows must be equally many, not " + challenger.size() + " and " + champion.size());
        }
    }

    PairedRows untreated() {
        if (!Rows.hasTreatment(challenger) && !Rows.hasTreatment(champion)) {
            return this;
        }
        int[] kept = Rows.indexes(
                challenger.size(),
                i -> !challenger.get(i).isTreated() && !champion.get(i).isTreated());
        return new PairedRows(Rows.select(challenger, kept), Rows.select(champion, kept));
    }
}
