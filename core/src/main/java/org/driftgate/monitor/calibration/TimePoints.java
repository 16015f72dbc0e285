package org.driftgate.monitor.calibration;

import java.util.List;
import org.driftgate.observation.Event;
import org.driftgate.observation.Observation;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Cuts the stream into time points: a fixed number of rows each, or the runs of rows that share a time. */
final class TimePoints implements Resumable {
    /** In place of a number of rows. */
    static final int SAME_TIME = 0;

    private final int rowsEach;
    private final Event event;
    private long rowsSeen;
    private long rowsJudged;
    private long certainAndWrong;

    // The newest row. With SAME_TIME it waits here, because only the next row tells whether it closes a time point.
    private double probability;
    private boolean happened;
    private long time;

    TimePoints(int rowsEach, Event event) {
        this.rowsEach = rowsEach;
        this.event = event;
    }

    /** Takes at least one row, and gives those of which it is now known whether they close a time point. */
    Batch take(List<Observation> rows) {
        boolean waits = rowsEach == SAME_TIME;
        Batch batch = waits
                ? new Batch(Math.max(1, rowsSeen), rows.size() - (rowsSeen == 0 ? 1 : 0))
                : new Batch(rowsSeen + 1, rows.size());
        for (Observation row : rows) {
            if (waits && rowsSeen > 0) {
                passNewest(batch, row.time() != time);
            }
            read(row);
            if (!waits) {
                passNewest(batch, rowsSeen - rowsJudged == rowsEach);
            }
        }
        return batch;
    }

    private void read(Observation row) {
        rowsSeen++;
        probability = event.probability(row);
        happened = event.happened(row);
        time = row.time();
        if (probability == (happened ? 0 : 1)) {
            certainAndWrong++;
        }
    }

    private void passNewest(Batch batch, boolean closes) {
        batch.set((int) (rowsSeen - batch.firstRow), probability, happened, time, closes);
        if (closes) {
            rowsJudged = rowsSeen;
        }
    }

    long rowsJudged() {
        return rowsJudged;
    }

    /** The rows of the open time point. */
    long rowsHeld() {
        return rowsSeen - rowsJudged;
    }

    /** The fewest rows that can close the open time point. */
    long rowsNeeded() {
        if (rowsEach == SAME_TIME) {
            return rowsSeen == 0 ? 2 : 1;
        }
        return rowsEach - rowsHeld();
    }

    /** How many predictions of exactly 0 or 1 were wrong. */
    long certainAndWrong() {
        return certainAndWrong;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(rowsSeen);
        out.writeLong(rowsJudged);
        out.writeLong(certainAndWrong);
        out.writeDouble(probability);
        out.writeBoolean(happened);
        out.writeLong(time);
    }

    @Override
    public void restore(SnapshotReader in) {
        rowsSeen = in.readLong();
        rowsJudged = in.readLong();
        certainAndWrong = in.readLong();
        probability = in.readDouble();
        happened = in.readBoolean();
        time = in.readLong();
    }
}
