package org.driftgate.monitor.pit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The rows at which a change may have begun, each with the histograms of all rows before it. Old ones are thinned to a
 * spacing of at most 1/32 of their age, which is finer than a changepoint can be estimated, so memory is logarithmic.
 */
final class Splits implements Resumable {
    private static final int BINS = Bettor.BINS;
    private static final int SPLITS_PER_AGE = 32;
    private static final int THINNING_PERIOD = 256;

    private final List<Split> splits = new ArrayList<>();

    /** The bins of the p-values, then those of the PITs. */
    private long[] counts = new long[2 * BINS];

    private boolean settled;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Split(long row, long time, long[] countsBefore) {}

    void add(long row, long time, double pit, double pValue) {
        if (!settled) {
            splits.add(new Split(row, time, counts.clone()));
            if (row % THINNING_PERIOD == 0) {
                splits.removeIf(it -> Long.lowestOneBit(it.row) < Long.highestOneBit((row - it.row) / SPLITS_PER_AGE));
            }
        }
        counts[bin(pValue)]++;
        counts[BINS + bin(pit)]++;
    }

    private static int bin(double value) {
        return Math.max(0, Math.min(BINS - 1, (int) (value * BINS)));
    }

    /** Keeps the split with the largest Bayes factor for the p-values since, for good. */
    void settle(Bettor bettor) {
        Split best = splits.get(splits.size() - 1);
        double largest = Double.NEGATIVE_INFINITY;
        for (Split split : splits) {
            var since = new long[BINS];
            Arrays.setAll(since, bin -> counts[bin] - split.countsBefore[bin]);
            double factor = bettor.logBayesFactor(since);
            if (split.row > 1 && factor > largest) {
                best = split;
                largest = factor;
            }
        }
        splits.clear();
        splits.add(best);
        settled = true;
    }

    /** The first row after the change, once settled. */
    Mark changepoint() {
        return Mark.of(splits.get(0).row, splits.get(0).time);
    }

    /** The PITs before and since the change once that is settled, else all of them. */
    List<Histogram> histograms() {
        var none = new long[counts.length];
        long[] before = settled ? splits.get(0).countsBefore : none;
        return Stream.of(
                        histogram("PITs before the change", none, before),
                        histogram(settled ? "PITs since the change" : "PITs of all rows", before, counts))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Histogram> histogram(String title, long[] from, long[] to) {
        long rows =
                IntStream.range(BINS, 2 * BINS).mapToLong(i -> to[i] - from[i]).sum();
        if (rows == 0) {
            return Optional.empty();
        }
        List<Histogram.Bar> bars = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double share = (double) (to[BINS + bin] - from[BINS + bin]) / rows;
            bars.add(new Histogram.Bar((double) bin / BINS, (bin + 1.0) / BINS, share));
        }
        return Optional.of(new Histogram(title, Histogram.Axis.PIT, List.copyOf(bars)));
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLongs(counts, counts.length);
        out.writeBoolean(settled);
        out.writeInt(splits.size());
        for (Split split : splits) {
            out.writeLong(split.row);
            out.writeLong(split.time);
            out.writeLongs(split.countsBefore, counts.length);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        counts = in.readLongs();
        settled = in.readBoolean();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            splits.add(new Split(in.readLong(), in.readLong(), in.readLongs()));
        }
    }
}
