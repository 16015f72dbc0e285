package org.driftgate.benchmarks.tables;

import org.driftgate.base.Words;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.bayes.BayesianChangepointType;

/** The Bayesian monitor on the designs of Feng et al. (2022), and on long streams. */
public final class BayesianChangepointTables {
    private static final MonitorType TYPE = new BayesianChangepointType();
    private static final int RUNS = 400;

    private BayesianChangepointTables() {}

    public static void main(String[] args) {
        var table = MarkdownTable.start(
                "False alarms with treatment changing half-way: m = 200, α = 10% per 600 rows, 400 runs",
                "Design", "Logit", "Risk");
        for (TreatmentDesign design : TreatmentTrials.CHANGING_TREATMENT) {
            table.row(TreatmentTrials.name(design), falseAlarms(design, "logit"), falseAlarms(design, "risk"));
        }
        TreatmentTrials.printShifts(TYPE, RUNS, "scale: logit", "scale: risk");
        longStreams();
    }

    private static Rate falseAlarms(TreatmentDesign design, String scale) {
        String settings = TreatmentTrials.settings(design, TreatmentTrials.BASELINE, "scale: " + scale);
        return new MonitorTrial(TYPE, settings, TreatmentTrials.BUDGET)
                .alarms(RUNS, seed -> TreatmentTrials.rows(design.stable(seed, TreatmentTrials.ROWS)));
    }

    private static void longStreams() {
        var table = MarkdownTable.start(
                "The small shift after a long stable stream: α = 5% ever, 60 runs",
                "Stable rows", "False alarms", "Median delay");
        var trial = new MonitorTrial(TYPE, "{covariates: []}", Budget.ever(0.05));
        for (int stable : new int[] {1000, 30_000}) {
            Delays delays = trial.delays(60, stable, TreatmentTrials.shrinking(stable, 1500, 0.5));
            table.row(Words.count(stable), new Rate(60 - delays.sorted().size(), 60), delays);
        }
    }
}
