package org.driftgate.monitor.curve;

import java.util.Optional;
import org.driftgate.base.Words;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observation;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The first rows, taken as unchanged. Unless its size is given, it grows until it supports a fit. */
final class Baseline implements Resumable {
    static final int MOST_ROWS = 200_000;

    /** From this size on, the paper's approximations hold. */
    private static final int SOUND_ROWS = 200;

    /** Rows of the rarer outcome for each coefficient. */
    private static final int SOUND_EVENTS = 10;

    private static final int LEAST_EVENTS = 5;

    private final HeldRows held;
    private final boolean fixed;
    private final int mostRows;
    private final int eventsNeeded;
    private int rows;
    private int events;
    private int nextFit;
    private boolean separable;

    Baseline(CurveSettings settings) {
        held = new HeldRows(settings);
        Integer size = settings.baseline();
        fixed = size != null;
        mostRows = size != null ? size : MOST_ROWS;
        nextFit = size != null ? size : SOUND_ROWS;
        eventsNeeded = settings.dimension() * (fixed ? LEAST_EVENTS : SOUND_EVENTS);
    }

    /** Gives the curve if this row completes the baseline. */
    Optional<Curve> add(Observation row) {
        if (rows == mostRows) {
            return Optional.empty();
        }
        held.add(row);
        rows++;
        events += (int) row.outcome();
        Optional<Curve> curve = Optional.empty();
        if (rows >= nextFit && rarer() >= eventsNeeded) {
            held.softenCertainty();
            curve = BaselineFit.of(held);
            separable = curve.isEmpty();
            nextFit = Math.min(mostRows, rows + rows / 4);
        }
        if (curve.isEmpty() && rows == mostRows) {
            held.release();
        }
        return curve;
    }

    /** Once there is a curve, passes on what later rows are measured by, and forgets its own. */
    void handOver(Standardiser moments, HeldRows later) {
        for (int row = 0; row < rows; row++) {
            moments.add(held, row);
        }
        later.readCertaintyAs(held);
        held.release();
    }

    int rows() {
        return rows;
    }

    private int rarer() {
        return Math.min(events, rows - events);
    }

    /** Why there is no curve yet, and how far off a verdict is if that needs more rows after the baseline. */
    Finding.Builder shortfall(int rowsAfter) {
        String separation = "The baseline is separable: its predictions and covariates give away every outcome, so no"
                + " calibration curve can be fitted. Check that the outcome has not leaked into them.";
        String scarcity = "The baseline is too small: the rarer outcome has " + Words.count(rarer(), "row") + " of its "
                + Words.count(rows) + ", and a calibration curve needs " + eventsNeeded + ".";
        if (rows == mostRows) {
            String remedy = fixed ? " Raise 'baseline' or leave it out." : " Consider 'calibration: known'.";
            return Finding.inconclusive((separable ? separation : scarcity) + remedy, null);
        }
        long missing = Math.max(0, nextFit - rows);
        if (separable) {
            return Finding.inconclusive(separation, missing + rowsAfter);
        }
        long untilEnoughEvents = fixed ? 0 : (long) (eventsNeeded - rarer()) * rows / Math.max(1, rarer());
        String filling =
                "The baseline has " + Words.count(rows) + " of its " + Words.count(nextFit, "untreated row") + ".";
        return Finding.inconclusive(missing > 0 ? filling : scarcity, Math.max(missing, untilEnoughEvents) + rowsAfter);
    }

    /** For a baseline that gave a curve. */
    void describe(Finding.Builder finding) {
        finding.figure("baselineRows", rows);
        if (rows < SOUND_ROWS || rarer() < SOUND_EVENTS * held.dimension()) {
            finding.warning("The baseline has only " + Words.count(rows, "row") + ", " + Words.count(rarer())
                    + " with the rarer outcome, so false alarms may be more frequent than promised."
                    + " Raise 'baseline' or leave it out.");
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        held.save(out);
        out.writeInt(rows);
        out.writeInt(events);
        out.writeInt(nextFit);
        out.writeBoolean(separable);
    }

    @Override
    public void restore(SnapshotReader in) {
        held.restore(in);
        rows = in.readInt();
        events = in.readInt();
        nextFit = in.readInt();
        separable = in.readBoolean();
    }
}
