package org.driftgate.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One requirement, judged with bounds that stay valid under repeated looks.
 *
 * @param name what is required, like "accuracy at least 0.9"
 * @param summary a plain sentence with the finding
 * @param rowsNeeded roughly how many more rows would decide it
 * @param quantities what was estimated: one metric, or δ and γ
 */
public record RequirementResult(
        String name,
        Decision status,
        String summary,
        double confidence,
        long rows,
        @Nullable Long rowsNeeded,
        List<Quantity> quantities) {

    /** SKIPPED is a comparison with a champion that does not exist yet; the other requirements then decide. */
    public enum Decision {
        MET,
        MISSED,
        UNDECIDED,
        SKIPPED
    }

    /** An estimate and its interval, beside the range that the requirement allows. */
    public record Quantity(String name, @Nullable Double estimate, Interval interval, Interval allowed) {}
}
