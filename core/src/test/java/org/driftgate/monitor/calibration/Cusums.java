package org.driftgate.monitor.calibration;

import java.util.List;
import org.driftgate.base.Workers;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.result.ChartPoint;
import org.driftgate.settings.Section;

/** Runs a calibration CUSUM from its settings. */
final class Cusums {
    /** What the monitor gets of a gate's 5% when it is one of four. */
    static final Budget SHARE = Budget.ever(0.0125);

    private static final LimitEngine ENGINE = new LimitEngine(new Workers(1));

    private Cusums() {}

    static MonitorPlan plan(String settings, Layout layout) {
        var type = new CalibrationCusumType();
        return type.plan(Section.parse(settings, type.settings()), layout);
    }

    static Finding run(String settings, List<Observation> rows) {
        return run(settings, rows, SHARE);
    }

    static Finding run(String settings, List<Observation> rows, Budget budget) {
        Monitor monitor = plan(settings, rows.get(0).layout()).start(new MonitorContext(budget, 1, ENGINE));
        monitor.update(rows);
        return monitor.finding();
    }

    /** The newest value of the first chart. */
    static double statistic(Finding finding) {
        List<ChartPoint> points = finding.charts().get(0).points();
        return points.get(points.size() - 1).value();
    }
}
