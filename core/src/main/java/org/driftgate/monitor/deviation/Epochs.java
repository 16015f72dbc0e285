package org.driftgate.monitor.deviation;

import org.driftgate.limit.Budget;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Cuts the stream into stretches of points, each with its own false-alarm probability.
 *
 * <p>Without a horizon, epoch j lasts 2^(j+1) baselines and gets 1 / (j (j + 1)) of the budget. With one, every epoch
 * is a horizon long and gets the whole budget; its rows become points at the rate since the last epoch began.
 */
final class Epochs implements Resumable {
    /** Limits are simulated for at most this many epochs, which keeps the cost fixed however long the stream. */
    static final int SIMULATED = 2;

    private final Budget budget;
    private final int baseline;
    private long number;
    private long from;
    private long to;
    private long pointsAtStart;
    private long rowsAtStart;

    Epochs(Budget budget, int baseline) {
        this.budget = budget;
        this.baseline = baseline;
    }

    /** Moves on to the epoch of a point that is to be judged, and tells whether that is a new one. */
    boolean advance(Point point) {
        if (point.number() <= to) {
            return false;
        }
        number++;
        Long horizon = budget.horizon();
        if (horizon == null) {
            from = Math.max(to, baseline);
            to = from + ((long) baseline << (number + 1));
        } else {
            double rowsPerPoint = (double) (point.lastRow() - rowsAtStart) / (point.number() - pointsAtStart);
            long length = (long) Math.ceil(Math.min(1e15, horizon / rowsPerPoint));
            long start = to + (point.number() - 1 - to) / length * length;
            from = Math.max(start, baseline);
            to = start + length;
        }
        pointsAtStart = point.number();
        rowsAtStart = point.lastRow();
        return true;
    }

    /** Counts the epochs in which something was judged, from 1. */
    long number() {
        return number;
    }

    /** The last point before this epoch. */
    long from() {
        return from;
    }

    /** The last point of this epoch. */
    long to() {
        return to;
    }

    double falseAlarm() {
        return budget.horizon() == null ? budget.falseAlarm() / (number * (number + 1)) : budget.falseAlarm();
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(number);
        out.writeLong(from);
        out.writeLong(to);
        out.writeLong(pointsAtStart);
        out.writeLong(rowsAtStart);
    }

    @Override
    public void restore(SnapshotReader in) {
        number = in.readLong();
        from = in.readLong();
        to = in.readLong();
        pointsAtStart = in.readLong();
        rowsAtStart = in.readLong();
    }
}
