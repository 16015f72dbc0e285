package org.driftgate.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * A chart's history in constant memory. Points fall into buckets that keep their lowest and highest; when the
 * buckets run out, neighbours merge. The first alarm and the newest point are always kept.
 */
public final class Trace implements Resumable {
    private static final int BUCKETS = 200;

    /** Each bucket's lowest point, then its highest. */
    private final List<Point> extremes = new ArrayList<>();

    private long bucketWidth = 1;
    private long roomInBucket;
    private Point newest = new Point();
    private @Nullable Point alarm;

    /** Adds the next point. A limit that is not finite means that there is none. */
    public void add(long row, long time, double value, double lower, double upper) {
        newest.set(row, time, value, lower, upper);
        if (roomInBucket == 0) {
            openBucket();
        }
        roomInBucket--;
        int last = extremes.size() - 1;
        if (value > extremes.get(last).value) {
            extremes.get(last).set(row, time, value, lower, upper);
        } else if (value < extremes.get(last - 1).value) {
            extremes.get(last - 1).set(row, time, value, lower, upper);
        }
    }

    /** Marks the newest point as this chart's alarm, unless it has one. */
    public void markAlarm() {
        if (alarm == null) {
            alarm = newest.copy();
        }
    }

    public Optional<Mark> alarm() {
        return Optional.ofNullable(alarm).map(point -> Mark.of(point.row, point.time));
    }

    public Chart chart(String title, String statistic, Chart.@Nullable Band band) {
        Map<Long, ChartPoint> byRow = new TreeMap<>();
        extremes.forEach(point -> byRow.put(point.row, point.toChartPoint()));
        if (!extremes.isEmpty()) {
            byRow.put(newest.row, newest.toChartPoint());
        }
        if (alarm != null) {
            byRow.put(alarm.row, alarm.toChartPoint());
        }
        return new Chart(title, statistic, List.copyOf(byRow.values()), band, alarm().orElse(null));
    }

    private void openBucket() {
        if (extremes.size() == 2 * BUCKETS) {
            List<Point> merged = new ArrayList<>();
            for (int i = 0; i < extremes.size(); i += 4) {
                merged.add(extremes.get(extremes.get(i + 2).value < extremes.get(i).value ? i + 2 : i));
                merged.add(extremes.get(extremes.get(i + 3).value > extremes.get(i + 1).value ? i + 3 : i + 1));
            }
            extremes.clear();
            extremes.addAll(merged);
            bucketWidth *= 2;
        }
        extremes.add(newest.copy());
        extremes.add(newest.copy());
        roomInBucket = bucketWidth;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(bucketWidth);
        out.writeLong(roomInBucket);
        out.writeInt(extremes.size());
        extremes.forEach(point -> point.save(out));
        newest.save(out);
        out.writeBoolean(alarm != null);
        if (alarm != null) {
            alarm.save(out);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        bucketWidth = in.readLong();
        roomInBucket = in.readLong();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            extremes.add(Point.read(in));
        }
        newest = Point.read(in);
        alarm = in.readBoolean() ? Point.read(in) : null;
    }

    /** Mutable, so that adding a point allocates nothing. */
    private static final class Point {
        private long row;
        private long time;
        private double value;
        private double lower;
        private double upper;

        static Point read(SnapshotReader in) {
            return new Point().set(in.readLong(), in.readLong(), in.readDouble(), in.readDouble(), in.readDouble());
        }

        Point set(long row, long time, double value, double lower, double upper) {
            this.row = row;
            this.time = time;
            this.value = value;
            this.lower = lower;
            this.upper = upper;
            return this;
        }

        Point copy() {
            return new Point().set(row, time, value, lower, upper);
        }

        void save(SnapshotWriter out) {
            out.writeLong(row);
            out.writeLong(time);
            out.writeDouble(value);
            out.writeDouble(lower);
            out.writeDouble(upper);
        }

        ChartPoint toChartPoint() {
            return new ChartPoint(
                    row,
                    Mark.of(row, time).time(),
                    value,
                    Double.isFinite(lower) ? lower : null,
                    Double.isFinite(upper) ? upper : null);
        }
    }
}
