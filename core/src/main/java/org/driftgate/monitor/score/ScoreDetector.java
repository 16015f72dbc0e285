package org.driftgate.monitor.score;

import java.util.List;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Trace;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.monitor.curve.Curve;
import org.driftgate.monitor.curve.CurveSettings;
import org.driftgate.monitor.curve.Detector;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * Charts the paper's CUSUM against bootstrap limits, or else the wealth of the bets against 1/α, which Ville's
 * inequality allows for any α. The bets date the change in both cases: they fall back while nothing changes, whereas
 * the paper's CUSUM wanders and may not have restarted since the baseline.
 */
final class ScoreDetector implements Detector {
    private final CurveSettings settings;
    private final Budget budget;
    private final ScoreBets bets;
    private final @Nullable Bootstrap bootstrap;
    private final Trace trace = new Trace();

    ScoreDetector(CurveSettings settings, Budget budget, @Nullable Bootstrap bootstrap) {
        this.settings = settings;
        this.budget = budget;
        this.bootstrap = bootstrap;
        bets = new ScoreBets(settings, budget);
    }

    @Override
    public void begin(Curve curve) {
        if (bootstrap != null) {
            bootstrap.begin(curve);
        }
    }

    @Override
    public void judge(Batch batch, Curve curve) {
        double wealth = bets.settle(batch);
        if (bootstrap == null) {
            plot(batch, Math.log10(Math.max(wealth, Double.MIN_NORMAL)), -Math.log10(budget.falseAlarm()));
        } else {
            // After the alarm the paths rest, and the chart goes on without a limit.
            plot(batch, bootstrap.statistic(batch), hasAlarmed() ? Double.NaN : bootstrap.limit(batch));
        }
    }

    private void plot(Batch batch, double value, double limit) {
        trace.add(batch.lastRow(), batch.lastTime(), value, Double.NaN, limit);
        if (value > limit) {
            trace.markAlarm();
        }
    }

    @Override
    public Chart chart() {
        return trace.chart(
                "Calibration of untreated rows", bootstrap == null ? "Evidence (log10)" : "Score CUSUM", null);
    }

    @Override
    public Mark changepoint() {
        return bets.changepoint();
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
        if (bootstrap != null) {
            finding.figure("bootstrapPaths", bootstrap.paths());
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        parts().forEach(part -> part.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        parts().forEach(part -> part.restore(in));
    }

    private List<Resumable> parts() {
        return bootstrap == null ? List.of(bets, trace) : List.of(bets, trace, bootstrap);
    }
}
