package org.driftgate.benchmarks.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.MonitorType;
import org.driftgate.monitor.score.ScoreCusumType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** The simulations of Feng et al. (2022), and the open-ended budgets that the paper does not treat. */
public final class ScoreCusumTables {
    private static final MonitorType TYPE = new ScoreCusumType();
    private static final int RUNS = 1000;
    private static final int NAIVE_RUNS = 300;
    private static final String[] VARIANTS = {
        "scale: logit", "scale: risk", "scale: logit, limits: martingale", "scale: risk, limits: martingale"
    };

    private ScoreCusumTables() {}

    public static void main(String[] args) {
        falseAlarms();
        TreatmentTrials.printShifts(TYPE, 400, VARIANTS);
        openEndedFalseAlarms();
        openEndedDelays();
        brokenAssumption();
    }

    private static void falseAlarms() {
        var table = MarkdownTable.start(
                "False alarms with treatment changing half-way: K = 4, nominal 10%, 1,000 runs (error rate: 300)",
                "Design",
                "m",
                "Bootstrap, logit",
                "Bootstrap, risk",
                "Martingale, logit",
                "Martingale, risk",
                "Error rate, naive",
                "Error rate, estimated");
        for (TreatmentDesign design : TreatmentTrials.CHANGING_TREATMENT) {
            falseAlarms(table, design, TreatmentTrials.BASELINE);
        }
        falseAlarms(table, TreatmentDesign.EXCHANGEABLE, 50);
    }

    private static void falseAlarms(MarkdownTable table, TreatmentDesign design, int baseline) {
        var budget = new Budget(0.1, 3L * baseline);
        List<Object> cells = new ArrayList<>(List.of(TreatmentTrials.name(design), baseline));
        for (String variant : VARIANTS) {
            cells.add(new MonitorTrial(TYPE, TreatmentTrials.settings(design, baseline, variant), budget)
                    .alarms(RUNS, seed -> TreatmentTrials.rows(design.stable(seed, 4 * baseline))));
        }
        cells.add(new MonitorTrial(TYPE, "{covariates: [], calibration: known}", budget)
                .alarms(
                        NAIVE_RUNS,
                        seed -> TreatmentTrials.rows(
                                TreatmentDesign.errorsAgainstBaseline(design.stable(seed, 4 * baseline), baseline))));
        cells.add(new MonitorTrial(TYPE, "{covariates: [], baseline: " + baseline + "}", budget)
                .alarms(
                        NAIVE_RUNS,
                        seed -> TreatmentTrials.rows(TreatmentDesign.errors(design.stable(seed, 4 * baseline)))));
        table.row(cells.toArray());
    }

    private static void openEndedFalseAlarms() {
        var table = MarkdownTable.start(
                "False alarms in 10,000 untreated rows: default settings, α = 10% ever, 400 runs",
                "Design", "Logit", "Risk");
        for (TreatmentDesign design :
                List.of(TreatmentDesign.GROWING_TRUST, TreatmentDesign.CONSTANT_BIAS_GIVEN_COVARIATE)) {
            IntFunction<Observations> stream = seed -> TreatmentTrials.rows(design.stable(seed, 10_000));
            table.row(
                    TreatmentTrials.name(design),
                    new MonitorTrial(TYPE, "{}", Budget.ever(0.1)).alarms(400, stream),
                    new MonitorTrial(TYPE, "{scale: risk}", Budget.ever(0.1)).alarms(400, stream));
        }
    }

    private static void brokenAssumption() {
        var table = MarkdownTable.start(
                "False alarms in 10,000 rows when the curve is stable but not logistic: α = 5% ever, 200 runs",
                "Risk at the prediction p", "Logit", "Risk");
        brokenAssumption(table, "0.1 + 0.8 p², logit p with s.d. 1.5", 1.5, p -> 0.1 + 0.8 * p * p);
        brokenAssumption(table, "0.03 + 0.94 p, logit p with s.d. 5", 5, p -> 0.03 + 0.94 * p);
    }

    private static void brokenAssumption(MarkdownTable table, String name, double spread, DoubleUnaryOperator risk) {
        IntFunction<Observations> stream = seed -> {
            var random = new SplittableRandom(seed);
            var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
            while (rows.size() < 10_000) {
                double probability = Logistic.expit(random.nextGaussian(0, spread));
                rows.append(probability, random.nextDouble() < risk.applyAsDouble(probability) ? 1 : 0);
            }
            return rows;
        };
        table.row(
                name,
                new MonitorTrial(TYPE, "{}", Budget.ever(0.05)).alarms(200, stream),
                new MonitorTrial(TYPE, "{scale: risk}", Budget.ever(0.05)).alarms(200, stream));
    }

    private static void openEndedDelays() {
        var table = MarkdownTable.start(
                "Median delay for the small shift, open-ended, 100 runs", "Stable rows", "α = 5%", "α = 0.001%");
        for (int stable : new int[] {1000, 10_000, 100_000}) {
            IntFunction<Observations> stream = TreatmentTrials.shrinking(stable, 3000, 0.5);
            table.row(
                    Words.count(stable),
                    new MonitorTrial(TYPE, "{covariates: []}", Budget.ever(0.05)).delays(100, stable, stream),
                    new MonitorTrial(TYPE, "{covariates: []}", Budget.ever(1e-5)).delays(100, stable, stream));
        }
    }
}
