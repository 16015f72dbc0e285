package org.driftgate.summary;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.driftgate.base.Workers;
import org.driftgate.observation.Event;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.jspecify.annotations.Nullable;

/**
 * Finds positive correlation between neighbouring errors, which makes monitors and bounds too sure of themselves.
 *
 * <p>A shift in level also correlates neighbours when they are measured from the overall mean. So the series is cut
 * into short blocks, each measured from its own mean, and the block with the most correlation is dropped. A t-test
 * over the blocks then asks for correlation throughout the series. The same test on means of 8 and of 64 rows finds
 * slower waves, such as an effect that the rows of one day share.
 */
final class SerialDependence {
    private static final int BLOCK = 40;
    private static final int LEAST_BLOCKS = 5;
    private static final int COARSENING = 8;
    private static final int WIDEST_SPAN = 64;
    private static final double SIGNIFICANCE = 5e-4;
    private static final double LEAST_STANDARD_ERRORS = 3;
    /** Less than this widens the true standard error of a mean by about a tenth at most. */
    private static final double MATERIAL_CORRELATION = 0.1;
    /** Until a few rare events have happened, the residuals only echo the predictions. */
    private static final int LEAST_OF_EACH_SIGN = 20;

    private final int span;
    private final @Nullable SerialDependence coarser;
    private final double[] block = new double[BLOCK];
    private int filled;
    private int blocks;
    private double products;
    private double squaredProducts;
    private double squares;
    private double topProduct = Double.NEGATIVE_INFINITY;
    private double topSquares;

    private SerialDependence(int span) {
        this.span = span;
        coarser = span < WIDEST_SPAN ? new SerialDependence(span * COARSENING) : null;
    }

    /** The warning, if the untreated rows call for one. */
    static Optional<String> warning(List<Observation> rows, Layout layout) {
        if (layout.has(Role.OUTCOME) && layout.isClassification()) {
            Event event = Event.calibrated(layout);
            return hasBothResults(rows, event)
                    ? check(rows, "errors", row -> (event.happened(row) ? 1 : 0) - event.probability(row))
                    : Optional.empty();
        }
        if (layout.has(Role.OUTCOME) && layout.isRegression()) {
            return check(rows, "errors", row -> row.outcome() - row.prediction())
                    .or(() -> check(rows, "sizes of the errors", RowMetric.MAE::of));
        }
        if (layout.has(Role.PIT)) {
            return check(rows, "PITs", row -> row.get(Role.PIT));
        }
        if (layout.has(Role.VALUE)) {
            return check(rows, "values", RowMetric.VALUE::of);
        }
        return layout.isClassification() ? check(rows, "confidences", RowMetric.CONFIDENCE::of) : Optional.empty();
    }

    private static boolean hasBothResults(List<Observation> rows, Event event) {
        int hits = 0;
        for (int i = 0; i < rows.size(); i++) {
            hits += event.happened(rows.get(i)) ? 1 : 0;
            if (Math.min(hits, i + 1 - hits) >= LEAST_OF_EACH_SIGN) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> check(List<Observation> rows, String what, ToDoubleFunction<Observation> series) {
        var finest = new SerialDependence(1);
        int count = rows.size();
        for (int i = 0; i < count; i++) {
            Workers.checkpoint(i);
            finest.add(series.applyAsDouble(rows.get(i)));
        }
        for (SerialDependence scale = finest; scale != null; scale = scale.coarser) {
            if (scale.isDependent()) {
                return Optional.of(scale.describe(what));
            }
        }
        return Optional.empty();
    }

    private void add(double value) {
        block[filled++] = value;
        if (filled == BLOCK) {
            closeBlock();
            filled = 0;
        }
    }

    private void closeBlock() {
        // Measured from the first value, so that a constant block gives exactly zero.
        double mean = 0;
        for (int start = 0; start < BLOCK; start += COARSENING) {
            double sum = 0;
            for (int i = start; i < start + COARSENING; i++) {
                sum += block[i] - block[0];
            }
            mean += sum / BLOCK;
            if (coarser != null) {
                coarser.add(block[0] + sum / COARSENING);
            }
        }
        double blockSquares = 0;
        double product = 0;
        double previous = 0;
        for (double value : block) {
            double deviation = value - block[0] - mean;
            blockSquares += deviation * deviation;
            product += deviation * previous;
            previous = deviation;
        }
        // Taking off the block's own mean leaves independent values with a correlation of -1 / BLOCK.
        product += blockSquares / BLOCK;
        if (product > topProduct) {
            keep(topProduct, topSquares);
            topProduct = product;
            topSquares = blockSquares;
        } else {
            keep(product, blockSquares);
        }
    }

    private void keep(double product, double blockSquares) {
        if (product > Double.NEGATIVE_INFINITY) {
            blocks++;
            products += product;
            squaredProducts += product * product;
            squares += blockSquares;
        }
    }

    private boolean isDependent() {
        // A few blocks can agree by luck, so the correlation must also stand out from its usual sampling error.
        double least = Math.max(MATERIAL_CORRELATION, LEAST_STANDARD_ERRORS / Math.sqrt((double) blocks * BLOCK));
        if (blocks < LEAST_BLOCKS || !(products / squares > least)) {
            return false;
        }
        double variance = Math.max(0, squaredProducts - products * products / blocks) / (blocks - 1);
        double t = products / Math.sqrt(blocks * variance);
        return !Double.isNaN(t) && new TDistribution(null, blocks - 1).cumulativeProbability(-t) < SIGNIFICANCE;
    }

    private String describe(String what) {
        String neighbours = span == 1 ? "rows" : "runs of " + span + " rows";
        return String.format(
                Locale.ROOT,
                "The %s of neighbouring %s are not independent (serial correlation %.2f). Guarantees that assume"
                        + " independent rows do not hold here: false alarms can be more frequent than stated, and"
                        + " intervals and the bounds of requirements too narrow. Keep only rows that do not overlap"
                        + " in time, or watch means over longer periods with relevant-deviation.",
                what,
                neighbours,
                products / squares);
    }
}
