package org.driftgate.result;

import java.util.List;
import java.util.Map;
import org.driftgate.base.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One monitor on one segment.
 *
 * @param segment null for all rows together, else like {@code region=EU}
 * @param summary a plain sentence: what was found, or what is missing
 * @param warnOnly whether an alarm gives WARN rather than FAIL
 * @param falseAlarm this entry's share of the budget; 1 for a rule that does not keep to a budget
 * @param horizon the number of rows that this share is for; null means for ever
 * @param guarantee a plain sentence: what is promised about false alarms, and on which assumption
 * @param rowsNeeded roughly how many more rows an INCONCLUSIVE entry needs, if more rows would help
 * @param changepoint the estimated first row after the change
 * @param figures named numbers that are particular to the monitor's type
 * @param warnings reasons to doubt the guarantee on these data
 */
public record MonitorResult(
        String name,
        String type,
        @Nullable String segment,
        Status status,
        String summary,
        boolean warnOnly,
        double falseAlarm,
        @Nullable Long horizon,
        String guarantee,
        long rows,
        @Nullable Long rowsNeeded,
        @Nullable Mark alarm,
        @Nullable Mark changepoint,
        Map<String, Double> figures,
        List<String> warnings,
        List<Chart> charts,
        List<Histogram> histograms) {

    /** Like {@code pit} or {@code pit [region=EU]}. */
    public String label() {
        return label(name, segment);
    }

    public static String label(String name, @Nullable String segment) {
        return segment == null ? name : name + " [" + segment + "]";
    }

    @Internal
    public MonitorResult withoutCharts() {
        return new MonitorResult(
                name,
                type,
                segment,
                status,
                summary,
                warnOnly,
                falseAlarm,
                horizon,
                guarantee,
                rows,
                rowsNeeded,
                alarm,
                changepoint,
                figures,
                warnings,
                List.of(),
                List.of());
    }
}
