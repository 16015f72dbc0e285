package org.driftgate.benchmarks.tables;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.driftgate.base.Words;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.settings.Kinds;

/** The settings that Feng et al. (2022) simulate: a baseline of m rows, K = 4 and a nominal rate of 10%. */
final class TreatmentTrials {
    static final int BASELINE = 200;
    static final int ROWS = 4 * BASELINE;
    static final Budget BUDGET = new Budget(0.1, (long) ROWS - BASELINE);

    static final Set<TreatmentDesign> CHANGING_TREATMENT = EnumSet.complementOf(EnumSet.of(TreatmentDesign.STEADY));

    /** The shifts come 100 rows into monitoring. */
    private static final int STABLE = BASELINE + 100;

    private static final Layout LAYOUT = Layout.of(Role.PROBABILITY, Role.TREATED, Role.COVARIATES, Role.OUTCOME);

    private TreatmentTrials() {}

    static Observations rows(double[][] table) {
        return MonitorTrial.rows(LAYOUT, table);
    }

    static String settings(TreatmentDesign design, int baseline, String more) {
        return "{baseline: " + baseline + ", " + (design.needsCovariate() ? "" : "covariates: [], ") + more + "}";
    }

    static String name(TreatmentDesign design) {
        return Kinds.spelling(design).replace('-', ' ');
    }

    /** One line for each of these settings. */
    static void printShifts(MonitorType type, int runs, String... settings) {
        var table = MarkdownTable.start(
                "Shifts 100 rows into monitoring: m = 200, α = 10% per 600 rows, " + Words.count(runs, "run"),
                "Settings",
                "Big: found",
                "Big: median delay",
                "Small: found",
                "Small: median delay");
        for (String more : settings) {
            var trial = new MonitorTrial(type, settings(TreatmentDesign.STEADY, BASELINE, more), BUDGET);
            Delays big = trial.delays(runs, STABLE, shrinking(STABLE, ROWS - STABLE, 0.8));
            Delays small = trial.delays(runs, STABLE, shrinking(STABLE, ROWS - STABLE, 0.5));
            table.row("`" + more + "`", big.detected(), big, small.detected(), small);
        }
    }

    static IntFunction<Observations> shrinking(int stable, int changed, double shrinkage) {
        return seed -> rows(TreatmentDesign.STEADY.shrinking(seed, stable + changed, stable, shrinkage));
    }
}
