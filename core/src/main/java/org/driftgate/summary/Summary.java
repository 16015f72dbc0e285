package org.driftgate.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.driftgate.base.Words;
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
        Ranking ranking = Ranking.NONE;
        if (layout.isClassification() && layout.has(Role.OUTCOME) && !untreated.isEmpty()) {
            ranking = Ranking.of(untreated, layout);
            OutcomeOrder.warning(untreated).ifPresent(warnings::add);
            ranking.note(layout).ifPresent(notes::add);
        }
        return new Summary(
                Metrics.of(rows, untreated, layout, ranking.auc()),
                ranking.calibration(),
                ranking.reliability(),
                List.copyOf(warnings),
                List.copyOf(notes));
    }

    /** The figures that need the probabilities sorted. */
    private record Ranking(OptionalDouble auc, @Nullable Calibration calibration, List<ReliabilityBin> reliability) {
        static final Ranking NONE = new Ranking(OptionalDouble.empty(), null, List.of());

        static Ranking of(List<Observation> rows, Layout layout) {
            Event event = Event.calibrated(layout);
            OptionalDouble auc = event != Event.POSITIVE && Event.hasTwoClasses(layout)
                    ? new RankedScores(rows, Event.POSITIVE).auc()
                    : OptionalDouble.empty();
            var scores = new RankedScores(rows, event);
            return new Ranking(
                    event == Event.POSITIVE ? scores.auc() : auc,
                    LloFit.of(scores).map(LloFit::toCalibration).orElse(null),
                    Reliability.of(scores));
        }

        Optional<String> note(Layout layout) {
            if (calibration == null) {
                return Optional.of("There is no calibration fit: " + LloFit.NEEDS + ".");
            }
            return Event.calibrated(layout) == Event.TOP_LABEL
                    ? Optional.of("The calibration fit and the reliability diagram are of the top label: how often the"
                            + " class with the highest probability is the outcome.")
                    : Optional.empty();
        }
    }
}
