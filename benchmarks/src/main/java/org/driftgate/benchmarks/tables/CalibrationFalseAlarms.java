package org.driftgate.benchmarks.tables;

import java.util.function.IntFunction;
import org.driftgate.base.Draws;
import org.driftgate.base.Logistic;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.calibration.CalibrationCusumType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** How often the four standard charts alarm on streams where they should not. */
final class CalibrationFalseAlarms {
    private static final Layout LAYOUT = Layout.of(Role.PROBABILITY, Role.OUTCOME);
    private static final int ROWS = 500;
    private static final int RUNS = 4000;

    private CalibrationFalseAlarms() {}

    static void print() {
        MarkdownTable table = MarkdownTable.start(
                "False alarms at a budget of 10% per " + ROWS + " rows", "Stream", "Settings", "Alarms");
        row(table, "Calibrated", "{}", seed -> distorted(seed, 0, 1, 1));
        row(table, "Calibrated", "{function: prelec}", seed -> distorted(seed, 0, 1, 1));
        row(table, "Calibrated", "{rowsPerTimePoint: 10}", seed -> distorted(seed, 0, 1, 1));
        row(table, "Calibrated, predictions 0.001 to 0.005", "{}", seed -> distorted(seed, 0.001, 0.005, 1));
        row(table, "Odds off by 1.2", "{tolerance: 1.2}", seed -> distorted(seed, 0, 1, 1.2));
        row(table, "Calibrated, each prediction learns from the last outcome", "{}", CalibrationFalseAlarms::learning);
    }

    private static void row(MarkdownTable table, String name, String settings, IntFunction<Observations> stream) {
        var trial = new MonitorTrial(new CalibrationCusumType(), settings, new Budget(0.1, (long) ROWS));
        table.row(name, "`" + settings + "`", trial.alarms(RUNS, stream));
    }

    private static Observations distorted(int seed, double low, double high, double delta) {
        double[] predictions = CalibrationStream.uniform(seed, ROWS, low, high);
        return Observations.binary(predictions, CalibrationStream.outcomes(seed, predictions, 0, delta, 1));
    }

    /** Like a rating system. Later predictions reveal earlier outcomes, which the limits assume that they do not. */
    private static Observations learning(int seed) {
        var rows = new Observations(LAYOUT);
        double logit = 0;
        for (int row = 0; row < ROWS; row++) {
            double probability = Logistic.expit(logit);
            double outcome = Draws.uniform(seed, row) < probability ? 1 : 0;
            rows.append(probability, outcome);
            logit = 0.99 * logit + 0.1 * (outcome - probability);
        }
        return rows;
    }
}
