package org.driftgate.monitor;

import java.util.List;
import org.driftgate.base.Workers;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.settings.Section;

/** Plans and runs a monitor as the gate would, on one thread. */
public final class Monitors {
    public static final LimitEngine ONE_THREAD = new LimitEngine(new Workers(1));

    private Monitors() {}

    public static MonitorPlan plan(MonitorType type, String settings, Layout layout) {
        return type.plan(Section.parse(settings, type.settings()), layout);
    }

    public static Monitor start(MonitorPlan plan, Budget budget, long seed) {
        return plan.start(new MonitorContext(budget, seed, ONE_THREAD));
    }

    /** The finding on those of the rows that the plan uses. */
    public static Finding run(MonitorPlan plan, Budget budget, long seed, List<Observation> rows) {
        Monitor monitor = start(plan, budget, seed);
        monitor.update(rows.stream().filter(plan::uses).toList());
        return monitor.finding();
    }

    /** 0 without an alarm. */
    public static long alarmRow(Finding finding) {
        return finding.alarm() == null ? 0 : finding.alarm().row();
    }
}
