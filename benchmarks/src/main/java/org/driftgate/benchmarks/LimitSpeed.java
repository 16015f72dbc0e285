package org.driftgate.benchmarks;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.tables.MarkdownTable;
import org.driftgate.fixtures.PythonEnvironment;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times {@link LimitBenchmark} and the paper's algorithm in NumPy, one after the other, and prints the ratios. */
final class LimitSpeed {
    private static final PythonEnvironment NUMPY = PythonEnvironment.of("numpy", "numpy==2.4.6");

    private LimitSpeed() {}

    static void run() throws RunnerException {
        System.err.println("Timing NumPy, then the limit engine. This takes about a minute.");
        // The baseline makes no BLAS call, so the OPENBLAS variables do not bear on it.
        String[] printed = NUMPY.run(
                        Benchmarks.file("benchmarks/src/main/python/paper_limits.py"),
                        String.valueOf(LimitBenchmark.ROWS),
                        String.valueOf(LimitBenchmark.PATHS),
                        String.valueOf(LimitBenchmark.RATE),
                        String.valueOf(LimitBenchmark.DELTA))
                .strip()
                .split(" ", -1);
        double numpy = Double.parseDouble(printed[0]);
        double exact = seconds("exact");
        double oneThread = seconds("monteCarloOnOneThread");
        double twoThreads = seconds("monteCarloOnTwoThreads");

        var work = new LimitBenchmark();
        MarkdownTable table = MarkdownTable.start(
                "Limits for " + Words.count(LimitBenchmark.ROWS, "row") + " at α = " + Words.number(LimitBenchmark.RATE)
                        + ", with " + Words.count(LimitBenchmark.PATHS, "path") + " where simulated",
                "Method",
                "Seconds",
                "Times as fast as NumPy",
                "Mean limit of the second half");
        row(table, "The paper's algorithm in NumPy", numpy, numpy, Double.parseDouble(printed[1]));
        row(table, "Exact", exact, numpy, meanOfSecondHalf(work.exact()));
        row(table, "Monte Carlo, one thread", oneThread, numpy, meanOfSecondHalf(work.monteCarloOnOneThread()));
        row(table, "Monte Carlo, two threads", twoThreads, numpy, meanOfSecondHalf(work.monteCarloOnTwoThreads()));
        System.out.println("\nTwo threads are " + Words.number(oneThread / twoThreads) + " times as fast as one.");
    }

    private static double seconds(String method) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Pattern.quote(LimitBenchmark.class.getName() + "." + method) + "$")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    private static void row(MarkdownTable table, String method, double seconds, double baseline, double limit) {
        table.row(method, Words.number(seconds), Words.number(baseline / seconds), MarkdownTable.fixed(limit, 2));
    }

    private static double meanOfSecondHalf(double[] limits) {
        return Arrays.stream(limits, limits.length / 2, limits.length).average().orElseThrow();
    }
}
