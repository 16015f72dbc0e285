package org.driftgate.monitor.score;

import java.util.List;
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

/** The paper's chart against its simulated limits. After the alarm the chart goes on without them. */
final class BootstrapDetector implements Detector {
    private final CurveSettings settings;
    private final Budget budget;
    private final BootstrapLimits limits;
    private final SignedCusums observed;
    private final Starts starts;
    private final Trace trace = new Trace();

    BootstrapDetector(CurveSettings settings, int batchSize, MonitorContext context) {
        this.settings = settings;
        budget = context.budget();
        limits = new BootstrapLimits(settings, batchSize, context);
        observed = new SignedCusums(settings.dimension(), 1);
        starts = new Starts(1 << settings.dimension());
    }

    @Override
    public void begin(Curve curve) {
        limits.begin(curve);
    }

    @Override
    public void judge(Batch batch, Curve curve) {
        var score = new double[settings.dimension()][1];
        for (Batch.Row row : batch.rows()) {
            for (int k = 0; k < score.length; k++) {
                score[k][0] += BootstrapLimits.scoreWeight(settings, row, k) * (row.outcome() - row.expected());
            }
        }
        for (int signs = 0; signs < 1 << score.length; signs++) {
            if (observed.sum(signs, 0) <= 0) {
                starts.restart(signs, batch);
            }
        }
        observed.add(score, 0, 1);
        double limit = hasAlarmed() ? Double.NaN : limits.next(batch);
        trace.add(batch.lastRow(), batch.lastTime(), observed.statistic(0), Double.NaN, limit);
        if (observed.statistic(0) > limit) {
            trace.markAlarm();
        }
    }

    @Override
    public Chart chart() {
        return trace.chart("Calibration of untreated rows", "Score CUSUM", null);
    }

    @Override
    public Mark changepoint() {
        return starts.ofLargest(signs -> observed.sum(signs, 0));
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
        finding.figure("bootstrapPaths", limits.paths());
    }

    @Override
    public void save(SnapshotWriter out) {
        List.of(limits, observed, starts, trace).forEach(part -> part.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        List.of(limits, observed, starts, trace).forEach(part -> part.restore(in));
    }
}
