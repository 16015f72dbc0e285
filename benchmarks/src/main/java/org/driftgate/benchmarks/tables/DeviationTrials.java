package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.deviation.RelevantDeviationType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** Trials of {@code relevant-deviation}, and the streams for them. */
final class DeviationTrials {
    private static final MonitorType TYPE = new RelevantDeviationType();

    private DeviationTrials() {}

    static MonitorTrial ever(double falseAlarm, String settings) {
        return new MonitorTrial(TYPE, settings, Budget.ever(falseAlarm));
    }

    static MonitorTrial per(long horizon, double falseAlarm, String settings) {
        return new MonitorTrial(TYPE, settings, new Budget(falseAlarm, horizon));
    }

    static Observations series(double[] values) {
        var rows = new Observations(Layout.of(Role.VALUE));
        Arrays.stream(values).forEach(rows::append);
        return rows;
    }

    static Observations rows(SkewedMetric metric, int count, int stable, double tolerances, long seed) {
        Role prediction = metric.isRegression() ? Role.PREDICTION : Role.PROBABILITY;
        return MonitorTrial.rows(Layout.of(prediction, Role.OUTCOME), metric.draw(count, stable, tolerances, seed));
    }
}
