package org.driftgate.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.driftgate.base.Words;
import org.driftgate.observation.Event;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.result.Calibration;
import org.driftgate.result.ReliabilityBin;
import org.jspecify.annotations.Nullable;

/**
 * What all the rows say when taken together. Every number is finite.
 *
 * @param calibration of the top label for a multiclass model; null where the fit does not exist
 */
public record Summary(
        Map<String, Double> metrics,
        @Nullable Calibration calibration,
        List<ReliabilityBin> reliability,
        List<String> warnings,
        List<String> notes) {

    /** The rows are valid, in the order of the charts, and have outcomes if the layout has that role. */
    public static Summary of(List<Observation> rows, Layout layout) {
        List<Observation> untreated = layout.has(Role.OUTCOME) ? Rows.untreated(rows) : rows;
        List<String> warnings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (untreated.size() < rows.size()) {
            notes.add("Figures that rest on outcomes leave out "
                    + Words.count(rows.size() - untreated.size(), "treated row")
                    + ", because treatment may have changed the outcome.");
        }
        if (layout.isClassification()) {
            var checks = new ProbabilityChecks(rows, layout);
            warnings.addAll(checks.warnings());
            notes.addAll(checks.notes());
        }
        SerialDependence.warning(untreated, layout).ifPresent(warnings::add);
        if (!layout.isClassification() || !layout.has(Role.OUTCOME) || untreated.isEmpty()) {
            return new Summary(
                    Metrics.of(rows, untreated, layout, null),
                    null,
                    List.of(),
                    List.copyOf(warnings),
                    List.copyOf(notes));
        }
        OutcomeOrder.warning(untreated).ifPresent(warnings::add);

        // Two classes need a second ranking for their AUC. It comes first, so that only one is in memory at a time.
        Event event = Event.calibrated(layout);
        Map<String, Double> metrics = event.equals(Event.TOP_LABEL) ? Metrics.of(rows, layout) : null;
        var scores = new RankedScores(untreated, event);
        Calibration calibration = LloFit.of(scores).map(LloFit::toCalibration).orElse(null);
        if (calibration == null) {
            notes.add("There is no calibration fit: " + LloFit.NEEDS + ".");
        } else if (event.equals(Event.TOP_LABEL)) {
            notes.add("The calibration fit and the reliability diagram are of the top label: how often the class with"
                    + " the highest probability is the outcome.");
        }
        return new Summary(
                metrics == null ? Metrics.of(rows, untreated, layout, scores) : metrics,
                calibration,
                Reliability.of(scores),
                List.copyOf(warnings),
                List.copyOf(notes));
    }
}
