package org.driftgate.monitor.score;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.driftgate.base.Draws;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.Curve;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The paper's chart and its dynamic control limits. Each path draws its outcomes from the curve and carries its own
 * error in the curve's coefficients, to first order: the paper's V I⁻¹ U, kept up to date row by row.
 */
final class Bootstrap implements Resumable {
    /** The paper's advice. */
    private static final double CUTS_PER_BATCH = 5;

    private static final int LEAST_PATHS = 1000;
    private static final int MOST_PATHS = 10_000;
    private static final int BLOCK = 2048;

    /** Each path has 2^d CUSUMs. */
    private static final int MOST_COEFFICIENTS = 6;

    /** Below this, the paths would have to follow too many rows before an alarm lets them rest. */
    private static final double LEAST_ALLOWANCE_PER_ROW = 2e-5;

    private final CurveSettings settings;
    private final MonitorContext context;
    private final int paths;
    private final SignedCusums observed;
    private final SignedCusums cusums;
    private final double[][] errors;
    private final double[][] scores;
    private final double[] residuals;
    private double unspent;

    Bootstrap(CurveSettings settings, int batchSize, MonitorContext context) {
        this.settings = settings;
        this.context = context;
        double wanted = CUTS_PER_BATCH / context.budget().between(0, batchSize);
        paths = (int) Math.max(LEAST_PATHS, Math.min(MOST_PATHS, Math.ceil(wanted)));
        observed = new SignedCusums(settings.dimension(), 1);
        cusums = new SignedCusums(settings.dimension(), paths);
        errors = new double[settings.dimension()][paths];
        scores = new double[settings.dimension()][paths];
        residuals = new double[paths];
    }

    /** Whether every batch, for ever, is allowed at least two of the paths. An open-ended budget thins out too far. */
    static boolean canResolve(Budget budget, int batchSize, int dimension) {
        return budget.horizon() != null
                && dimension <= MOST_COEFFICIENTS
                && budget.between(0, 1) >= LEAST_ALLOWANCE_PER_ROW
                && budget.between(0, batchSize) * MOST_PATHS >= 2;
    }

    /** What turns a residual into coordinate k of the score. */
    private double scoreWeight(Batch.Row row, int k) {
        return settings.scale() == CurveSettings.Scale.RISK ? row.predictor(k) / row.variance() : row.predictor(k);
    }

    int paths() {
        return paths;
    }

    void begin(Curve curve) {
        double[][] drawn = curve.drawErrors(paths, Draws.bits(context.seed(), "baseline"));
        Arrays.setAll(errors, k -> drawn[k]);
    }

    /** Takes the observed chart through the batch. */
    double statistic(Batch batch) {
        var score = new double[settings.dimension()][1];
        for (Batch.Row row : batch.rows()) {
            for (int k = 0; k < score.length; k++) {
                score[k][0] += scoreWeight(row, k) * (row.outcome() - row.expected());
            }
        }
        observed.add(score, 0, 1);
        return observed.statistic(0);
    }

    /** Takes the paths through the batch. */
    double limit(Batch batch) {
        long seed = Draws.bits(context.seed(), batch.lastRow());
        context.limits().simulate(paths, BLOCK, seed, (from, to, random) -> {
            for (double[] score : scores) {
                Arrays.fill(score, from, to, 0);
            }
            for (Batch.Row row : batch.rows()) {
                advance(row, from, to, random);
            }
            cusums.add(scores, from, to);
        });
        // The observed chart is one more path, so it tops the r-th highest with probability r / (paths + 1).
        unspent += batch.allowance(context.budget());
        int rank = (int) Math.min(paths / 2.0, unspent * (paths + 1));
        unspent -= rank / (paths + 1.0);
        return cut(rank, new SplittableRandom(Draws.bits(seed, "survivors")));
    }

    private void advance(Batch.Row row, int from, int to, SplittableRandom random) {
        double expected = row.expected();
        long threshold = (long) (expected * 0x1p63);
        for (int path = from; path < to; path++) {
            residuals[path] = (double) (((random.nextLong() >>> 1) - threshold) >>> 63) - expected;
        }
        for (int k = 0; k < errors.length; k++) {
            SignedCusums.addMultiple(residuals, -row.variance() * row.input(k), errors[k], from, to);
        }
        for (int k = 0; k < errors.length; k++) {
            SignedCusums.addMultiple(errors[k], row.gain(k), residuals, from, to);
            SignedCusums.addMultiple(scores[k], scoreWeight(row, k), residuals, from, to);
        }
    }

    /** Gives the statistic of this rank, and replaces the paths down to it with copies of survivors. */
    private double cut(int rank, SplittableRandom random) {
        double[] highest = highest(rank + 1);
        double limit = highest[rank - 1];
        // Paths tied at the limit have not crossed it, and neither would the observed chart.
        double highestSurvivor = highest[rank];
        for (int path = 0; path < paths; path++) {
            if (cusums.statistic(path) > highestSurvivor) {
                int survivor = random.nextInt(paths);
                while (cusums.statistic(survivor) > highestSurvivor) {
                    survivor = random.nextInt(paths);
                }
                cusums.copyPath(survivor, path);
                for (double[] error : errors) {
                    error[path] = error[survivor];
                }
            }
        }
        return limit;
    }

    /** In descending order, by insertion: only a handful are wanted out of thousands. */
    private double[] highest(int count) {
        var highest = new double[count];
        for (int path = 0; path < paths; path++) {
            double value = cusums.statistic(path);
            int at = count - 1;
            if (value > highest[at]) {
                for (; at > 0 && value > highest[at - 1]; at--) {
                    highest[at] = highest[at - 1];
                }
                highest[at] = value;
            }
        }
        return highest;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDouble(unspent);
        observed.save(out);
        cusums.save(out);
        out.writeAll(errors);
    }

    @Override
    public void restore(SnapshotReader in) {
        unspent = in.readDouble();
        observed.restore(in);
        cusums.restore(in);
        in.readInto(errors);
    }
}
