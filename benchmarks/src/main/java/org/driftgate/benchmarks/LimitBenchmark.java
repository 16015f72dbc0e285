package org.driftgate.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.limit.Allowance;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.calibration.ChartDesign;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** All the limits of one chart, from the predictions on, at the size of the paper's case study. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class LimitBenchmark {
    static final int ROWS = 10_000;
    static final int PATHS = 100_000;
    static final double RATE = 1e-5;
    static final double DELTA = 2;

    private final double[] predictions = CalibrationStream.uniform(1, ROWS, 0, 1);
    private final boolean[] closes = CalibrationStream.closingEvery(1, ROWS);
    private final ChartDesign design = ChartDesign.of(DELTA, 1);

    @Benchmark
    public double[] exact() {
        return limits(1, engine -> engine.exact(design.cellForRate(), Allowance.perTimePoint(RATE)));
    }

    @Benchmark
    public double[] monteCarloOnOneThread() {
        return monteCarlo(1);
    }

    @Benchmark
    public double[] monteCarloOnTwoThreads() {
        return monteCarlo(2);
    }

    private double[] monteCarlo(int threads) {
        return limits(threads, engine -> engine.monteCarlo(PATHS, 2, Allowance.perTimePoint(RATE)));
    }

    private double[] limits(int threads, Function<LimitEngine, CusumLimits> backEnd) {
        try (var workers = new Workers(threads)) {
            CusumLimits limits = backEnd.apply(new LimitEngine(workers));
            return limits.advance(design.increments(predictions, closes, limits));
        }
    }
}
