package org.driftgate.observation;

import org.driftgate.base.Logistic;

/** A metric that is the mean of one number per row. */
public enum RowMetric {
    ACCURACY(true),
    /** The probability of the predicted class. It needs no outcome. */
    CONFIDENCE(true),
    /** (p - y)^2; for several classes, summed over them. */
    BRIER(false),
    /** Natural logarithm, with probabilities clipped at 1e-6. */
    LOG_LOSS(false),
    MAE(false),
    SQUARED_ERROR(false),
    /** The {@code value} column as it stands. Higher counts as better unless a monitor is told otherwise. */
    VALUE(true);

    private final boolean higherIsBetter;

    RowMetric(boolean higherIsBetter) {
        this.higherIsBetter = higherIsBetter;
    }

    public boolean higherIsBetter() {
        return higherIsBetter;
    }

    public boolean needsOutcome() {
        return this != CONFIDENCE && this != VALUE;
    }

    /** Whether rows with these columns have this metric. */
    public boolean suits(Layout layout) {
        boolean hasInputs =
                switch (this) {
                    case ACCURACY -> layout.isClassification() || layout.has(Role.PREDICTION);
                    case CONFIDENCE, BRIER, LOG_LOSS -> layout.isClassification();
                    case MAE, SQUARED_ERROR -> layout.isRegression();
                    case VALUE -> layout.has(Role.VALUE);
                };
        return hasInputs && (!needsOutcome() || layout.has(Role.OUTCOME));
    }

    public double of(Observation row) {
        return switch (this) {
            case ACCURACY ->
                (row.layout().isClassification() ? row.predictedClass() : row.prediction()) == row.outcome() ? 1 : 0;
            case CONFIDENCE -> row.probabilityOf(row.predictedClass());
            case BRIER -> brier(row);
            case LOG_LOSS -> -Math.log(Logistic.clip(row.probabilityOf((int) row.outcome())));
            case MAE -> Math.abs(row.prediction() - row.outcome());
            case SQUARED_ERROR -> square(row.prediction() - row.outcome());
            case VALUE -> row.get(Role.VALUE);
        };
    }

    private static double brier(Observation row) {
        if (row.layout().has(Role.PROBABILITY)) {
            return square(row.probability() - row.outcome());
        }
        double sum = 0;
        for (int k = 0; k < row.layout().width(Role.PROBABILITIES); k++) {
            sum += square(row.probabilityOf(k) - (k == (int) row.outcome() ? 1 : 0));
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
