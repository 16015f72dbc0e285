package org.driftgate.monitor.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.driftgate.base.Logistic;
import org.driftgate.base.Workers;

/** Logistic regression of the baseline's outcomes on its standardised predictors, by Newton's method. */
final class BaselineFit {
    /**
     * A ridge worth less than one row. It keeps a constant or duplicated predictor from making the fit singular, which
     * is common in a segment.
     */
    private static final double RIDGE = 0.1;

    private static final int MOST_STEPS = 50;
    private static final double CONVERGED = 1e-10;

    private BaselineFit() {}

    /** Empty where the predictors separate the outcomes, for then the likelihood has no maximum. */
    static Optional<Curve> of(HeldRows rows) {
        int dimension = rows.dimension();
        var units = new Standardiser(dimension);
        for (int row = 0; row < rows.size(); row++) {
            units.add(rows, row);
        }
        var coefficients = new double[dimension];
        for (int i = 0; i < MOST_STEPS; i++) {
            Workers.stopIfInterrupted();
            var gradient = new double[dimension];
            DecompositionSolver solver =
                    new CholeskyDecomposition(information(rows, units, coefficients, gradient)).getSolver();
            double[] step = solver.solve(MatrixUtils.createRealVector(gradient)).toArray();
            Arrays.setAll(coefficients, k -> coefficients[k] + step[k]);
            if (Curve.dot(step, gradient) < CONVERGED) {
                RealMatrix inverse = solver.getInverse();
                double[][] symmetric =
                        inverse.add(inverse.transpose()).scalarMultiply(0.5).getData();
                return separates(rows, units, coefficients)
                        ? Optional.empty()
                        : Optional.of(new Curve(units, coefficients, symmetric));
            }
        }
        return Optional.empty();
    }

    /** Also fills in the gradient of the penalised log likelihood. */
    private static RealMatrix information(HeldRows rows, Standardiser units, double[] coefficients, double[] gradient) {
        int dimension = coefficients.length;
        var information = new double[dimension][dimension];
        var input = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            information[k][k] = RIDGE;
            gradient[k] = -RIDGE * coefficients[k];
        }
        for (int row = 0; row < rows.size(); row++) {
            units.apply(rows, row, input);
            double expected = Logistic.expit(Curve.dot(coefficients, input));
            for (int k = 0; k < dimension; k++) {
                gradient[k] += input[k] * (rows.outcome(row) - expected);
                for (int j = 0; j < dimension; j++) {
                    information[k][j] += expected * (1 - expected) * (input[k] * input[j]);
                }
            }
        }
        return MatrixUtils.createRealMatrix(information);
    }

    private static boolean separates(HeldRows rows, Standardiser units, double[] coefficients) {
        var input = new double[coefficients.length];
        List<ToDoubleFunction<double[]>> rules = new ArrayList<>();
        rules.add(it -> Curve.dot(coefficients, it));
        // The ridge can tilt the fit a little off a boundary that one predictor draws alone.
        IntStream.range(1, input.length).forEach(k -> rules.add(it -> Math.signum(coefficients[k]) * it[k]));
        for (ToDoubleFunction<double[]> rule : rules) {
            double lowestEvent = Double.POSITIVE_INFINITY;
            double highestOther = Double.NEGATIVE_INFINITY;
            for (int row = 0; row < rows.size(); row++) {
                units.apply(rows, row, input);
                if (rows.outcome(row) == 1) {
                    lowestEvent = Math.min(lowestEvent, rule.applyAsDouble(input));
                } else {
                    highestOther = Math.max(highestOther, rule.applyAsDouble(input));
                }
            }
            if (lowestEvent > highestOther) {
                return true;
            }
        }
        return false;
    }
}
