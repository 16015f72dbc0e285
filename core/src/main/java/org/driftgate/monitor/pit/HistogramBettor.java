package org.driftgate.monitor.pit;

import org.apache.commons.math3.special.Gamma;
import org.driftgate.limit.Budget;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The paper's bet: the histogram of all earlier p-values. */
final class HistogramBettor implements Bettor {
    private static final double JEFFREYS = 0.5;

    private final Budget budget;
    private long[] counts = new long[BINS];
    private double wealth;

    HistogramBettor(Budget budget) {
        this.budget = budget;
    }

    @Override
    public double settle(long row, double pValue) {
        int bin = Math.min(BINS - 1, (int) (pValue * BINS));
        double density = BINS * (counts[bin] + 1.0) / (row - 1 + BINS);
        counts[bin]++;
        Long horizon = budget.horizon();
        double stake = horizon == null ? 1 / (row * (row + 1.0)) : 1.0 / horizon;
        wealth = Math.min((wealth + stake) * density, CEILING / budget.falseAlarm());
        return wealth;
    }

    /** Any histogram, under Jeffreys' prior. */
    @Override
    public double logBayesFactor(long[] since) {
        long rows = 0;
        double factor = Gamma.logGamma(BINS * JEFFREYS) - BINS * Gamma.logGamma(JEFFREYS);
        for (long count : since) {
            rows += count;
            factor += Gamma.logGamma(count + JEFFREYS);
        }
        return factor - Gamma.logGamma(rows + BINS * JEFFREYS) + rows * Math.log(BINS);
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLongs(counts, BINS);
        out.writeDouble(wealth);
    }

    @Override
    public void restore(SnapshotReader in) {
        counts = in.readLongs();
        wealth = in.readDouble();
    }
}
