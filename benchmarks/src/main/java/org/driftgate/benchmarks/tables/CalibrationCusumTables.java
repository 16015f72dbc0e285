package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.limit.Allowance;
import org.driftgate.limit.Budget;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.calibration.ChartDesign;

/** Tables 1 and 2 of Franck et al. (2025), false alarms under a budget, and what the grid of the exact limits costs in delay. */
public final class CalibrationCusumTables {
    private static final LimitEngine ENGINE = new LimitEngine(new Workers(1));
    private static final double RATE = 0.005;
    private static final int PATHS = 5000;
    private static final int PREDICTION_DRAWS = 20;
    private static final int RUNS_PER_DRAW = 500;

    private static final List<RowCount> ROW_COUNTS = List.of(
            new RowCount("1", 1, 0),
            new RowCount("3", 3, 0),
            new RowCount("1 + Poisson(1)", 1, 1),
            new RowCount("1 + Poisson(3)", 1, 3));

    private CalibrationCusumTables() {}

    public static void main(String[] arguments) {
        MarkdownTable first = startRunLengths("Table 1: run lengths of a calibrated model");
        runLengths(first, 2, 1, true, 233.58, 212.12, 208.97, 209.77);
        runLengths(first, 1, 2, true, 225.27, 207.49, 208.35, 205.38);

        MarkdownTable second = startRunLengths("Table 2: run lengths when the chart's alternative is true");
        runLengths(second, 2, 1, false, 36.77, 19.51, 30.59, 23.23);
        runLengths(second, 1, 2, false, 43.11, 18.01, 22.33, 14.41);
        runLengths(second, 0.5, 1, false, 38.38, 18.73, 25.92, 17.78);
        runLengths(second, 1, 0.5, false, 28.15, 16.30, 19.97, 14.02);

        CalibrationFalseAlarms.print();

        MarkdownTable grid = MarkdownTable.start(
                "Delay under a budget, and what the grid adds to it",
                "Predictions",
                "δ",
                "γ",
                "Mean delay in rows",
                "On a grid 16 times as fine",
                "Added");
        for (double[] alternative : new double[][] {{2, 1}, {0.5, 1}, {1, 2}, {1, 0.5}, {1.3, 1}, {1 / 1.3, 1}}) {
            delays(grid, 0, 1, 2000, alternative[0], alternative[1]);
            delays(grid, 0.4, 0.6, 2000, alternative[0], alternative[1]);
            delays(grid, 0.001, 0.005, 20_000, alternative[0], alternative[1]);
        }
    }

    private static MarkdownTable startRunLengths(String title) {
        return MarkdownTable.start(
                title,
                "δ",
                "γ",
                "Rows per time point",
                "Paper's ARL",
                "Exact ARL",
                "Monte Carlo ARL",
                "Exact SDRL",
                "Exact 10th, 25th, 50th, 75th, 90th");
    }

    private static void runLengths(
            MarkdownTable table, double delta, double gamma, boolean calibrated, double... published) {
        ChartDesign design = ChartDesign.of(delta, gamma);
        for (int i = 0; i < published.length; i++) {
            var exact = new RunLengths();
            var simulated = new RunLengths();
            for (int draw = 0; draw < PREDICTION_DRAWS; draw++) {
                long seed = Draws.bits(draw, delta + " " + gamma + " " + i);
                boolean[] closes = ROW_COUNTS.get(i).closes(seed, calibrated ? 4000 : 800);
                double[] predictions = CalibrationStream.uniform(Draws.bits(seed, "p"), closes.length, 0, 1);
                double[] truth = CalibrationRuns.truth(predictions, calibrated ? closes.length : 0, delta, gamma);
                CusumLimits grid = ENGINE.exact(design.cellForRate(), Allowance.perTimePoint(RATE));
                CusumLimits paths = ENGINE.monteCarlo(PATHS, Draws.bits(seed, "paths"), Allowance.perTimePoint(RATE));
                exact.add(new CalibrationRuns(design, grid, predictions, closes), truth, Draws.bits(seed, "y"));
                simulated.add(new CalibrationRuns(design, paths, predictions, closes), truth, Draws.bits(seed, "y"));
            }
            table.row(
                    Words.number(delta),
                    Words.number(gamma),
                    ROW_COUNTS.get(i).name(),
                    MarkdownTable.fixed(published[i], 1),
                    exact.mean(),
                    simulated.mean(),
                    MarkdownTable.fixed(exact.all.getStandardDeviation(), 1),
                    exact.percentiles());
        }
    }

    /** Both grids see the same outcomes, so the error of their difference is small. */
    private static void delays(MarkdownTable table, double low, double high, int change, double delta, double gamma) {
        ChartDesign design = ChartDesign.of(delta, gamma);
        double[] predictions = CalibrationStream.uniform(1, change + (high < 0.01 ? 800_000 : 80_000), low, high);
        boolean[] closes = CalibrationStream.closingEvery(1, predictions.length);
        double[] truth = CalibrationRuns.truth(predictions, change, delta, gamma);
        Function<Double, CalibrationRuns> onGrid = cell ->
                new CalibrationRuns(design, ENGINE.exact(cell, Allowance.of(Budget.ever(0.001))), predictions, closes);
        CalibrationRuns usual = onGrid.apply(design.cellForBudget());
        CalibrationRuns fine = onGrid.apply(design.cellForBudget() / 16);
        var fineDelays = new SummaryStatistics();
        var added = new SummaryStatistics();
        for (int run = 0; run < 1000; run++) {
            int usualDelay = usual.runLength(truth, run) - change;
            int fineDelay = fine.runLength(truth, run) - change;
            if (usualDelay > 0 && fineDelay > 0) {
                fineDelays.addValue(fineDelay);
                added.addValue(usualDelay - fineDelay);
            }
        }
        double percent = 100 / fineDelays.getMean();
        table.row(
                Words.number(low) + " to " + Words.number(high),
                Words.number(delta),
                Words.number(gamma),
                Words.count(Math.round(fineDelays.getMean() + added.getMean())),
                Words.count(Math.round(fineDelays.getMean())),
                MarkdownTable.fixed(percent * added.getMean(), 1) + "% ± "
                        + MarkdownTable.fixed(percent * standardError(added), 1));
    }

    private static double standardError(SummaryStatistics sample) {
        return sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
    }

    /** A time point has a fixed number of rows, and a Poisson number more. */
    private record RowCount(String name, int fixed, double poissonMean) {
        boolean[] closes(long seed, int timePoints) {
            var ends = new int[timePoints];
            Arrays.fill(ends, fixed);
            if (poissonMean > 0) {
                var poisson = new PoissonDistribution(poissonMean);
                poisson.reseedRandomGenerator(seed);
                Arrays.setAll(ends, i -> fixed + poisson.sample());
            }
            Arrays.parallelPrefix(ends, Integer::sum);
            var closes = new boolean[ends[timePoints - 1]];
            Arrays.stream(ends).forEach(end -> closes[end - 1] = true);
            return closes;
        }
    }

    /** Runs that share predictions are not independent, so the error comes from the means of the draws. */
    private static final class RunLengths {
        private final DescriptiveStatistics all = new DescriptiveStatistics();
        private final SummaryStatistics means = new SummaryStatistics();

        void add(CalibrationRuns runs, double[] truth, long seed) {
            double sum = 0;
            for (int run = 0; run < RUNS_PER_DRAW; run++) {
                int length = runs.runLength(truth, Draws.bits(seed, run));
                all.addValue(length);
                sum += length;
            }
            means.addValue(sum / RUNS_PER_DRAW);
        }

        String mean() {
            return MarkdownTable.fixed(means.getMean(), 1) + " ± " + MarkdownTable.fixed(standardError(means), 1);
        }

        String percentiles() {
            return IntStream.of(10, 25, 50, 75, 90)
                    .mapToObj(percent -> MarkdownTable.fixed(all.getPercentile(percent), 0))
                    .collect(Collectors.joining(", "));
        }
    }
}
