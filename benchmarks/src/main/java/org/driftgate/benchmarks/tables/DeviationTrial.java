package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.deviation.RelevantDeviationType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.settings.Section;

/** Runs {@code relevant-deviation} on seeded streams, as the gate would. */
record DeviationTrial(String settings, Budget budget) {
    private static final LimitEngine LIMITS = new LimitEngine(new Workers(1));
    private static final MonitorType TYPE = new RelevantDeviationType();

    static DeviationTrial ever(double falseAlarm, String settings) {
        return new DeviationTrial(settings, Budget.ever(falseAlarm));
    }

    static DeviationTrial per(long horizon, double falseAlarm, String settings) {
        return new DeviationTrial(settings, new Budget(falseAlarm, horizon));
    }

    /** What is taken from the findings for the seeds 0 to runs - 1. */
    DoubleStream measure(int runs, IntFunction<Observations> stream, ToDoubleFunction<Finding> figure) {
        MonitorPlan plan = TYPE.plan(
                Section.parse(settings, TYPE.settings()), stream.apply(0).layout());
        return IntStream.range(0, runs).parallel().mapToDouble(seed -> {
            Monitor monitor = plan.start(new MonitorContext(budget, Draws.bits(seed, "monitor"), LIMITS));
            monitor.update(stream.apply(seed));
            return figure.applyAsDouble(monitor.finding());
        });
    }

    Rate alarms(int runs, IntFunction<Observations> stream) {
        return new Rate(
                (int) measure(runs, stream, it -> it.alarm() == null ? 0 : 1).sum(), runs);
    }

    static Observations series(double[] values) {
        var rows = new Observations(Layout.of(Role.VALUE));
        Arrays.stream(values).forEach(rows::append);
        return rows;
    }

    static Observations rows(SkewedMetric metric, int count, int stable, double tolerances, long seed) {
        Role prediction = metric.isRegression() ? Role.PREDICTION : Role.PROBABILITY;
        var rows = new Observations(Layout.of(prediction, Role.OUTCOME));
        Stream.of(metric.draw(count, stable, tolerances, seed)).forEach(rows::append);
        return rows;
    }
}
