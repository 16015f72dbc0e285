package org.driftgate.summary;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.observation.Observation;

/** Finds class outcomes that are no fair stream: all the same, or grouped by class. */
final class OutcomeOrder {
    /** Two groups of ten arise by chance in one order of 90,000. */
    private static final int LEAST_GROUP = 10;

    private OutcomeOrder() {}

    static Optional<String> warning(List<Observation> rows) {
        var seen = new BitSet();
        int previous = -1;
        int run = 0;
        int longestRun = 0;
        for (int i = 0; i < rows.size(); i++) {
            Workers.checkpoint(i);
            int outcome = (int) rows.get(i).outcome();
            if (outcome != previous) {
                if (seen.get(outcome)) {
                    return Optional.empty();
                }
                seen.set(outcome);
                previous = outcome;
                run = 0;
            }
            longestRun = Math.max(longestRun, ++run);
        }
        if (longestRun < LEAST_GROUP) {
            return Optional.empty();
        }
        if (longestRun == rows.size()) {
            return Optional.of("All " + Words.count(rows.size(), "row") + " have the same outcome, so they say nothing"
                    + " about the other classes. Check the outcome column, and whether some outcomes arrive later.");
        }
        return rows.size() - longestRun < LEAST_GROUP
                ? Optional.empty()
                : Optional.of("The rows seem to be sorted by outcome. Monitors take their order for time, and will see"
                        + " a change where the outcome changes. Add a time column, or keep the rows in the order of"
                        + " the predictions.");
    }
}
