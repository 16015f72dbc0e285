package org.driftgate.monitor.curve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.base.Logistic;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Rows that wait for a baseline or batch to fill. Each is its outcome, logit p and covariates. */
final class HeldRows implements Resumable {
    /** Keeps the squares of covariates finite. */
    private static final double LARGEST = 1e100;

    private static final double LOGIT_OF_ZERO = Logistic.logit(0);
    private static final double LOGIT_OF_ONE = Logistic.logit(1);

    private final List<Integer> covariates;
    private final int width;
    private double[] values = {};
    private int size;
    private double zeroStandsFor = LOGIT_OF_ZERO;
    private double oneStandsFor = LOGIT_OF_ONE;

    HeldRows(CurveSettings settings) {
        covariates = settings.covariates();
        width = settings.dimension();
    }

    void add(Observation row) {
        int at = size * width;
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at + width);
        }
        values[at] = row.outcome();
        values[at + 1] = Logistic.logit(row.probability());
        for (int k = 2; k < width; k++) {
            values[at + k] = Math.max(-LARGEST, Math.min(LARGEST, row.get(Role.COVARIATES, covariates.get(k - 2))));
        }
        size++;
    }

    int size() {
        return size;
    }

    int dimension() {
        return width;
    }

    double outcome(int row) {
        return values[row * width];
    }

    /** Logit p for k = 1, then the covariates. */
    double value(int row, int k) {
        double value = values[row * width + k];
        if (k == 1 && value == LOGIT_OF_ZERO) {
            return zeroStandsFor;
        }
        return k == 1 && value == LOGIT_OF_ONE ? oneStandsFor : value;
    }

    /**
     * From now on, reads predictions of 0 and 1 as twice as sure as the surest others held. A forest's 0 means "under
     * one tree's vote"; at the clipping limit it would lie far off any logistic curve and raise false alarms.
     */
    void softenCertainty() {
        DoubleSummaryStatistics others = IntStream.range(0, size)
                .mapToDouble(row -> values[row * width + 1])
                .filter(logit -> logit != LOGIT_OF_ZERO && logit != LOGIT_OF_ONE)
                .summaryStatistics();
        if (others.getCount() > 0) {
            zeroStandsFor = Math.max(LOGIT_OF_ZERO, others.getMin() - Math.log(2));
            oneStandsFor = Math.min(LOGIT_OF_ONE, others.getMax() + Math.log(2));
        }
    }

    void readCertaintyAs(HeldRows other) {
        zeroStandsFor = other.zeroStandsFor;
        oneStandsFor = other.oneStandsFor;
    }

    void clear() {
        size = 0;
    }

    void release() {
        size = 0;
        values = new double[0];
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeDoubles(values, size * width);
        out.writeDouble(zeroStandsFor);
        out.writeDouble(oneStandsFor);
    }

    @Override
    public void restore(SnapshotReader in) {
        values = in.readDoubles();
        size = values.length / width;
        zeroStandsFor = in.readDouble();
        oneStandsFor = in.readDouble();
    }
}
