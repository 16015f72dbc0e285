package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.driftgate.fixtures.QualitySeries;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.Monitors;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;

/** Runs the monitor as the gate would. */
record Trial(String settings, Budget budget) {
    static final RelevantDeviationType TYPE = new RelevantDeviationType();

    static Trial of(String settings) {
        return new Trial(settings, Budget.ever(0.05));
    }

    Trial per(long horizon) {
        return new Trial(settings, new Budget(budget.falseAlarm(), horizon));
    }

    Trial at(double falseAlarm) {
        return new Trial(settings, new Budget(falseAlarm, budget.horizon()));
    }

    MonitorPlan plan(Layout layout) {
        return Monitors.plan(TYPE, settings, layout);
    }

    Finding run(Observations rows) {
        return Monitors.run(plan(rows.layout()), budget, 0, rows);
    }

    Rate alarms(int runs, IntFunction<Observations> stream) {
        MonitorPlan plan = plan(stream.apply(0).layout());
        return Rate.of(
                runs,
                seed -> Monitors.run(plan, budget, seed, stream.apply(seed)).status() == Status.ALARM);
    }

    void assertHolds(int runs, IntFunction<Observations> stream) {
        Rate rate = alarms(runs, stream);
        assertThat(rate.value()).as("%s: %s", this, rate).isLessThanOrEqualTo(rate.ceiling(budget.falseAlarm()));
    }

    static Observations series(double... values) {
        var rows = new Observations(Layout.of(Role.VALUE));
        Arrays.stream(values).forEach(rows::append);
        return rows;
    }

    static Observations rows(SkewedMetric metric, int count, int stable, double tolerances, long seed) {
        var rows =
                new Observations(Layout.of(metric.isRegression() ? Role.PREDICTION : Role.PROBABILITY, Role.OUTCOME));
        Stream.of(metric.draw(count, stable, tolerances, seed)).forEach(rows::append);
        return rows;
    }

    /** Noise with a standard deviation of 0.05 around 0.9, which moves by the shift after the stable points. */
    static Observations step(int count, int stable, double shift, long seed) {
        double[] values = QualitySeries.Noise.IID.draw(count, seed);
        Arrays.setAll(values, i -> values[i] + 0.9 + (i < stable ? 0 : shift));
        return series(values);
    }
}
