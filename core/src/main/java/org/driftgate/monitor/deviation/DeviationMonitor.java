package org.driftgate.monitor.deviation;

import java.util.List;
import java.util.Objects;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Marks;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.observation.Observation;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.settings.Kinds;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** Turns rows into points, lets a rule judge them, and dates the first alarm's change. */
final class DeviationMonitor implements Monitor {
    /** Sums of squares of larger values could overflow. */
    private static final double LARGEST_VALUE = 1e140;

    private final Design design;
    private final Wording wording;
    private final Rule rule;
    private final PointMaker points;
    private final Onsets onsets = new Onsets();
    private @Nullable Mark changepoint;

    DeviationMonitor(Design design, MonitorContext context) {
        this.design = design;
        wording = new Wording(design, context.budget());
        rule = design.method() == Method.WINDOWS ? new WindowRule(design, context) : new PaperRule(design, context);
        points = new PointMaker(design.per(), this::judge);
    }

    @Override
    public void update(List<Observation> rows) {
        int done = 0;
        for (Observation row : rows) {
            Workers.checkpoint(done++);
            double value = design.metric().of(row);
            if (Double.isNaN(value) || Math.abs(value) > LARGEST_VALUE) {
                throw new DriftgateException("relevant-deviation cannot average a row whose "
                        + Kinds.spelling(design.metric()) + " is " + Words.number(value)
                        + ". Correct that row, or rescale the column.");
            }
            points.add(value, row.time());
        }
    }

    private void judge(Point point) {
        if (changepoint == null) {
            onsets.add(point);
        }
        Reading alarm = rule.add(point);
        if (alarm != null) {
            changepoint = onsets.likeliest(alarm);
        }
    }

    @Override
    public Finding finding() {
        Line line = rule.line();
        Reading latest = line.latest().orElse(null);
        if (latest == null) {
            long needed = rule.pointsNeeded();
            return Finding.inconclusive(wording.tooFew(points.points(), needed), points.rowsUntil(needed))
                    .build(wording.guarantee());
        }
        Chart chart = line.chart(wording.title(), wording.axis(rule.lineName()));
        Reading shown = line.alarm().orElse(latest);
        Finding.Builder finding;
        if (changepoint == null) {
            double detectable = rule.detectableChange();
            finding = Finding.ok(wording.ok(rule.lineName(), latest, detectable, points.openRows()))
                    .figure("detectableChange", detectable);
        } else {
            finding = Finding.alarm(
                            wording.alarm(rule.lineName(), shown), Objects.requireNonNull(chart.alarm()), changepoint)
                    .figure("levelAtAlarm", shown.level());
        }
        wording.warnings().forEach(finding::warning);
        return finding.figure("level", latest.level())
                .figure("reference", shown.reference())
                .figure("tolerance", design.tolerance().around(shown.reference()))
                .figure("baselinePoints", (double) shown.baselinePoints())
                .chart(chart)
                .build(wording.guarantee());
    }

    @Override
    public void save(SnapshotWriter out) {
        points.save(out);
        rule.save(out);
        Marks.write(changepoint, out);
        if (changepoint == null) {
            onsets.save(out);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        points.restore(in);
        rule.restore(in);
        changepoint = Marks.read(in);
        if (changepoint == null) {
            onsets.restore(in);
        }
    }
}
