package org.driftgate.monitor.curve;

import java.util.List;
import java.util.stream.Stream;
import org.driftgate.limit.Budget;

/** Consecutive rows, each with what the curve expected before it saw the outcome. Reused, so keep no reference. */
public final class Batch {
    private final List<Row> rows;
    long lastRow;
    long monitored;
    long firstTime;
    long lastTime;

    Batch(int size, int dimension) {
        rows = Stream.generate(() -> new Row(dimension)).limit(size).toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public long firstRow() {
        return lastRow - rows.size() + 1;
    }

    public long firstTime() {
        return firstTime;
    }

    public long lastRow() {
        return lastRow;
    }

    public long lastTime() {
        return lastTime;
    }

    /** The number of rows between the baseline and this batch. */
    public long monitoredBefore() {
        return monitored - rows.size();
    }

    /** What the budget allows for this batch. Its schedule starts where the baseline ends. */
    public double allowance(Budget budget) {
        return budget.between(monitoredBefore(), monitored);
    }

    /** Each vector has the intercept's entry first, then that of logit p, then the covariates'. */
    public static final class Row {
        final double[] standardised;
        final double[] input;
        final double[] gain;
        double logit;
        double expected;
        double outcome;

        Row(int dimension) {
            standardised = new double[dimension];
            input = new double[dimension];
            gain = new double[dimension];
        }

        /** The paper's Z, on which a shift acts. Covariates are standardised, so that their units do not matter. */
        public double predictor(int k) {
            return k == 1 ? logit : standardised[k];
        }

        /** Z in standard deviations from its mean over the rows so far. */
        public double standardised(int k) {
            return standardised[k];
        }

        /** Z in the fixed units of the curve's coefficients. */
        public double input(int k) {
            return input[k];
        }

        /** How far a residual of 1 moves a coefficient. */
        public double gain(int k) {
            return gain[k];
        }

        /** The probability of the outcome 1, from earlier rows only. */
        public double expected() {
            return expected;
        }

        public double variance() {
            return expected * (1 - expected);
        }

        public double outcome() {
            return outcome;
        }
    }
}
