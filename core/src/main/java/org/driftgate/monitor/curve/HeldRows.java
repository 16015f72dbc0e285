package org.driftgate.monitor.curve;

import java.util.Arrays;
import java.util.List;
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

    private final List<Integer> covariates;
    private final int width;
    private double[] values = {};
    private int size;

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
        return values[row * width + k];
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
    }

    @Override
    public void restore(SnapshotReader in) {
        values = in.readDoubles();
        size = values.length / width;
    }
}
