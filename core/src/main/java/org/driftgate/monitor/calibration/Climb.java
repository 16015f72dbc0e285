package org.driftgate.monitor.calibration;

import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The rows since a chart last stood at zero. At an alarm, the first of them is the likeliest start of the change. */
final class Climb implements Resumable {
    private long firstRow;
    private long firstTime;
    private long rows;
    private long events;
    private double expectedEvents;
    /** The rows on which the outcome that the model thought likelier came true. */
    private long hits;

    private double expectedHits;

    void add(Batch batch, int index) {
        if (rows++ == 0) {
            firstRow = batch.firstRow + index;
            firstTime = batch.times[index];
        }
        events += batch.events[index] ? 1 : 0;
        double probability = batch.probabilities[index];
        expectedEvents += probability;
        hits += batch.events[index] == (probability >= 0.5) ? 1 : 0;
        expectedHits += 0.5 + Math.abs(probability - 0.5);
    }

    void restart() {
        rows = 0;
        events = 0;
        expectedEvents = 0;
        hits = 0;
        expectedHits = 0;
    }

    Mark start() {
        return Mark.of(firstRow, firstTime);
    }

    long rows() {
        return rows;
    }

    long events() {
        return events;
    }

    double expectedEvents() {
        return expectedEvents;
    }

    long hits() {
        return hits;
    }

    double expectedHits() {
        return expectedHits;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(firstRow);
        out.writeLong(firstTime);
        out.writeLong(rows);
        out.writeLong(events);
        out.writeDouble(expectedEvents);
        out.writeLong(hits);
        out.writeDouble(expectedHits);
    }

    @Override
    public void restore(SnapshotReader in) {
        firstRow = in.readLong();
        firstTime = in.readLong();
        rows = in.readLong();
        events = in.readLong();
        expectedEvents = in.readDouble();
        hits = in.readLong();
        expectedHits = in.readDouble();
    }
}
