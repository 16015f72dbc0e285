package org.driftgate.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.benchmarks.tables.MarkdownTable;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.bayes.BayesianChangepointType;
import org.driftgate.monitor.calibration.CalibrationCusumType;
import org.driftgate.monitor.deviation.RelevantDeviationType;
import org.driftgate.monitor.pit.PitType;
import org.driftgate.monitor.score.ScoreCusumType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.driftgate.settings.Section;

/** Each monitor alone on a calibrated stream, beside itself on a tenth of the rows. Linear time gives a ratio of 10. */
final class MonitorScaling {
    private static final int ROWS = 1_000_000;
    private static final int REPEATS = 3;

    /** A small segment's share, at which a false alarm will hardly cut a run short. */
    private static final Budget BUDGET = Budget.ever(1e-5);

    private static final LimitEngine ONE_THREAD = new LimitEngine(new Workers(1));

    private MonitorScaling() {}

    static void run() {
        var random = new SplittableRandom(1);
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        random.doubles(ROWS).forEach(it -> rows.append(it, Draws.uniform(1, rows.size()) < it ? 1 : 0));
        var table = MarkdownTable.start(
                "Processor time on " + Words.count(ROWS, "row") + ", the least of " + REPEATS + " runs",
                "Monitor",
                "Nanoseconds a row",
                "Beside a tenth of the rows");
        measure(table, rows, new PitType(), "{}");
        measure(table, rows, new ScoreCusumType(), "{}");
        measure(table, rows, new BayesianChangepointType(), "{}");
        measure(table, rows, new CalibrationCusumType(), "{}");
        measure(table, rows, new RelevantDeviationType(), "{metric: brier, tolerance: 0.02}");
    }

    private static void measure(MarkdownTable table, Observations rows, MonitorType type, String settings) {
        MonitorPlan plan = type.plan(Section.parse(settings, type.settings()), rows.layout());
        long whole = Long.MAX_VALUE;
        long tenth = Long.MAX_VALUE;
        for (int i = 0; i < REPEATS; i++) {
            whole = Math.min(whole, nanoseconds(plan, rows.subList(0, ROWS)));
            // The mean of ten, so that both sides last as long and meet as much noise.
            long ten = IntStream.range(0, 10)
                    .mapToLong(part -> nanoseconds(plan, rows.subList(part * ROWS / 10, (part + 1) * ROWS / 10)))
                    .sum();
            tenth = Math.min(tenth, ten / 10);
        }
        table.row("`" + type.name() + "`", Words.count(whole / ROWS), MarkdownTable.fixed((double) whole / tenth, 1));
    }

    private static long nanoseconds(MonitorPlan plan, List<Observation> rows) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Monitor monitor = plan.start(new MonitorContext(BUDGET, 1, ONE_THREAD));
        monitor.update(rows);
        if (monitor.finding().status() != Status.OK) {
            throw new IllegalStateException("Only a monitor that is still watching gives a fair time");
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }
}
