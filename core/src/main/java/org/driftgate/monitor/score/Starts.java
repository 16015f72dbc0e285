package org.driftgate.monitor.score;

import java.util.function.IntToDoubleFunction;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The batch at which each of several CUSUMs last started afresh. */
final class Starts implements Resumable {
    private long[] rows;
    private long[] times;

    Starts(int cusums) {
        rows = new long[cusums];
        times = new long[cusums];
    }

    void restart(int cusum, Batch batch) {
        rows[cusum] = batch.firstRow();
        times[cusum] = batch.firstTime();
    }

    Mark ofLargest(IntToDoubleFunction value) {
        int largest = 0;
        for (int cusum = 1; cusum < rows.length; cusum++) {
            if (value.applyAsDouble(cusum) > value.applyAsDouble(largest)) {
                largest = cusum;
            }
        }
        return Mark.of(rows[largest], times[largest]);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLongs(rows, rows.length);
        out.writeLongs(times, times.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        rows = in.readLongs();
        times = in.readLongs();
    }
}
