package org.driftgate.monitor.pit;

import java.util.List;
import java.util.Optional;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.Trace;
import org.driftgate.observation.Observation;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Ranks each PIT among the earlier ones and bets against the ranks being uniform. */
final class PitMonitor implements Monitor {
    /** Before this, only a gross change could have been seen, so silence says nothing. */
    private static final int LEAST_ROWS = 100;

    private final PitSource source;
    private final Bettor bettor;
    private final Budget budget;
    private final boolean hasTreatment;
    private final long pitSeed;
    private final long tieSeed;
    private final double limit;
    private final Ranks ranks = new Ranks();
    private final Splits splits = new Splits();

    /** Holds the wealth itself; logarithms are taken only of the few points that are drawn. */
    private final Trace trace = new Trace();

    private long rows;

    PitMonitor(PitSource source, Bettor bettor, MonitorContext context, boolean hasTreatment) {
        this.source = source;
        this.bettor = bettor;
        this.hasTreatment = hasTreatment;
        budget = context.budget();
        pitSeed = Draws.bits(context.seed(), "pit");
        tieSeed = Draws.bits(context.seed(), "ties");
        limit = 1 / budget.falseAlarm();
    }

    @Override
    public void update(List<Observation> observations) {
        for (Observation row : observations) {
            Workers.checkpoint(rows);
            add(row);
        }
    }

    private void add(Observation row) {
        rows++;
        long time = row.time();
        double pit = source.pit(row, Draws.uniform(pitSeed, rows));
        double pValue = ranks.add(pit, Draws.uniform(tieSeed, rows));
        double wealth = bettor.settle(rows, pValue);
        splits.add(rows, time, pit, pValue);
        trace.add(rows, time, wealth, Double.NaN, limit);
        if (wealth >= limit && trace.alarm().isEmpty()) {
            trace.markAlarm();
            splits.settle(bettor);
        }
    }

    @Override
    public Finding finding() {
        Finding.Builder finding = verdict();
        if (rows > 0) {
            finding.chart(chart());
            splits.histograms().forEach(finding::histogram);
        }
        if (hasTreatment) {
            finding.warning("Treated rows are left out. Unless the model is calibrated on the rest, a change in who is"
                    + " treated can raise this alarm by itself; score-cusum allows for that.");
        }
        return finding.build("The chance of a false alarm is " + budget.describe() + ", if rows are independent and"
                + " their PITs keep one distribution. A calibrated model's do in any case mix; a miscalibrated model's"
                + " do while the case mix stays the same.");
    }

    private Finding.Builder verdict() {
        Optional<Mark> alarm = trace.alarm();
        if (alarm.isPresent()) {
            return Finding.alarm(
                    "Calibration changed: outcomes now fall elsewhere in their predicted distributions than before.",
                    alarm.get(),
                    splits.changepoint());
        }
        if (rows < LEAST_ROWS) {
            return Finding.inconclusive(
                    "Looking for a change takes at least " + Words.count(LEAST_ROWS, "row") + ".", LEAST_ROWS - rows);
        }
        return Finding.ok("No change in calibration was found. That does not show that the model is calibrated.");
    }

    private Chart chart() {
        Chart plain = trace.chart("Change in calibration", "Evidence (log10)", null);
        List<ChartPoint> points = plain.points().stream()
                .map(it -> new ChartPoint(it.row(), it.time(), Math.log10(it.value()), null, Math.log10(limit)))
                .toList();
        return new Chart(plain.title(), plain.statistic(), points, null, plain.alarm());
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(rows);
        List.of(ranks, bettor, splits, trace).forEach(part -> part.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        rows = in.readLong();
        List.of(ranks, bettor, splits, trace).forEach(part -> part.restore(in));
    }
}
