package org.driftgate.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;

/** Looks for signs that a column of probabilities is not what the gate takes it for. */
final class ProbabilityChecks {
    /** Standard errors below zero correlation: passed by chance in one table of 700, or one class of 30,000. */
    private static final double REVERSED_BINARY = -3;

    private static final double REVERSED_CLASS = -4;

    private final Layout layout;
    private final boolean hasOutcomes;
    /** A binary model's class 0 only mirrors its class 1. */
    private final int firstClass;

    private final Association[] classes;
    private final int rowCount;
    private int softRows;
    private int clippedRows;
    private int certainAndWrong;

    ProbabilityChecks(List<Observation> rows, Layout layout) {
        this.layout = layout;
        hasOutcomes = layout.has(Role.OUTCOME);
        firstClass = layout.has(Role.PROBABILITY) ? 1 : 0;
        classes = new Association[firstClass == 1 ? 2 : layout.width(Role.PROBABILITIES)];
        Arrays.setAll(classes, k -> new Association());
        rowCount = rows.size();
        for (int i = 0; i < rowCount; i++) {
            Workers.checkpoint(i);
            add(rows.get(i));
        }
    }

    List<String> notes() {
        if (clippedRows == 0) {
            return List.of();
        }
        return List.of("Probabilities of 0 or 1, or within 0.000001 of them, were clipped to that distance in "
                + Words.count(clippedRows, "row") + " for log loss and calibration.");
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (rowCount > 1 && softRows == 0) {
            warnings.add("Every probability is exactly 0 or 1, so these look like hard predictions. Log loss, AUC and"
                    + " calibration say little about those: log the probabilities (predict_proba, not predict), or"
                    + " name the column as 'prediction' under data.columns.");
        } else if (certainAndWrong > 0) {
            warnings.add("In " + Words.count(certainAndWrong, "row") + " the model ruled out what then happened. Each"
                    + " counts against it with a log loss of " + Words.number(-Math.log(Logistic.CLIP))
                    + ", and weighs heavily on the calibration fit.");
        }
        reversal().ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> reversal() {
        if (firstClass == 1) {
            return classes[1].zScore() < REVERSED_BINARY
                    ? Optional.of("The probabilities look like those of the other class: the higher they are, the"
                            + " rarer the outcome. Check that the column holds the probability of the positive class"
                            + " (predict_proba[:, 1]), and that 'positive' names that class.")
                    : Optional.empty();
        }
        return IntStream.range(0, classes.length)
                .filter(k -> classes[k].zScore() < REVERSED_CLASS)
                .mapToObj(k -> "The probabilities for "
                        + Words.quote(layout.names(Role.PROBABILITIES).get(k))
                        + " look like those of another class: the higher they are, the rarer that class. Check which"
                        + " column belongs to which class under data.columns.probabilities.")
                .findFirst();
    }

    private void add(Observation row) {
        boolean isJudged = hasOutcomes && !row.isTreated();
        int outcome = isJudged ? (int) row.outcome() : -1;
        boolean isSoft = false;
        boolean isClipped = false;
        for (int k = firstClass; k < classes.length; k++) {
            double probability = row.probabilityOf(k);
            isSoft |= probability != 0 && probability != 1;
            isClipped |= probability < Logistic.CLIP || probability > 1 - Logistic.CLIP;
            if (isJudged) {
                classes[k].add(probability, k == outcome ? 1 : 0);
            }
        }
        softRows += isSoft ? 1 : 0;
        if (isClipped) {
            clippedRows++;
            certainAndWrong += isJudged && row.probabilityOf(outcome) < Logistic.CLIP ? 1 : 0;
        }
    }

    /** How a class's probability goes with its being the outcome. */
    private static final class Association {
        private static final double LEAST_VARIANCE = 1e-9;

        private int rows;
        private int hits;
        private double sum;
        private double squares;
        private double sumOnHits;

        void add(double probability, int hit) {
            rows++;
            hits += hit;
            sum += probability;
            squares += probability * probability;
            sumOnHits += hit * probability;
        }

        /** The correlation in standard errors; 0 where either side is constant. */
        double zScore() {
            double spread = squares - sum * sum / rows;
            if (hits == 0 || hits == rows || spread <= LEAST_VARIANCE * squares) {
                return 0;
            }
            double rate = (double) hits / rows;
            return (sumOnHits - rate * sum) / Math.sqrt(spread * rate * (1 - rate));
        }
    }
}
