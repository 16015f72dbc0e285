package org.driftgate.monitor.calibration;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.limit.Allowance;
import org.driftgate.limit.Budget;
import org.driftgate.limit.CusumLimits;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Observation;
import org.jspecify.annotations.Nullable;

/**
 * A configured calibration CUSUM.
 *
 * @param ratePerTimePoint the paper's α for each chart, in place of a share of the budget
 * @param paths the number of simulated paths; null for exact limits
 */
record CalibrationPlan(
        List<Alternative> alternatives,
        Tolerance tolerance,
        Subject subject,
        int rowsPerTimePoint,
        @Nullable Double ratePerTimePoint,
        @Nullable Integer paths)
        implements MonitorPlan {

    @Override
    public Monitor start(MonitorContext context) {
        List<CusumChart> charts = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            var design = new ChartDesign(alternative, tolerance);
            charts.add(new CusumChart(design, limits(design, context, charts.size())));
        }
        return new CalibrationCusum(
                charts,
                rowsPerTimePoint,
                subject,
                guarantee(context.budget()),
                context.limits().workers());
    }

    @Override
    public boolean keepsBudget() {
        return ratePerTimePoint == null;
    }

    /** An intervention changes the outcome, so a treated row says nothing about its prediction. */
    @Override
    public boolean uses(Observation row) {
        return !row.isTreated();
    }

    private CusumLimits limits(ChartDesign design, MonitorContext context, int chartNumber) {
        Allowance allowance = ratePerTimePoint == null
                ? Allowance.of(context.budget().times(1.0 / alternatives.size()))
                : Allowance.perTimePoint(ratePerTimePoint);
        if (paths != null) {
            return context.limits().monteCarlo(paths, Draws.bits(context.seed(), chartNumber), allowance);
        }
        return context.limits()
                .exact(ratePerTimePoint == null ? design.cellForBudget() : design.cellForRate(), allowance);
    }

    private String guarantee(Budget budget) {
        String model = tolerance.isNone() ? "a calibrated model" : "a model whose " + tolerance.describe();
        String promise = ratePerTimePoint == null
                ? "the chance of a false alarm is " + budget.describe() + "."
                : "each chart has a chance of at most " + Words.percent(ratePerTimePoint)
                        + " of a false alarm at every time point. This is outside the gate's false-alarm budget:"
                        + " a long enough stream is sure to alarm.";
        return "For " + model + ", with outcomes independent given the predictions, " + promise
                + (paths == null ? "" : " The limits are estimated from " + Words.count(paths, "simulated path") + ".");
    }
}
