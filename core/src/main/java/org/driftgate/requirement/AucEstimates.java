package org.driftgate.requirement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.driftgate.base.Workers;
import org.driftgate.observation.Event;
import org.driftgate.observation.Observation;
import org.driftgate.requirement.MeanEstimate.Edge;
import org.driftgate.summary.RankedScores;

/**
 * Bounds an AUC as if it were the mean of one value per row of the rarer class, with the variance of DeLong, DeLong
 * and Clarke-Pearson (doi:10.2307/2531595). That is asymptotic, but the known range keeps a perfect ranking of a few
 * rows from proving much.
 */
final class AucEstimates {
    private AucEstimates() {}

    static Optional<Estimate> of(List<Observation> rows, double alpha) {
        float[] placements = new float[rows.size()];
        OptionalDouble auc = addPlacements(rows, 1, placements);
        return auc.isEmpty() ? Optional.empty() : Optional.of(estimate(rows, placements, auc.getAsDouble(), 0, alpha));
    }

    static Optional<Estimate> ofDifference(PairedRows pairs, double alpha) {
        // One model is ranked at a time, and floats suffice for a variance: both halve the memory.
        float[] placements = new float[pairs.challenger().size()];
        OptionalDouble challenger = addPlacements(pairs.challenger(), 1, placements);
        OptionalDouble champion = addPlacements(pairs.champion(), -1, placements);
        if (challenger.isEmpty() || champion.isEmpty()) {
            return Optional.empty();
        }
        double difference = challenger.getAsDouble() - champion.getAsDouble();
        return Optional.of(estimate(pairs.challenger(), placements, difference, -1, alpha));
    }

    /** Adds each row's placement, times the sign, and returns the AUC. */
    private static OptionalDouble addPlacements(List<Observation> rows, int sign, float[] placements) {
        var scores = new RankedScores(rows, Event.POSITIVE);
        for (int i = 0; i < placements.length && scores.rarerCount() > 0; i++) {
            Workers.checkpoint(i);
            Observation row = rows.get(i);
            placements[i] +=
                    sign * (float) scores.placement(Event.POSITIVE.probability(row), Event.POSITIVE.happened(row));
        }
        return scores.auc();
    }

    private static Estimate estimate(
            List<Observation> rows, float[] placements, double mean, double least, double alpha) {
        double[] counts = new double[2];
        double[] squares = new double[2];
        for (int i = 0; i < placements.length; i++) {
            Workers.checkpoint(i);
            int side = Event.POSITIVE.happened(rows.get(i)) ? 1 : 0;
            counts[side]++;
            squares[side] += (placements[i] - mean) * (placements[i] - mean);
        }
        double rarer = Math.min(counts[0], counts[1]);
        double varianceOfMean = squares[0] / (counts[0] * counts[0]) + squares[1] / (counts[1] * counts[1]);
        return new MeanEstimate(rarer, mean, rarer * varianceOfMean, Edge.known(least), Edge.known(1), alpha);
    }
}
