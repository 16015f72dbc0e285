package org.driftgate.monitor.calibration;

import java.util.List;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.Monitors;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.result.ChartPoint;

/** Runs a calibration CUSUM from its settings. */
final class Cusums {
    /** What the monitor gets of a gate's 5% when it is one of four. */
    static final Budget SHARE = Budget.ever(0.0125);

    private Cusums() {}

    static MonitorPlan plan(String settings, Layout layout) {
        return Monitors.plan(new CalibrationCusumType(), settings, layout);
    }

    static Finding run(String settings, List<Observation> rows) {
        return run(settings, rows, SHARE);
    }

    static Finding run(String settings, List<Observation> rows, Budget budget) {
        return Monitors.run(plan(settings, rows.get(0).layout()), budget, 1, rows);
    }

    /** The newest value of the first chart. */
    static double statistic(Finding finding) {
        List<ChartPoint> points = finding.charts().get(0).points();
        return points.get(points.size() - 1).value();
    }
}
