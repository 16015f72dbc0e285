package org.driftgate.monitor.pit;

import java.util.Optional;
import org.driftgate.base.Logistic;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;

/** Where an outcome lies in its predictive distribution: uniform on [0, 1] if the model is calibrated. */
enum PitSource {
    COLUMN,
    BINARY,
    MULTICLASS,
    NORMAL,
    ENSEMBLE;

    static Optional<PitSource> of(Layout layout) {
        if (layout.has(Role.PIT)) {
            return Optional.of(COLUMN);
        }
        if (layout.isClassification()) {
            return Optional.of(layout.has(Role.PROBABILITY) ? BINARY : MULTICLASS);
        }
        if (layout.has(Role.PREDICTION) && layout.has(Role.STDDEV)) {
            return Optional.of(NORMAL);
        }
        return layout.has(Role.MEMBERS) ? Optional.of(ENSEMBLE) : Optional.empty();
    }

    /** The row's PIT. The uniform draw spreads it over the probability of the outcome itself. */
    double pit(Observation row, double draw) {
        return switch (this) {
            case COLUMN -> row.get(Role.PIT);
            case BINARY -> binary(row.probability(), row.outcome(), draw);
            case MULTICLASS -> multiclass(row, draw);
            case NORMAL -> normal((row.outcome() - row.prediction()) / row.get(Role.STDDEV), draw);
            case ENSEMBLE -> ensemble(row, draw);
        };
    }

    /** Without a branch on the outcome, which no processor can predict. */
    private static double binary(double probability, double outcome, double draw) {
        return outcome * (1 - probability + draw * probability) + (1 - outcome) * draw * (1 - probability);
    }

    private static double multiclass(Observation row, double draw) {
        int outcome = (int) row.outcome();
        double below = 0;
        for (int k = 0; k < outcome; k++) {
            below += row.get(Role.PROBABILITIES, k);
        }
        return below + draw * row.get(Role.PROBABILITIES, outcome);
    }

    /**
     * The normal distribution function to within 0.0002, for one exponential. It is increasing, so the ranks are
     * those of the exact function. An exact hit by a prediction without spread is 0/0, and a tie.
     */
    private static double normal(double z, double draw) {
        return Double.isNaN(z) ? draw : Logistic.expit(z * (1.5976 + 0.070566 * z * z));
    }

    /** The outcome's rank among the members, with ties (dry days, say) broken at random. */
    private static double ensemble(Observation row, double draw) {
        int members = row.layout().width(Role.MEMBERS);
        double outcome = row.outcome();
        int below = 0;
        int equal = 1;
        for (int k = 0; k < members; k++) {
            double member = row.get(Role.MEMBERS, k);
            below += member < outcome ? 1 : 0;
            equal += member == outcome ? 1 : 0;
        }
        return (below + draw * equal) / (members + 1);
    }
}
