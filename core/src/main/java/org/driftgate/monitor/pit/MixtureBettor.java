package org.driftgate.monitor.pit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.driftgate.base.Logistic;
import org.driftgate.limit.Budget;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The average of fixed bets on a shift, a change of spread and a heavier tail. Having learned nothing, it cannot age. */
final class MixtureBettor implements Bettor {
    private static final TailGrid GRID = new TailGrid(11, 2);
    private static final double[] SHIFTS = {0.08, 0.16, 0.32, 0.64, 1.3, 2.6};
    private static final double[] SPREADS = {1.07, 1.18, 1.45, 2.2, 5};
    private static final double[] TAILS = {1.0 / 512, 1.0 / 128, 1.0 / 32};
    private static final double TAIL_GROWTH = 2.5;

    /** By cell of the p-value, then by bet. */
    private static final double[][] PAYOFFS = payoffs(GRID.cells(), GRID::edge);

    /** The same by equal bins. */
    private static final double[][] BIN_PAYOFFS = payoffs(BINS, bin -> (double) bin / BINS);

    private final Budget stakes;
    private final double ceiling;
    private double[] wealth = new double[PAYOFFS[0].length];

    MixtureBettor(Budget budget) {
        stakes = new Budget(1.0 / wealth.length, budget.horizon());
        ceiling = CEILING / budget.falseAlarm();
    }

    /** The distribution functions of the p-value that are bet on. */
    private static List<DoubleUnaryOperator> alternatives() {
        List<DoubleUnaryOperator> alternatives = new ArrayList<>();
        for (double shift : SHIFTS) {
            alternatives.add(onLogitScale(shift, 1));
            alternatives.add(onLogitScale(-shift, 1));
        }
        for (double spread : SPREADS) {
            alternatives.add(onLogitScale(0, spread));
            alternatives.add(onLogitScale(0, 1 / spread));
        }
        for (double tail : TAILS) {
            double moved = (TAIL_GROWTH - 1) * tail;
            DoubleUnaryOperator lower = p -> (1 - moved) * p + moved * Math.min(1, p / tail);
            alternatives.add(lower);
            alternatives.add(p -> 1 - lower.applyAsDouble(1 - p));
        }
        return alternatives;
    }

    private static DoubleUnaryOperator onLogitScale(double shift, double spread) {
        return p -> Logistic.expit((Math.log(p / (1 - p)) - shift) / spread);
    }

    /** A cell pays its probability under the alternative over its width, so every bet is fair. */
    private static double[][] payoffs(int cells, IntToDoubleFunction edge) {
        List<DoubleUnaryOperator> alternatives = alternatives();
        var payoffs = new double[cells][alternatives.size()];
        for (int cell = 0; cell < cells; cell++) {
            double from = edge.applyAsDouble(cell);
            double to = edge.applyAsDouble(cell + 1);
            for (int bet = 0; bet < alternatives.size(); bet++) {
                DoubleUnaryOperator alternative = alternatives.get(bet);
                payoffs[cell][bet] = (alternative.applyAsDouble(to) - alternative.applyAsDouble(from)) / (to - from);
            }
        }
        return payoffs;
    }

    @Override
    public double settle(long row, double pValue) {
        double[] payoffs = PAYOFFS[GRID.cellOf(pValue)];
        double stake = stakes.between(row - 1, row);
        double total = 0;
        for (int bet = 0; bet < wealth.length; bet++) {
            wealth[bet] = (wealth[bet] + stake) * payoffs[bet];
            total += wealth[bet];
        }
        if (total > ceiling) {
            for (int bet = 0; bet < wealth.length; bet++) {
                wealth[bet] *= ceiling / total;
            }
            return ceiling;
        }
        return total;
    }

    /** The average over the bets. Jeffreys' prior charges so much for a mild change that a lucky last few rows win. */
    @Override
    public double logBayesFactor(long[] counts) {
        var logs = new double[wealth.length];
        for (int bin = 0; bin < BINS; bin++) {
            for (int bet = 0; bet < logs.length; bet++) {
                logs[bet] += counts[bin] * Math.log(BIN_PAYOFFS[bin][bet]);
            }
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logs).map(it -> Math.exp(it - largest)).sum() / logs.length);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDoubles(wealth, wealth.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        wealth = in.readDoubles();
    }
}
