package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.result.Mark;
import org.driftgate.settings.Section;

/** A monitor with its settings and budget, to be run on many seeded streams. */
record MonitorTrial(MonitorType type, String settings, Budget budget) {
    private static final LimitEngine ONE_THREAD = new LimitEngine(new Workers(1));

    static Observations rows(Layout layout, double[][] table) {
        var rows = new Observations(layout);
        Arrays.stream(table).forEach(rows::append);
        return rows;
    }

    Rate alarms(int runs, IntFunction<Observations> stream) {
        IntFunction<Finding> findings = findings(stream);
        return Rate.of(runs, seed -> findings.apply(seed).alarm() != null);
    }

    Delays delays(int runs, long stableRows, IntFunction<Observations> stream) {
        IntFunction<Finding> findings = findings(stream);
        return Delays.of(runs, stableRows, seed -> {
            Mark alarm = findings.apply(seed).alarm();
            return alarm == null ? 0 : alarm.row();
        });
    }

    /** What is taken from the findings for the seeds 0 to runs - 1. */
    DoubleStream measure(int runs, IntFunction<Observations> stream, ToDoubleFunction<Finding> figure) {
        return IntStream.range(0, runs).parallel().mapToObj(findings(stream)).mapToDouble(figure);
    }

    /** The finding on each seed's stream. */
    private IntFunction<Finding> findings(IntFunction<Observations> stream) {
        MonitorPlan plan = type.plan(
                Section.parse(settings, type.settings()), stream.apply(0).layout());
        return seed -> {
            Monitor monitor = plan.start(new MonitorContext(budget, Draws.bits(seed, "monitor"), ONE_THREAD));
            monitor.update(stream.apply(seed).stream().filter(plan::uses).toList());
            return monitor.finding();
        };
    }
}
