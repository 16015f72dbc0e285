package org.driftgate.monitor.curve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.driftgate.base.Draws;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.Monitors;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** Runs a monitor on rows of probability, treated, one covariate and outcome. */
public record TreatedRuns(MonitorType type) {
    /** The paper's design: 600 rows after a baseline of 200. */
    public static final Budget PAPER = new Budget(0.1, 600L);

    private static final Layout LAYOUT = Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME)
            .with(Role.COVARIATES, List.of("age"))
            .withTimes();

    /** The n-th untreated row has the time of n seconds. */
    public static Observations rows(double[][] table) {
        var rows = new Observations(LAYOUT);
        long untreated = 0;
        for (double[] row : table) {
            untreated += row[1] == 0 ? 1 : 0;
            rows.append(1000 * untreated, 0, row, new int[0]);
        }
        return rows;
    }

    /** Untreated rows with this probability and covariate, and an outcome drawn with this risk. */
    public static double[][] drawn(long seed, int count, Cases cases) {
        var random = new SplittableRandom(seed);
        var table = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] it = cases.probabilityCovariateAndRisk(i, random);
            table[i] = new double[] {it[0], 0, it[1], random.nextDouble() < it[2] ? 1 : 0};
        }
        return table;
    }

    /** Makes up one row. */
    public interface Cases {
        double[] probabilityCovariateAndRisk(int index, SplittableRandom random);
    }

    public MonitorPlan plan(String settings, Layout layout) {
        return Monitors.plan(type, settings, layout);
    }

    public Monitor start(String settings, Budget budget, long seed) {
        return Monitors.start(plan(settings, LAYOUT), budget, Draws.bits(seed, "monitor"));
    }

    public Finding run(String settings, Budget budget, double[][] table, long seed) {
        return Monitors.run(plan(settings, LAYOUT), budget, Draws.bits(seed, "monitor"), rows(table));
    }

    public Rate alarms(String settings, Budget budget, int runs, IntFunction<double[][]> stream) {
        return Rate.of(
                runs, seed -> run(settings, budget, stream.apply(seed), seed).alarm() != null);
    }

    public Delays delays(String settings, Budget budget, int runs, int stable, IntFunction<double[][]> stream) {
        return Delays.of(runs, stable, seed -> Monitors.alarmRow(run(settings, budget, stream.apply(seed), seed)));
    }
}
