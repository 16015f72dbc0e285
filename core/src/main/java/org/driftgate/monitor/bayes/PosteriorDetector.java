package org.driftgate.monitor.bayes;

import java.util.Arrays;
import java.util.List;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.Trace;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.Curve;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.monitor.curve.Detector;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Charts the posterior probability of a change. For one draw of (θ, δ) the sum over all changepoints is a one-line
 * recursion, so the posterior is a ratio of two sums over the draws.
 */
final class PosteriorDetector implements Detector {
    /** With fewer effective draws, the posterior is rough. */
    private static final double FEW_DRAWS = 20;

    /** The paper's K: for two coefficients, θ is drawn afresh whenever the rows have grown this many times. */
    private static final double REDRAW_GROWTH = 4;

    private final CurveSettings settings;
    private final ParameterDraws draws;
    private final Budget budget;
    private final long seed;

    /** Each draw's likelihood of all rows, if nothing has changed. */
    private final double[] unchanged;

    /** The same after a change, summed over its time with the prior's weights. */
    private final double[] changed;

    /** The part of that sum for a change within the current batch. */
    private final double[] changedInBatch;

    private final double[] batchAfterChange;
    private final double[] rowBeforeChange;
    private final double[] rowAfterChange;
    private final ChangeTimes times = new ChangeTimes();
    private final Trace trace = new Trace();
    private long drawnAt;
    private double probability;
    private double effectiveDraws;

    PosteriorDetector(CurveSettings settings, ParameterDraws draws, MonitorContext context) {
        this.settings = settings;
        this.draws = draws;
        budget = context.budget();
        seed = context.seed();
        unchanged = new double[draws.count()];
        changed = new double[draws.count()];
        changedInBatch = new double[draws.count()];
        batchAfterChange = new double[draws.count()];
        rowBeforeChange = new double[draws.count()];
        rowAfterChange = new double[draws.count()];
    }

    @Override
    public void begin(Curve curve) {
        draws.drawShifts(Draws.bits(seed, "shifts"));
        draws.drawCurves(curve, Draws.bits(seed, 0));
        Arrays.fill(unchanged, 1);
    }

    @Override
    public void judge(Batch batch, Curve curve) {
        long monitored = batch.monitoredBefore();
        var prior = new ChangePrior(budget.horizon(), batch.firstRow() - 1 - monitored);
        Arrays.fill(changedInBatch, 0);
        Arrays.fill(batchAfterChange, 1);
        for (Batch.Row row : batch.rows()) {
            draws.likelihoods(row, rowBeforeChange, rowAfterChange);
            weigh(prior.between(monitored, monitored + 1));
            monitored++;
        }
        multiply(changed, batchAfterChange);
        for (int draw = 0; draw < changed.length; draw++) {
            changed[draw] += changedInBatch[draw];
        }
        normalise(prior.noChangeWithin(monitored));
        times.add(batch, batchAfterChange, changedInBatch);

        trace.add(batch.lastRow(), batch.lastTime(), probability, Double.NaN, 1 - budget.falseAlarm());
        if (probability >= 1 - budget.falseAlarm() && !hasAlarmed()) {
            trace.markAlarm();
            times.settle();
        }
        redrawIfDue(curve, batch.lastRow(), prior.baselineRows());
    }

    private void weigh(double priorOfChangeHere) {
        for (int draw = 0; draw < changed.length; draw++) {
            changedInBatch[draw] = (changedInBatch[draw] + priorOfChangeHere * unchanged[draw]) * rowAfterChange[draw];
        }
        multiply(batchAfterChange, rowAfterChange);
        multiply(unchanged, rowBeforeChange);
    }

    /** Reads off the posterior, and rescales all weights so that they cannot underflow together. */
    private void normalise(double priorOfNoChange) {
        double change = 0;
        double noChange = 0;
        double squares = 0;
        for (int draw = 0; draw < changed.length; draw++) {
            double without = priorOfNoChange * unchanged[draw];
            change += changed[draw];
            noChange += without;
            squares += (changed[draw] + without) * (changed[draw] + without);
        }
        double total = change + noChange;
        probability = change / total;
        if (!hasAlarmed()) {
            effectiveDraws = total * total / squares;
        }
        double factor = 1 / total;
        for (double[] weights : List.of(unchanged, changed, changedInBatch, batchAfterChange)) {
            for (int draw = 0; draw < weights.length; draw++) {
                weights[draw] *= factor;
            }
        }
    }

    /**
     * As rows accumulate, ever fewer of the first draws of θ fit them. Fresh ones come from the fit to all rows so far,
     * and the sums for and against a change carry over.
     */
    private void redrawIfDue(Curve curve, long rows, long baselineRows) {
        double growth = Math.pow(REDRAW_GROWTH, 2.0 / settings.dimension());
        if (!settings.known() && rows >= growth * Math.max(drawnAt, baselineRows)) {
            draws.drawCurves(curve, Draws.bits(seed, rows));
            Arrays.fill(unchanged, Arrays.stream(unchanged).sum() / unchanged.length);
            drawnAt = rows;
        }
    }

    private static void multiply(double[] target, double[] factors) {
        for (int draw = 0; draw < target.length; draw++) {
            target[draw] *= factors[draw];
        }
    }

    @Override
    public Chart chart() {
        return trace.chart("Calibration of untreated rows", "Probability of a change", null);
    }

    @Override
    public Mark changepoint() {
        return times.median();
    }

    @Override
    public boolean hasAlarmed() {
        return trace.alarm().isPresent();
    }

    @Override
    public String promise() {
        return "Averaged over the prior, and not for each model separately, the chance of a false alarm is "
                + budget.describe();
    }

    @Override
    public void describe(Finding.Builder finding) {
        finding.figure("changeProbability", probability)
                .figure("effectiveDraws", effectiveDraws)
                .histogram(times.histogram());
        if (effectiveDraws < FEW_DRAWS) {
            finding.warning("Of " + Words.count(draws.count()) + " draws from the prior, only about "
                    + Math.round(effectiveDraws) + " carry weight, so the probability and the time of a change are"
                    + " rough. Raise 'draws' or use fewer covariates.");
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(drawnAt);
        out.writeDouble(probability);
        out.writeDouble(effectiveDraws);
        out.writeAll(unchanged, changed);
        List.of(draws, times, trace).forEach(part -> part.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        drawnAt = in.readLong();
        probability = in.readDouble();
        effectiveDraws = in.readDouble();
        in.readInto(unchanged, changed);
        List.of(draws, times, trace).forEach(part -> part.restore(in));
    }
}
