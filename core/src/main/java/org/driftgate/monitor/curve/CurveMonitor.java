package org.driftgate.monitor.curve;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Marks;
import org.driftgate.monitor.Monitor;
import org.driftgate.observation.Observation;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** Fits the curve on a baseline, then hands complete batches to a detector while the curve goes on learning. */
final class CurveMonitor implements Monitor {
    /** Until this many rows follow the baseline, silence says nothing. */
    private static final int LEAST_MONITORED = 100;

    private final CurveSettings settings;
    private final Detector detector;
    private final Baseline baseline;
    private final Standardiser moments;
    private final HeldRows held;
    private final Batch batch;
    private @Nullable Curve curve;
    private long rows;
    private @Nullable Mark changepoint;

    CurveMonitor(CurveSettings settings, int batchSize, Detector detector) {
        this.settings = settings;
        this.detector = detector;
        baseline = new Baseline(settings);
        moments = new Standardiser(settings.dimension());
        held = new HeldRows(settings);
        batch = new Batch(batchSize, settings.dimension());
    }

    @Override
    public void update(List<Observation> observations) {
        for (Observation row : observations) {
            Workers.stopIfInterrupted();
            rows++;
            if (curve == null && settings.known()) {
                begin(new Curve(settings.dimension()));
            }
            if (curve == null) {
                baseline.add(row).ifPresent(this::begin);
            } else {
                hold(row, curve);
            }
        }
    }

    private void begin(Curve first) {
        curve = first;
        baseline.handOver(moments, held);
        detector.begin(first);
    }

    private void hold(Observation row, Curve current) {
        if (held.size() == 0) {
            batch.firstTime = row.time();
        }
        held.add(row);
        if (held.size() < batch.rows().size()) {
            return;
        }
        for (int i = 0; i < held.size(); i++) {
            moments.add(held, i);
            moments.apply(held, i, batch.rows().get(i).standardised);
            current.predictAndLearn(held, i, batch.rows().get(i));
        }
        held.clear();
        batch.lastRow = rows;
        batch.lastTime = row.time();
        batch.monitored = rows - baseline.rows();
        detector.judge(batch, current);
        if (changepoint == null && detector.hasAlarmed()) {
            changepoint = detector.changepoint();
        }
    }

    @Override
    public Finding finding() {
        Chart chart = detector.chart();
        Finding.Builder finding = verdict(chart.alarm());
        if (curve != null && !settings.known()) {
            baseline.describe(finding);
            curve.describe(finding);
            if (chart.alarm() != null && settings.scale() == CurveSettings.Scale.RISK) {
                finding.warning("On the risk scale, a calibration curve that is not logistic can alarm without any"
                        + " change. Check the reliability diagram, and whether 'scale: logit' agrees.");
            }
        }
        if (!chart.points().isEmpty()) {
            detector.describe(finding.chart(chart));
        }
        String given = settings.covariates().isEmpty() ? "the prediction" : "the prediction and covariates";
        String assumption = settings.known()
                ? "the predictions are calibrated on untreated rows."
                : "the risk of untreated rows follows one logistic curve in " + given + ".";
        return finding.build(detector.promise() + ", if rows are independent and " + assumption
                + " The case mix may change, and so may treatment that depends only on " + given + ".");
    }

    private Finding.Builder verdict(@Nullable Mark alarm) {
        if (alarm != null && changepoint != null) {
            String summary = settings.known()
                    ? "The outcomes of untreated rows depart from their predicted probabilities."
                    : "Calibration changed among untreated rows.";
            return Finding.alarm(summary, alarm, changepoint);
        }
        int size = batch.rows().size();
        int least = (LEAST_MONITORED + size - 1) / size * size;
        if (curve == null && !settings.known()) {
            return baseline.shortfall(least);
        }
        long missing = baseline.rows() + least - rows;
        if (missing > 0) {
            String after = settings.known() ? "." : " after the baseline.";
            return Finding.inconclusive(
                    "Looking for a change takes at least " + Words.count(least, "untreated row") + after, missing);
        }
        return Finding.ok(
                settings.known()
                        ? "No departure from calibration was found among untreated rows."
                        : "No change in calibration was found among untreated rows. That does not show that the model"
                                + " is calibrated.");
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(rows);
        out.writeLong(batch.firstTime);
        List.of(baseline, moments, held).forEach(part -> part.save(out));
        out.writeBoolean(curve != null);
        if (curve != null) {
            curve.save(out);
            detector.save(out);
        }
        Marks.write(changepoint, out);
    }

    @Override
    public void restore(SnapshotReader in) {
        rows = in.readLong();
        batch.firstTime = in.readLong();
        List.of(baseline, moments, held).forEach(part -> part.restore(in));
        if (in.readBoolean()) {
            curve = new Curve(settings.dimension());
            curve.restore(in);
            detector.restore(in);
        }
        changepoint = Marks.read(in);
    }
}
