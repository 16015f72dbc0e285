package org.driftgate.monitor.deviation;

import java.util.function.Consumer;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Gathers rows into points. A period stays open until a row of a later one arrives; a late row joins the open one. */
final class PointMaker implements Resumable {
    private final Grouping per;
    private final Consumer<Point> sink;
    private long points;
    private long rows;
    private long openRows;
    private double openSum;
    private long openPeriod;
    private long firstTime;
    private long lastTime;

    PointMaker(Grouping per, Consumer<Point> sink) {
        this.per = per;
        this.sink = sink;
    }

    void add(double value, long time) {
        long period = per.followsCalendar() ? per.periodOf(time) : 0;
        if (openRows > 0 && period > openPeriod) {
            close();
        }
        if (openRows == 0) {
            openPeriod = period;
            firstTime = time;
        }
        rows++;
        openRows++;
        openSum += value;
        lastTime = time;
        if (openRows == per.rows()) {
            close();
        }
    }

    private void close() {
        points++;
        sink.accept(new Point(points, openSum / openRows, rows - openRows + 1, firstTime, rows, lastTime));
        openRows = 0;
        openSum = 0;
    }

    long points() {
        return points;
    }

    long openRows() {
        return openRows;
    }

    /** How many more rows complete this many points; for periods, at the rate so far. */
    long rowsUntil(long wanted) {
        if (!per.followsCalendar()) {
            return wanted * per.rows() - rows;
        }
        double rowsPerPoint = points == 0 ? Math.max(1, openRows) : (double) (rows - openRows) / points;
        return Math.max(0, Math.round((wanted - points) * rowsPerPoint - Math.min((double) openRows, rowsPerPoint)))
                + 1;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(points);
        out.writeLong(rows);
        out.writeLong(openRows);
        out.writeDouble(openSum);
        out.writeLong(openPeriod);
        out.writeLong(firstTime);
        out.writeLong(lastTime);
    }

    @Override
    public void restore(SnapshotReader in) {
        points = in.readLong();
        rows = in.readLong();
        openRows = in.readLong();
        openSum = in.readDouble();
        openPeriod = in.readLong();
        firstTime = in.readLong();
        lastTime = in.readLong();
    }
}
