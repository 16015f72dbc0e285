package org.driftgate.summary;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.driftgate.base.Workers;
import org.driftgate.observation.Event;
import org.driftgate.observation.Observation;

/**
 * The probabilities of an event in ascending order, apart for the rows where it happened (hits) and where it did not
 * (misses). It takes eight bytes a row and forgets the order of the rows.
 */
public final class RankedScores {
    private static final int MANTISSA_BITS = 52;
    private static final int OCTAVES = 48;
    private static final int SMALL_BUCKET = 64;
    private static final long LEAST_ODDS = Double.doubleToRawLongBits(0x1p-24);
    private static final long MOST_ODDS = Double.doubleToRawLongBits(0x1p24) - 1;

    private final int bucketBits;
    private final Side hits;
    private final Side misses;

    /** Sorts by dealing the rows into narrow buckets of odds, which is quicker than comparing them all. */
    public RankedScores(List<Observation> rows, Event event) {
        int count = rows.size();
        bucketBits = Math.max(0, Math.min(12, 24 - Integer.numberOfLeadingZeros(count)));
        // Indexed by the outcome, because a branch on it would be mispredicted half the time.
        Side[] sides = {new Side(OCTAVES << bucketBits), new Side(OCTAVES << bucketBits)};
        misses = sides[0];
        hits = sides[1];
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            reserve(sides, rows.get(i), event);
        }
        hits.allocate();
        misses.allocate();
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            place(sides, rows.get(i), event);
        }
        hits.sort();
        misses.sort();
    }

    int hitCount() {
        return hits.scores.length;
    }

    int missCount() {
        return misses.scores.length;
    }

    /** The number of rows with the rarer of the two results. */
    public int rarerCount() {
        return Math.min(hitCount(), missCount());
    }

    /** The chance that a hit has a higher score than a miss, ties counting half; empty without one of each. */
    public OptionalDouble auc() {
        if (rarerCount() == 0) {
            return OptionalDouble.empty();
        }
        double[] others = misses.scores;
        long halves = 0;
        int below = 0;
        int upTo = 0;
        for (double score : hits.scores) {
            while (below < others.length && others[below] < score) {
                below++;
            }
            upTo = Math.max(upTo, below);
            while (upTo < others.length && others[upTo] <= score) {
                upTo++;
            }
            halves += (long) below + upTo;
        }
        return OptionalDouble.of(halves / (2.0 * hitCount() * missCount()));
    }

    /** The share of the other side's rows against which this row is ranked rightly. Its mean on a side is the AUC. */
    public double placement(double score, boolean happened) {
        Side other = happened ? misses : hits;
        int bucket = bucket(score);
        double halves = (double) other.countBelow(score, bucket) + other.countBelow(Math.nextUp(score), bucket);
        double shareBelow = halves / (2.0 * other.scores.length);
        return happened ? shareBelow : 1 - shareBelow;
    }

    double[] hits() {
        return hits.scores;
    }

    double[] misses() {
        return misses.scores;
    }

    /** The first index in the stretch whose value is not below this one, or its end. */
    static int firstAtLeast(double[] sorted, int from, int to, double value) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void reserve(Side[] sides, Observation row, Event event) {
        sides[event.happened(row) ? 1 : 0].starts[bucket(event.probability(row))]++;
    }

    private void place(Side[] sides, Observation row, Event event) {
        Side side = sides[event.happened(row) ? 1 : 0];
        double score = event.probability(row);
        side.scores[--side.starts[bucket(score)]] = score;
    }

    /** The leading bits of the odds: in step with the logit, without a logarithm. */
    private int bucket(double score) {
        long odds = score >= 1 ? MOST_ODDS : Double.doubleToRawLongBits(score / (1 - score));
        long bits = Math.min(MOST_ODDS, Math.max(LEAST_ODDS, odds)) - LEAST_ODDS;
        return (int) (bits >>> (MANTISSA_BITS - bucketBits));
    }

    private static final class Side {
        /** First each bucket's size, then its end, and its start once it has been filled from the back. */
        private final int[] starts;

        private double[] scores = {};

        Side(int buckets) {
            starts = new int[buckets + 1];
        }

        void allocate() {
            for (int i = 1; i < starts.length; i++) {
                starts[i] += starts[i - 1];
            }
            scores = new double[starts[starts.length - 1]];
        }

        void sort() {
            for (int i = 1; i < starts.length; i++) {
                if (starts[i] - starts[i - 1] > SMALL_BUCKET) {
                    Workers.stopIfInterrupted();
                    Arrays.sort(scores, starts[i - 1], starts[i]);
                } else {
                    sortByInsertion(starts[i - 1], starts[i]);
                }
            }
        }

        /** The JDK's sort is as quick once it has been compiled, but a command ends before then. */
        private void sortByInsertion(int from, int to) {
            for (int i = from + 1; i < to; i++) {
                double score = scores[i];
                int slot = i;
                for (; slot > from && scores[slot - 1] > score; slot--) {
                    scores[slot] = scores[slot - 1];
                }
                scores[slot] = score;
            }
        }

        int countBelow(double score, int bucket) {
            return firstAtLeast(scores, starts[bucket], starts[bucket + 1], score);
        }
    }
}
