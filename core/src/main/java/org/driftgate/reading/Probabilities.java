package org.driftgate.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.driftgate.base.Words;
import org.driftgate.settings.Section;
import org.driftgate.table.Cell;

/** Reads probabilities, and tells a stray value from a column that is on another scale. */
final class Probabilities {
    /** What rounding to two decimals can do to one class. */
    private static final double ROUNDING = 0.005;

    private static final double MOST_ROUNDING = 0.05;
    private static final double NOISE = 1e-9;
    private static final int SAMPLE = 10_000;
    private static final double SHARE_OUTSIDE = 0.25;
    private static final int CONVINCING_VALUES = 10;

    private final Numbers numbers;
    private final ProbabilityScale scale;
    /** For each column and file with a value outside [0, 1], what its scale looks like. */
    private final Map<List<String>, String> diagnoses = new LinkedHashMap<>();

    Probabilities(Section data) {
        numbers = new Numbers(data);
        scale = data.get(DataSettings.PROBABILITY_SCALE);
    }

    double read(Field field, Cell cell) {
        double number = numbers.require(field, cell);
        double probability =
                switch (scale) {
                    case UNIT -> number;
                    case PERCENT -> cell.text().endsWith("%") ? number : Numbers.fromPercent(number);
                    case LOGIT -> 1 / (1 + StrictMath.exp(-number));
                };
        if (probability < 0 || probability > 1) {
            String diagnosis = scale == ProbabilityScale.UNIT ? diagnosis(field) : "";
            return field.reject("is not a probability from 0 to 1", () -> diagnosis);
        }
        // Adding zero turns -0.0 into 0.0.
        return probability + 0.0;
    }

    /** Reads the probabilities of all classes, and scales them to sum to 1. */
    Consumer<double[]> ofClasses(List<Field> fields, int classes) {
        boolean logits = scale == ProbabilityScale.LOGIT;
        var list = new NumberList(fields, classes, logits ? numbers::require : this::read);
        double tolerance = Math.min(classes * ROUNDING, MOST_ROUNDING) + NOISE;
        return values -> {
            list.read(values, 0);
            if (logits) {
                double largest = Arrays.stream(values).max().orElseThrow();
                Arrays.setAll(values, k -> StrictMath.exp(values[k] - largest));
            }
            double sum = sumOf(values);
            if (!logits && Math.abs(sum - 1) > tolerance) {
                list.first()
                        .reject(
                                "belongs to class probabilities that do not sum to 1",
                                () -> "They sum to " + Words.number(sum) + ". Check that data.columns.probabilities "
                                        + "has every class, and that the classes exclude each other.");
            } else if (Math.abs(sum - 1) > NOISE) {
                Arrays.setAll(values, k -> values[k] / sum);
            }
        };
    }

    List<String> warnings() {
        return diagnoses.entrySet().stream()
                .filter(it -> !it.getValue().isEmpty())
                .limit(1)
                .map(it -> it.getKey().get(0) + ", column "
                        + Words.quote(it.getKey().get(1)) + ": " + it.getValue())
                .toList();
    }

    private static double sumOf(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private String diagnosis(Field field) {
        return diagnoses.computeIfAbsent(
                List.of(field.rows().part().file().label(), field.column()), key -> diagnose(field));
    }

    /** Skipping rows must not leave the few logits or percentages that happen to lie between 0 and 1. */
    private String diagnose(Field field) {
        List<Double> sample = new ArrayList<>();
        field.scanFile(other -> {
            List<Cell> items = Numbers.items(other.cell());
            for (Cell cell : items.isEmpty() ? List.of(other.cell()) : items) {
                sample.add(numbers.read(other, cell));
            }
            return sample.size() < SAMPLE;
        });
        double[] outside = sample.stream()
                .mapToDouble(it -> it)
                .filter(it -> it < 0 || it > 1)
                .sorted()
                .toArray();
        if (outside.length < 2 || outside.length < SHARE_OUTSIDE * sample.size()) {
            return "";
        }
        double least = outside[0];
        double most = outside[outside.length - 1];
        String diagnosis;
        if (least < 0 && Math.max(-least, most) <= 100) {
            diagnosis = "The column looks like logits; if so, set 'probabilityScale: logit' under 'data'.";
        } else if (least > 0 && most <= 100) {
            diagnosis = "The column looks like percentages; if so, set 'probabilityScale: percent' under 'data'.";
        } else {
            diagnosis = "The column does not look like probabilities; name the right one under data.columns.";
        }
        if (Arrays.stream(outside).distinct().count() >= CONVINCING_VALUES) {
            throw field.error("is not a probability from 0 to 1. " + diagnosis);
        }
        return diagnosis;
    }
}
