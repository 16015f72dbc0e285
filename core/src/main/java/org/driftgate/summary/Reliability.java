package org.driftgate.summary;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.result.ReliabilityBin;

/** The bins of a reliability diagram: about equally full, never parting equal predictions, with Wilson intervals. */
public final class Reliability {
    private static final int MOST_BINS = 10;
    private static final int ROWS_PER_BIN = 20;

    private Reliability() {}

    public static List<ReliabilityBin> of(RankedScores scores) {
        double[] hits = scores.hits();
        double[] misses = scores.misses();
        int total = hits.length + misses.length;
        int binCount = Math.max(1, Math.min(MOST_BINS, total / ROWS_PER_BIN));
        List<ReliabilityBin> bins = new ArrayList<>();
        int hit = 0;
        int miss = 0;
        while (hit + miss < total) {
            int wanted = (total - hit - miss) / Math.max(1, binCount - bins.size());
            double edge = valueAtRank(hits, misses, hit + miss + Math.max(1, wanted));
            int hitEnd = countUpTo(hits, edge);
            int missEnd = countUpTo(misses, edge);
            double predicted = sum(hits, hit, hitEnd) + sum(misses, miss, missEnd);
            bins.add(bin(hitEnd - hit + missEnd - miss, hitEnd - hit, predicted));
            hit = hitEnd;
            miss = missEnd;
        }
        return List.copyOf(bins);
    }

    /** The least value with this many scores at or below it. Non-negative doubles are ordered as their bits are. */
    private static double valueAtRank(double[] hits, double[] misses, int rank) {
        long low = 0;
        long high = Double.doubleToLongBits(Double.MAX_VALUE);
        while (low < high) {
            long middle = (low + high) >>> 1;
            double value = Double.longBitsToDouble(middle);
            if (countUpTo(hits, value) + countUpTo(misses, value) < rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Double.longBitsToDouble(low);
    }

    private static int countUpTo(double[] sorted, double value) {
        return RankedScores.firstAtLeast(sorted, 0, sorted.length, Math.nextUp(value));
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    private static ReliabilityBin bin(int rows, int hits, double predictedSum) {
        double observed = (double) hits / rows;
        double pull = LloFit.Z_95 * LloFit.Z_95 / rows;
        double middle = (observed + pull / 2) / (1 + pull);
        double reach = Math.sqrt(pull * observed * (1 - observed) + pull * pull / 4) / (1 + pull);
        return new ReliabilityBin(
                rows, predictedSum / rows, observed, hits == 0 ? 0 : middle - reach, hits == rows ? 1 : middle + reach);
    }
}
