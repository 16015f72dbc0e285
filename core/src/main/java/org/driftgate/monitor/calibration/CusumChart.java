package org.driftgate.monitor.calibration;

import java.util.Optional;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.Increments;
import org.driftgate.monitor.Trace;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** One alternative's statistic, S = max(0, S + W), against its limits. */
final class CusumChart implements Resumable {
    private final ChartDesign design;
    private final CusumLimits limits;
    private final Trace trace = new Trace();
    /** It stops at the first alarm. */
    private final Climb climb = new Climb();
    /** Inside a time point it may be negative. */
    private double statistic;

    private boolean alarmed;
    private double statisticAtAlarm;

    CusumChart(ChartDesign design, CusumLimits limits) {
        this.design = design;
        this.limits = limits;
    }

    void update(Batch batch) {
        Increments increments = design.increments(batch.probabilities, batch.logits, batch.closes, limits);
        double[] upper = limits.advance(increments);
        for (int i = 0; i < upper.length; i++) {
            statistic += increments.observed(i, batch.events[i]);
            if (!alarmed) {
                climb.add(batch, i);
            }
            if (batch.closes[i]) {
                judge(batch.firstRow + i, batch.times[i], upper[i]);
            }
        }
    }

    private void judge(long row, long time, double limit) {
        statistic = Math.max(0, statistic);
        trace.add(row, time, statistic, Double.NaN, limit);
        if (alarmed) {
            return;
        }
        if (statistic > limit) {
            alarmed = true;
            statisticAtAlarm = statistic;
            trace.markAlarm();
        } else if (statistic == 0) {
            climb.restart();
        }
    }

    Optional<Mark> alarm() {
        return trace.alarm();
    }

    double statisticAtAlarm() {
        return statisticAtAlarm;
    }

    Climb climb() {
        return climb;
    }

    Alternative alternative() {
        return design.alternative();
    }

    Chart chart() {
        return trace.chart(design.title(), "CUSUM of the log-likelihood ratio", null);
    }

    @Override
    public void save(SnapshotWriter out) {
        limits.save(out);
        trace.save(out);
        climb.save(out);
        out.writeDouble(statistic);
        out.writeDouble(statisticAtAlarm);
    }

    @Override
    public void restore(SnapshotReader in) {
        limits.restore(in);
        trace.restore(in);
        climb.restore(in);
        statistic = in.readDouble();
        statisticAtAlarm = in.readDouble();
        alarmed = trace.alarm().isPresent();
    }
}
