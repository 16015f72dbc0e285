package org.driftgate.monitor.score;

import java.util.Arrays;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * A few dozen bets, each of which multiplies its wealth by 1 + c·score for one direction and size of shift c. The score
 * has mean zero, so each bet is fair. Fresh stakes follow the budget's schedule, and sum to 1.
 */
final class ScoreBets implements Resumable {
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

    private long[] startRows;
    private long[] startTimes;
    private double meanVariance;

    ScoreBets(CurveSettings settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        directions = new double[settings.dimension() + 2];
        growth = new double[directions.length * SIZES.length];
        wealth = new double[growth.length];
        best = new double[growth.length];
        startRows = new long[growth.length];
        startTimes = new long[growth.length];
    }

    /** Settles the bets on a batch, and gives their total wealth. */
    double settle(Batch batch) {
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
                startRows[bet] = batch.firstRow();
                startTimes[bet] = batch.firstTime();
            }
            best[bet] = Math.min(ceiling, best[bet] * growth[bet]);
            wealth[bet] = Math.min(ceiling, (wealth[bet] + stake) * growth[bet]);
            total += wealth[bet];
        }
        return total;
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

    /** The start that has paid best. */
    Mark changepoint() {
        int richest = 0;
        for (int bet = 1; bet < best.length; bet++) {
            if (best[bet] > best[richest]) {
                richest = bet;
            }
        }
        return Mark.of(startRows[richest], startTimes[richest]);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDouble(meanVariance);
        out.writeAll(wealth, best);
        out.writeLongs(startRows, startRows.length);
        out.writeLongs(startTimes, startTimes.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        meanVariance = in.readDouble();
        in.readInto(wealth, best);
        startRows = in.readLongs();
        startTimes = in.readLongs();
    }
}
