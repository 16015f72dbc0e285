package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.QualitySeries;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.driftgate.settings.Section;

/** Runs the monitor as the gate would. */
record Trial(String settings, Budget budget) {
    static final LimitEngine LIMITS = new LimitEngine(new Workers(1));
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
        return TYPE.plan(Section.parse(settings, TYPE.settings()), layout);
    }

    Finding run(Observations rows) {
        return run(plan(rows.layout()), rows, 0);
    }

    Rate alarms(int runs, IntFunction<Observations> stream) {
        MonitorPlan plan = plan(stream.apply(0).layout());
        return Rate.of(runs, seed -> run(plan, stream.apply(seed), seed).status() == Status.ALARM);
    }

    void assertHolds(int runs, IntFunction<Observations> stream) {
        Rate rate = alarms(runs, stream);
        assertThat(rate.value()).as("%s: %s", this, rate).isLessThanOrEqualTo(rate.ceiling(budget.falseAlarm()));
    }

    private Finding run(MonitorPlan plan, Observations rows, int seed) {
        Monitor monitor = plan.start(new MonitorContext(budget, seed, LIMITS));
        monitor.update(rows);
        return monitor.finding();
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
