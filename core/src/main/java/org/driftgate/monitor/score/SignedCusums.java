package org.driftgate.monitor.score;

import java.util.Arrays;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * The paper's statistic for many paths at once: the largest L1 norm of the scores summed from any start until now. An
 * L1 norm is the largest of s·x over sign vectors s, so this is the largest of 2^d ordinary CUSUMs, in linear time.
 */
final class SignedCusums implements Resumable {
    /** By sign vector, whose bit k is set for a minus, and then by path. */
    private final double[][] sums;

    private final double[] statistics;

    SignedCusums(int dimension, int paths) {
        sums = new double[1 << dimension][paths];
        statistics = new double[paths];
    }

    /** Adds one score, by coordinate and then by path, to each of these paths. */
    void add(double[][] scores, int from, int to) {
        Arrays.fill(statistics, from, to, 0);
        for (int signs = 0; signs < sums.length; signs++) {
            double[] sum = sums[signs];
            for (int path = from; path < to; path++) {
                sum[path] = Math.max(sum[path], 0);
            }
            for (int k = 0; k < scores.length; k++) {
                addMultiple(sum, 1 - 2 * ((signs >> k) & 1), scores[k], from, to);
            }
            for (int path = from; path < to; path++) {
                statistics[path] = Math.max(statistics[path], sum[path]);
            }
        }
    }

    static void addMultiple(double[] target, double factor, double[] values, int from, int to) {
        for (int path = from; path < to; path++) {
            target[path] += factor * values[path];
        }
    }

    /** As of the last {@link #add}. */
    double statistic(int path) {
        return statistics[path];
    }

    void copyPath(int from, int to) {
        for (double[] sum : sums) {
            sum[to] = sum[from];
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeAll(sums);
    }

    @Override
    public void restore(SnapshotReader in) {
        in.readInto(sums);
    }
}
