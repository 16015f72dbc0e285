package org.driftgate.monitor.curve;

import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The running mean and standard deviation of logit p and each covariate. Without rows it changes nothing. */
final class Standardiser implements Resumable {
    /** Beyond this many standard deviations, an outlier would cost the curve's covariance its precision. */
    private static final double FARTHEST = 1e5;

    private long count;
    private double[] means;
    private double[] squares;

    Standardiser(int dimension) {
        means = new double[dimension];
        squares = new double[dimension];
    }

    void add(HeldRows rows, int row) {
        count++;
        for (int k = 1; k < means.length; k++) {
            double step = rows.value(row, k) - means[k];
            means[k] += step / count;
            squares[k] += step * (rows.value(row, k) - means[k]);
        }
    }

    /** Writes 1 for the intercept, then the standardised values. */
    void apply(HeldRows rows, int row, double[] into) {
        into[0] = 1;
        for (int k = 1; k < means.length; k++) {
            into[k] = Math.max(-FARTHEST, Math.min(FARTHEST, (rows.value(row, k) - means[k]) / deviation(k)));
        }
    }

    double mean(int k) {
        return means[k];
    }

    /** 1 for a constant. */
    double deviation(int k) {
        double deviation = Math.sqrt(squares[k] / count);
        return deviation > 0 ? deviation : 1;
    }

    boolean varies(int k) {
        return squares[k] > 0;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(count);
        out.writeDoubles(means, means.length);
        out.writeDoubles(squares, squares.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        count = in.readLong();
        means = in.readDoubles();
        squares = in.readDoubles();
    }
}
