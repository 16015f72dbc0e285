package org.driftgate.limit;

/**
 * What a run of rows can add to a CUSUM while all is well: each row adds its base, and with its probability its jump
 * as well. The sum of the two must be a log-likelihood ratio against that probability.
 */
public final class Increments {
    private final double[] probabilities;
    private final double[] bases;
    private final double[] jumps;
    private final boolean[] closes;

    /** One row for each flag, which says whether the row is the last of its time point. */
    public Increments(boolean[] closes) {
        this.closes = closes;
        probabilities = new double[closes.length];
        bases = new double[closes.length];
        jumps = new double[closes.length];
    }

    /** Sets a row to the log-likelihood ratio for odds that are e<sup>jump</sup> times those of the probability. */
    public void set(int row, double probability, double jump) {
        probabilities[row] = probability;
        jumps[row] = jump;
        bases[row] = jump == 0 ? 0 : -Math.log(1 - probability + probability * Math.exp(jump));
    }

    public int size() {
        return closes.length;
    }

    public boolean closes(int row) {
        return closes[row];
    }

    /** What the row adds, given its outcome. */
    public double observed(int row, boolean event) {
        return bases[row] + (event ? 1 : 0) * jumps[row];
    }

    double probability(int row) {
        return probabilities[row];
    }

    double base(int row) {
        return bases[row];
    }

    double jump(int row) {
        return jumps[row];
    }
}
