package org.driftgate.benchmarks.tables;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.driftgate.base.Words;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.PitDesigns;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.pit.PitType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** The default bet of {@code pit} beside the paper's histogram. */
public final class PitTables {
    private static final Budget BUDGET = Budget.ever(0.05);
    private static final MonitorTrial MIXTURE = new MonitorTrial(new PitType(), "{}", BUDGET);
    private static final MonitorTrial PAPER = new MonitorTrial(new PitType(), "{bet: histogram}", BUDGET);

    private PitTables() {}

    public static void main(String[] args) {
        var delays = MarkdownTable.start(
                "Median delay in rows: normal residuals, α = 5% ever, 200 runs",
                "Change", "Stable rows", "`mixture`", "`histogram`", "Ratio");
        delays(delays, "mean + 0.5 s.d.", 0.5, 1);
        delays(delays, "s.d. × 1.5", 0, 1.5);
        delays(delays, "s.d. × 5", 0, 5);

        var alarms = MarkdownTable.start(
                "False alarms in 5,000 rows: α = 5% ever, 1,000 runs", "Stream", "`mixture`", "`histogram`");
        falseAlarms(alarms, "calibrated", seed -> normal(PitDesigns.residuals(seed, 5000, 0, 0, 1)));
        falseAlarms(
                alarms, "always biased and overconfident", seed -> normal(PitDesigns.residuals(seed, 0, 5000, 1, 3)));
        falseAlarms(
                alarms,
                "calibrated binary model, case mix changes half-way",
                seed -> MonitorTrial.rows(
                        Layout.of(Role.PROBABILITY, Role.OUTCOME), PitDesigns.changingCaseMix(seed, 5000)));
    }

    private static void delays(MarkdownTable table, String change, double mean, double deviation) {
        for (int stable : new int[] {300, 2500, 20_000}) {
            IntFunction<Observations> stream =
                    seed -> normal(PitDesigns.residuals(seed, stable, 3000, mean, deviation));
            Delays mixture = MIXTURE.delays(200, stable, stream);
            Delays paper = PAPER.delays(200, stable, stream);
            table.row(
                    change,
                    Words.count(stable),
                    mixture,
                    paper,
                    MarkdownTable.fixed(mixture.median() / paper.median(), 2));
        }
    }

    private static void falseAlarms(MarkdownTable table, String name, IntFunction<Observations> stream) {
        table.row(name, MIXTURE.alarms(1000, stream), PAPER.alarms(1000, stream));
    }

    private static Observations normal(double[] residuals) {
        var rows = new Observations(Layout.of(Role.PREDICTION, Role.STDDEV, Role.OUTCOME));
        Arrays.stream(residuals).forEach(residual -> rows.append(0, 1, residual));
        return rows;
    }
}
