package org.driftgate.monitor.deviation;

import java.util.Optional;
import org.driftgate.monitor.Trace;
import org.driftgate.result.Chart;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** A smoothed metric with its limits. It alarms exactly where the drawn line crosses a drawn limit. */
final class Line implements Resumable {
    private final Trace trace = new Trace();
    private final Tolerance tolerance;
    private @Nullable Reading latest;
    private @Nullable Reading alarm;

    Line(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    /** Draws a level that is not judged, such as one inside the baseline. */
    void draw(Point point, double level) {
        trace.add(point.lastRow(), point.lastTime(), level, Double.NaN, Double.NaN);
    }

    /** Draws a reading between its limits, and tells whether it is the first to cross one. */
    boolean judge(Point point, Reading reading) {
        double lower = tolerance.lower(reading.reference(), reading.margin());
        double upper = tolerance.upper(reading.reference(), reading.margin());
        trace.add(point.lastRow(), point.lastTime(), reading.level(), lower, upper);
        latest = reading;
        if (alarm != null || (reading.level() >= lower && reading.level() <= upper)) {
            return false;
        }
        alarm = reading;
        trace.markAlarm();
        return true;
    }

    Optional<Reading> latest() {
        return Optional.ofNullable(latest);
    }

    Optional<Reading> alarm() {
        return Optional.ofNullable(alarm);
    }

    /** The band lies around the reference that was in force at the alarm, or else around the latest. */
    Chart chart(String title, String statistic) {
        Optional<Chart.Band> band = alarm().or(this::latest).map(reading -> tolerance.band(reading.reference()));
        return trace.chart(title, statistic, band.orElse(null));
    }

    @Override
    public void save(SnapshotWriter out) {
        trace.save(out);
        Reading.write(latest, out);
        Reading.write(alarm, out);
    }

    @Override
    public void restore(SnapshotReader in) {
        trace.restore(in);
        latest = Reading.read(in);
        alarm = Reading.read(in);
    }
}
