package org.driftgate.monitor.deviation;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The points at which a change may have begun: every recent one, and older ones ever more sparsely. */
final class Onsets implements Resumable {
    private static final int CAPACITY = 2048;

    /** Kept points lie at most this share of their age apart. */
    private static final int RESOLUTION = 16;

    private record Onset(long number, double sumBefore, long row, long time) {}

    private final List<Onset> kept = new ArrayList<>();
    private double sum;

    void add(Point point) {
        if (kept.size() == CAPACITY) {
            kept.removeIf(onset -> {
                long spacing = Long.highestOneBit(Math.max(1, (point.number() - onset.number) / RESOLUTION));
                return ((onset.number - 1) & (spacing - 1)) != 0;
            });
        }
        kept.add(new Onset(point.number(), sum, point.firstRow(), point.firstTime()));
        sum += point.value();
    }

    /** The likeliest start of one step from the reference towards the alarm's level, lasting to the newest point. */
    Mark likeliest(Reading alarm) {
        Onset newest = kept.get(kept.size() - 1);
        double side = Math.signum(alarm.level() - alarm.reference());
        Onset best = newest;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Onset onset : kept) {
            double length = newest.number - onset.number + 1.0;
            double score = side * (sum - onset.sumBefore - length * alarm.reference()) / Math.sqrt(length);
            if (score > bestScore) {
                best = onset;
                bestScore = score;
            }
        }
        return Mark.of(best.row, best.time);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDouble(sum);
        out.writeInt(kept.size());
        for (Onset onset : kept) {
            out.writeLong(onset.number);
            out.writeDouble(onset.sumBefore);
            out.writeLong(onset.row);
            out.writeLong(onset.time);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        sum = in.readDouble();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            kept.add(new Onset(in.readLong(), in.readDouble(), in.readLong(), in.readLong()));
        }
    }
}
