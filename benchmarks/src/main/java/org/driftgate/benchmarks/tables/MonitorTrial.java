package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.function.IntFunction;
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

    Finding run(Observations rows, long seed) {
        MonitorPlan plan = type.plan(Section.parse(settings, type.settings()), rows.layout());
        Monitor monitor = plan.start(new MonitorContext(budget, Draws.bits(seed, "monitor"), ONE_THREAD));
        monitor.update(rows.stream().filter(plan::uses).toList());
        return monitor.finding();
    }

    Rate alarms(int runs, IntFunction<Observations> stream) {
        return Rate.of(runs, seed -> run(stream.apply(seed), seed).alarm() != null);
    }

    Delays delays(int runs, long stableRows, IntFunction<Observations> stream) {
        return Delays.of(runs, stableRows, seed -> {
            Mark alarm = run(stream.apply(seed), seed).alarm();
            return alarm == null ? 0 : alarm.row();
        });
    }
}
