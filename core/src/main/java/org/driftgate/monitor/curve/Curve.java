package org.driftgate.monitor.curve;

import java.util.SplittableRandom;
import org.driftgate.base.Logistic;
import org.driftgate.monitor.Finding;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The calibration curve expit(θ·Z) with the covariance of θ. Each row takes one Newton step, which tracks the
 * maximum-likelihood fit to all rows in constant time. A known curve has no covariance, and so never moves.
 */
public final class Curve implements Resumable {
    /** Where a row's log odds have a larger variance than this, one Newton step may overshoot. */
    private static final double HIGH_LEVERAGE = 0.5;

    private static final int BISECTIONS = 80;

    private final Standardiser units;
    private double[] coefficients;
    private final double[][] covariance;

    /** Perfect calibration, known for certain. */
    Curve(int dimension) {
        this(new Standardiser(dimension), new double[dimension], new double[dimension][dimension]);
        coefficients[1] = 1;
    }

    Curve(Standardiser units, double[] coefficients, double[][] covariance) {
        this.units = units;
        this.coefficients = coefficients;
        this.covariance = covariance;
    }

    public double coefficient(int k) {
        return coefficients[k];
    }

    /** Draws from the normal distribution of the estimate's error, by coefficient and then by draw. */
    public double[][] drawErrors(int draws, long seed) {
        double[][] root = choleskyRoot();
        var errors = new double[root.length][draws];
        var random = new SplittableRandom(seed);
        for (int draw = 0; draw < draws; draw++) {
            for (int j = 0; j < root.length; j++) {
                double normal = random.nextGaussian();
                for (int k = j; k < root.length; k++) {
                    errors[k][draw] += root[k][j] * normal;
                }
            }
        }
        return errors;
    }

    /** Commons Math refuses a singular matrix, and a known curve's is zero. */
    private double[][] choleskyRoot() {
        var root = new double[covariance.length][covariance.length];
        for (int k = 0; k < root.length; k++) {
            for (int j = 0; j < k; j++) {
                root[k][j] = root[j][j] > 0 ? (covariance[k][j] - dot(root[k], root[j])) / root[j][j] : 0;
            }
            root[k][k] = Math.sqrt(Math.max(0, covariance[k][k] - dot(root[k], root[k])));
        }
        return root;
    }

    /** Notes in {@code row} what it expects of a held row, and then learns from the outcome. */
    void predictAndLearn(HeldRows held, int index, Batch.Row row) {
        units.apply(held, index, row.input);
        row.logit = held.value(index, 1);
        row.outcome = held.outcome(index);
        double logOdds = dot(coefficients, row.input);
        double fitted = Logistic.clip(Logistic.expit(logOdds));
        double[] direction = row.gain;
        for (int k = 0; k < direction.length; k++) {
            direction[k] = dot(covariance[k], row.input);
        }
        double leverage = Math.max(0, dot(direction, row.input));
        row.expected = leverage == 0 ? fitted : averagedOverError(logOdds, fitted, leverage);

        double step = (row.outcome - fitted) / (1 + fitted * (1 - fitted) * leverage);
        if (leverage > HIGH_LEVERAGE) {
            step = residualAfterFitting(logOdds, leverage, row.outcome);
            fitted = Logistic.clip(row.outcome - step);
        }
        double variance = fitted * (1 - fitted);
        double damping = 1 / (1 + variance * leverage);
        for (int k = 0; k < direction.length; k++) {
            coefficients[k] += step * direction[k];
            for (int j = 0; j < direction.length; j++) {
                covariance[k][j] -= variance * damping * (direction[k] * direction[j]);
            }
        }
        for (int k = 0; k < direction.length; k++) {
            row.gain[k] = damping * direction[k];
        }
    }

    /**
     * The mean of the probability, to first order, when its log odds have this variance. The plain estimate is too
     * extreme, and the risk scale, which divides by it, would pay for that with false alarms.
     */
    private static double averagedOverError(double logOdds, double fitted, double variance) {
        double curvature = Math.abs(logOdds) < 1e-3 ? 0.5 : (2 * fitted - 1) / logOdds;
        return Logistic.clip(Logistic.expit(logOdds / Math.sqrt(1 + variance * curvature)));
    }

    /** Solves r = y - expit(logOdds + leverage × r). */
    private static double residualAfterFitting(double logOdds, double leverage, double outcome) {
        double low = outcome - 1;
        double high = outcome;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (middle > outcome - Logistic.expit(logOdds + leverage * middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    /** Adds δ and γ of logit g = ln δ + γ logit p, with the covariates at their baseline means. */
    void describe(Finding.Builder finding) {
        if (units.varies(1)) {
            double gamma = coefficients[1] / units.deviation(1);
            finding.figure("delta", Math.exp(coefficients[0] - gamma * units.mean(1)))
                    .figure("gamma", gamma);
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    @Override
    public void save(SnapshotWriter out) {
        units.save(out);
        out.writeDoubles(coefficients, coefficients.length);
        out.writeAll(covariance);
    }

    @Override
    public void restore(SnapshotReader in) {
        units.restore(in);
        coefficients = in.readDoubles();
        in.readInto(covariance);
    }
}
