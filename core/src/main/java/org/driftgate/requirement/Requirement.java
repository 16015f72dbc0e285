package org.driftgate.requirement;

import java.util.List;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.result.RequirementResult;
import org.jspecify.annotations.Nullable;

/** One entry of a gate file's {@code requirements}. It keeps no state, and the order of the rows does not matter. */
public interface Requirement {
    /** Whether it compares the model with the champion. */
    boolean needsChampion();

    /** False for a lone bound that worse models meet more easily, like a least error. */
    default boolean limitsHarm() {
        return true;
    }

    /** Throws an error that names the line in the gate file if these columns cannot decide it. */
    void check(Layout layout);

    /**
     * Judges all rows so far. Treated rows are left out.
     *
     * @param paired the rows that both models predicted, or null where there is no champion yet
     */
    RequirementResult judge(List<Observation> rows, @Nullable PairedRows paired);
}
