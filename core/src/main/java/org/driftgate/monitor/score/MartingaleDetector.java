package org.driftgate.monitor.score;

import java.util.Arrays;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Trace;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.Curve;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.monitor.curve.Detector;
import org.driftgate.monitor.curve.Matrices;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The score chart for budgets that simulation cannot resolve. Each of a few dozen bets multiplies its wealth by
 * 1 + c·score, for one direction and size of shift c. The score has mean zero, so each bet is fair; with the budget's
 * schedule as fresh stakes, Ville's inequality bounds the false alarms of the limit 1/α. Unlike the paper's statistic,
 * which wanders like the square root of the rows, a bet falls back when nothing changes, so age costs little.
 */
final class MartingaleDetector implements Detector {
    /** Shifts in the log odds, for one standard deviation of a predictor. */
    private static final double[] SIZES = {-1.6, -0.8, -0.4, -0.2, -0.1, 0.1, 0.2, 0.4, 0.8, 1.6};

    /** The share of its wealth that a bet may lose on a row, and the multiple that it may gain. */
    private static final double MOST_LOST = 0.9;

    private static final double MOST_GAINED = 8;

    /** Wealth is held below this multiple of the limit, so that it cannot overflow and the chart stays readable. */
    private static final double CEILING = 1e9;

    private final CurveSettings settings;
    private final Budget budget;

    /** Each predictor alone, then the sum and the difference of intercept and slope. */
    private final double[] directions;

    private final double[] growth;
    private final double[] wealth;

    /** Each bet's CUSUM: the wealth from its single best start. */
    private final double[] best;

    private final Starts starts;
    private final Trace trace = new Trace();
    private double meanVariance;

    MartingaleDetector(CurveSettings settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        directions = new double[settings.dimension() + 2];
        growth = new double[directions.length * SIZES.length];
        wealth = new double[growth.length];
        best = new double[growth.length];
        starts = new Starts(growth.length);
    }

    @Override
    public void begin(Curve curve) {
        // The bets need only each row's expected outcome.
    }

    @Override
    public void judge(Batch batch, Curve curve) {
        Arrays.fill(growth, 1);
        long monitored = batch.monitoredBefore();
        for (Batch.Row row : batch.rows()) {
            monitored++;
            meanVariance += (row.variance() - meanVariance) / monitored;
            bet(row);
        }
        double stake = batch.allowance(budget) / budget.falseAlarm() / wealth.length;
        double ceiling = CEILING / budget.falseAlarm();
        double total = 0;
        for (int bet = 0; bet < wealth.length; bet++) {
            if (best[bet] < stake) {
                best[bet] = stake;
                starts.restart(bet, batch);
            }
            best[bet] = Math.min(ceiling, best[bet] * growth[bet]);
            wealth[bet] = Math.min(ceiling, (wealth[bet] + stake) * growth[bet]);
            total += wealth[bet];
        }
        double evidence = Math.log10(Math.max(total, Double.MIN_NORMAL));
        double limit = -Math.log10(budget.falseAlarm());
        trace.add(batch.lastRow(), batch.lastTime(), evidence, Double.NaN, limit);
        if (evidence >= limit) {
            trace.markAlarm();
        }
    }

    private void bet(Batch.Row row) {
        int dimension = settings.dimension();
        for (int k = 0; k < dimension; k++) {
            directions[k] = row.standardised(k);
        }
        directions[dimension] = (1 + directions[1]) * Math.sqrt(0.5);
        directions[dimension + 1] = (1 - directions[1]) * Math.sqrt(0.5);
        // On the risk scale, a size means the same as on the logit scale for a row of average variance.
        double weight = settings.scale() == CurveSettings.Scale.RISK ? meanVariance / row.variance() : 1;
        double lowest = Math.max(-MOST_GAINED, -MOST_LOST / (1 - row.expected()));
        double highest = Math.min(MOST_GAINED, MOST_LOST / row.expected());
        double residual = row.outcome() - row.expected();
        int bet = 0;
        for (double direction : directions) {
            for (double size : SIZES) {
                growth[bet++] *= 1 + residual * Math.max(lowest, Math.min(highest, size * weight * direction));
            }
        }
    }

    @Override
    public Chart chart() {
        return trace.chart("Calibration of untreated rows", "Evidence (log10)", null);
    }

    @Override
    public Mark changepoint() {
        return starts.ofLargest(bet -> best[bet]);
    }

    @Override
    public boolean hasAlarmed() {
        return trace.alarm().isPresent();
    }

    @Override
    public String promise() {
        return "The chance of a false alarm is " + budget.describe()
                + (settings.known() ? "" : " (a large-sample result)");
    }

    @Override
    public void describe(Finding.Builder finding) {
        // The chart says it all.
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDouble(meanVariance);
        Matrices.save(out, wealth, best);
        starts.save(out);
        trace.save(out);
    }

    @Override
    public void restore(SnapshotReader in) {
        meanVariance = in.readDouble();
        Matrices.restore(in, wealth, best);
        starts.restore(in);
        trace.restore(in);
    }
}
