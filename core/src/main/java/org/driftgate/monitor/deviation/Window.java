package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** The latest points of a series, looked at after every stride of points. It keeps totals only. */
final class Window implements Resumable {
    private final long stride;
    private final double[] sums;
    private final double[] roughnesses;

    /** Where the totals from one window's length ago stand. */
    private int oldest;

    Window(long stride, int strides) {
        this.stride = stride;
        sums = new double[strides];
        roughnesses = new double[strides];
    }

    long stride() {
        return stride;
    }

    long length() {
        return stride * sums.length;
    }

    /** To be called at the end of every stride. Gives the window's points, once there are enough. */
    @Nullable
    Stretch slide(Series series) {
        Stretch points = series.count() < length() ? null : series.since(length(), sums[oldest], roughnesses[oldest]);
        sums[oldest] = series.sum();
        roughnesses[oldest] = series.roughness();
        oldest = oldest + 1 == sums.length ? 0 : oldest + 1;
        return points;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeAll(sums);
        out.writeAll(roughnesses);
        out.writeInt(oldest);
    }

    @Override
    public void restore(SnapshotReader in) {
        in.readInto(sums);
        in.readInto(roughnesses);
        oldest = in.readInt();
    }
}
