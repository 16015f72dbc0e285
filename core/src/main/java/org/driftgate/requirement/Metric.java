package org.driftgate.requirement;

import java.util.Optional;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;

/** The metrics that a requirement can name. */
enum Metric {
    ACCURACY("accuracy"),
    AUC("AUC"),
    BRIER("Brier score"),
    LOG_LOSS("log loss"),
    MAE("MAE"),
    RMSE("RMSE");

    private final String label;

    Metric(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean higherIsBetter() {
        return this == ACCURACY || this == AUC;
    }

    /** The columns that it needs and the layout lacks, in words. */
    Optional<String> missingFrom(Layout layout) {
        if (!layout.has(Role.OUTCOME)) {
            return Optional.of("an outcome column");
        }
        return switch (this) {
            case ACCURACY -> unless(RowMetric.ACCURACY.suits(layout), "probabilities or a column of predicted labels");
            case AUC -> unless(layout.hasTwoClasses(), "the probabilities of a model with two classes");
            case BRIER, LOG_LOSS -> unless(layout.isClassification(), "probabilities");
            case MAE, RMSE -> unless(layout.isRegression(), "a regression's prediction column, and no probabilities");
        };
    }

    private static Optional<String> unless(boolean isPresent, String columns) {
        return isPresent ? Optional.empty() : Optional.of(columns);
    }
}
