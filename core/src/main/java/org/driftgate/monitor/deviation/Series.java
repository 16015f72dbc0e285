package org.driftgate.monitor.deviation;

import java.util.List;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Running totals of the points, and their long-run variance.
 *
 * <p>The variance comes from the squared differences at lags 1, 2 and 4, so a drifting mean hardly touches it. They
 * are fitted by a lag-one correlation rho that then decays at the rate phi.
 */
final class Series implements Resumable {
    /** Makes a constant metric alarm as soon as it is beyond the tolerance by more than rounding. */
    private static final double LEAST_VARIANCE = 1e-24;

    private static final double LARGEST_RHO = 0.9;
    private static final int RECENT = 8;

    private final double[] recent = new double[RECENT];
    private final Lag lag1 = new Lag(1);
    private final Lag lag2 = new Lag(2);
    private final Lag lag4 = new Lag(4);
    private long count;
    private double origin;
    private double sum;

    void add(double value) {
        if (count == 0) {
            origin = value;
        }
        sum += value - origin;
        lag1.add(value);
        lag2.add(value);
        lag4.add(value);
        recent[(int) (count++ & (RECENT - 1))] = value;
    }

    long count() {
        return count;
    }

    /** The sum of the points' distances from the first, which keeps its digits however large the level. */
    double sum() {
        return sum;
    }

    /** The sum of half the squared steps between neighbours. */
    double roughness() {
        return lag1.total;
    }

    /** The latest points, given what {@link #sum} and {@link #roughness} were before them. */
    Stretch since(long points, double sumBefore, double roughnessBefore) {
        return new Stretch(points, origin + (sum - sumBefore) / points, (lag1.total - roughnessBefore) / points);
    }

    /** The variance if the points were independent. The long-run variance is never less. */
    double shortRunVariance() {
        return Math.max(lag1.variance(), LEAST_VARIANCE);
    }

    double longRunVariance() {
        double shortRun = shortRunVariance();
        double rho = solveForRho(lag4.variance() / shortRun - 1);
        double marginal = shortRun / (1 - rho);
        double phi = Math.min(Math.max((1 - lag2.variance() / marginal) / Math.max(rho, 0.05), 0), 0.85);
        return marginal * (1 + 2 * rho / (1 - phi));
    }

    /** Solves rho + rho^2 + rho^3 = sum. The left side is convex, so Newton's steps fall to the root from above. */
    private static double solveForRho(double sum) {
        double rho = Math.min(Math.max(sum, 0), LARGEST_RHO);
        while (true) {
            double step = (rho * (1 + rho * (1 + rho)) - Math.max(sum, 0)) / (1 + rho * (2 + 3 * rho));
            if (step < 1e-9) {
                return rho;
            }
            rho -= step;
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(count);
        out.writeDouble(origin);
        out.writeDouble(sum);
        out.writeAll(recent);
        List.of(lag1, lag2, lag4).forEach(lag -> lag.save(out));
    }

    @Override
    public void restore(SnapshotReader in) {
        count = in.readLong();
        origin = in.readDouble();
        sum = in.readDouble();
        in.readInto(recent);
        List.of(lag1, lag2, lag4).forEach(lag -> lag.restore(in));
    }

    /** Half the mean squared difference at one lag, less the terms that the largest single jump would explain. */
    private final class Lag implements Resumable {
        private final double[] terms;
        private double total;
        private double largestRun;

        /** The lag is a power of two. */
        Lag(int lag) {
            terms = new double[lag];
        }

        void add(double value) {
            if (count < terms.length) {
                return;
            }
            double difference = value - recent[(int) ((count - terms.length) & (RECENT - 1))];
            double term = difference * difference / 2;
            terms[(int) (count & (terms.length - 1))] = term;
            total += term;
            double run = 0;
            for (double each : terms) {
                run += each;
            }
            if (run > largestRun) {
                largestRun = run;
            }
        }

        double variance() {
            return (total - largestRun) / (count - 4L * terms.length);
        }

        @Override
        public void save(SnapshotWriter out) {
            out.writeAll(terms);
            out.writeDouble(total);
            out.writeDouble(largestRun);
        }

        @Override
        public void restore(SnapshotReader in) {
            in.readInto(terms);
            total = in.readDouble();
            largestRun = in.readDouble();
        }
    }
}
