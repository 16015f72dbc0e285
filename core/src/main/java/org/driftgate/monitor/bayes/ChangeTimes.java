package org.driftgate.monitor.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.monitor.curve.Batch;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The posterior of the time of the change, over periods that merge as they age so that memory stays constant. */
final class ChangeTimes implements Resumable {
    private static final int MOST_PERIODS = 48;

    /** A histogram leaves out early periods that together have less than this. */
    private static final double NEGLIGIBLE = 0.01;

    private final List<Period> periods = new ArrayList<>();
    private long lastRow;
    private boolean settled;

    private static final class Period {
        private final long firstRow;
        private final long firstTime;

        /** Each draw's weight for a change in this period; once settled, only their sum. */
        private double[] weights;

        Period(long firstRow, long firstTime, double[] weights) {
            this.firstRow = firstRow;
            this.firstTime = firstTime;
            this.weights = weights;
        }

        double mass() {
            return Arrays.stream(weights).sum();
        }
    }

    /** Multiplies the earlier periods by the batch's likelihoods after a change, and adds the batch's own weights. */
    void add(Batch batch, double[] likelihoods, double[] weights) {
        if (settled) {
            return;
        }
        for (Period period : periods) {
            double[] earlier = period.weights;
            for (int draw = 0; draw < earlier.length; draw++) {
                earlier[draw] *= likelihoods[draw];
            }
        }
        periods.add(new Period(batch.firstRow(), batch.firstTime(), weights.clone()));
        lastRow = batch.lastRow();
        if (periods.size() > MOST_PERIODS) {
            mergeNarrowestPair();
        }
    }

    private void mergeNarrowestPair() {
        int first = 0;
        for (int i = 1; i < periods.size() - 1; i++) {
            if (pairWidthOverAge(i) < pairWidthOverAge(first)) {
                first = i;
            }
        }
        double[] kept = periods.get(first).weights;
        double[] merged = periods.remove(first + 1).weights;
        for (int draw = 0; draw < kept.length; draw++) {
            kept[draw] += merged[draw];
        }
    }

    private double pairWidthOverAge(int first) {
        long start = periods.get(first).firstRow;
        return (double) (end(first + 1) - start) / (lastRow + 1 - start);
    }

    /** The row after the period's last. */
    private long end(int period) {
        return period + 1 < periods.size() ? periods.get(period + 1).firstRow : lastRow + 1;
    }

    /** Keeps the posterior as it is now, for good. */
    void settle() {
        periods.forEach(period -> period.weights = new double[] {period.mass()});
        settled = true;
    }

    /** The start of the period that holds the posterior median. */
    Mark median() {
        Period period = periods.get(periodAt(shares(), 0.5));
        return Mark.of(period.firstRow, period.firstTime);
    }

    /** Given that there was a change. */
    Histogram histogram() {
        double[] shares = shares();
        List<Histogram.Bar> bars = IntStream.range(periodAt(shares, NEGLIGIBLE), shares.length)
                .mapToObj(i -> new Histogram.Bar((double) periods.get(i).firstRow, (double) end(i), shares[i]))
                .toList();
        return new Histogram(
                settled ? "When the change came" : "When a change came, if there was one", Histogram.Axis.ROW, bars);
    }

    private double[] shares() {
        double[] masses = periods.stream().mapToDouble(Period::mass).toArray();
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(masses).sum());
        return Arrays.stream(masses).map(mass -> mass / total).toArray();
    }

    private static int periodAt(double[] shares, double probability) {
        int period = 0;
        double sum = shares[0];
        while (sum < probability && period < shares.length - 1) {
            sum += shares[++period];
        }
        return period;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(lastRow);
        out.writeBoolean(settled);
        out.writeInt(periods.size());
        for (Period period : periods) {
            out.writeLong(period.firstRow);
            out.writeLong(period.firstTime);
            out.writeDoubles(period.weights, period.weights.length);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        lastRow = in.readLong();
        settled = in.readBoolean();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            periods.add(new Period(in.readLong(), in.readLong(), in.readDoubles()));
        }
    }
}
