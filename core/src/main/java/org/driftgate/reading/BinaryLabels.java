package org.driftgate.reading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.driftgate.base.Words;
import org.driftgate.settings.Section;
import org.driftgate.table.Cell;
import org.jspecify.annotations.Nullable;

/** Outcomes that are 0 or 1, or labels that {@code positive} sorts into the two. */
final class BinaryLabels {
    private static final int SAMPLE = 100_000;
    private static final int MOST_LISTED = 50;

    private final Section data;
    private final List<String> positive;
    private final Map<String, Double> known = new HashMap<>();
    private boolean takesAnotherLabel;
    private @Nullable String learnedNegative;
    private boolean sawPositive;
    private boolean lookedOver;

    BinaryLabels(Section data) {
        this.data = data;
        positive = data.find(DataSettings.POSITIVE).orElse(List.of("1"));
        positive.forEach(label -> known.put(key(Cell.of(label)), 1.0));
        takesAnotherLabel = data.has(DataSettings.POSITIVE) && !data.has(DataSettings.NEGATIVE);
        for (String label : data.find(DataSettings.NEGATIVE).orElse(takesAnotherLabel ? List.of() : List.of("0"))) {
            if (Objects.equals(known.put(key(Cell.of(label)), 0.0), 1.0)) {
                throw data.error(DataSettings.NEGATIVE, "has " + Words.quote(label) + ", which is positive as well.");
            }
        }
    }

    /** The labels in the field's column, the commonest first. */
    static List<String> seenIn(Dataset dataset, String column) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        int[] rows = {0};
        dataset.scan(column, field -> {
            counts.merge(Labels.outcome(field.cell()), 1, Integer::sum);
            return ++rows[0] < SAMPLE && counts.size() < MOST_LISTED;
        });
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** 0 or 1; NaN for a missing label, and for a wrong one, which rejects the row. */
    double read(Field field) {
        Double value = known.get(field.cell().text());
        if (value == null) {
            value = known.get(key(field.cell()));
        }
        if (value != null) {
            sawPositive |= value == 1;
            return value;
        }
        if (field.isMissing() || field.isInInvalidRow()) {
            return Double.NaN;
        }
        if (takesAnotherLabel) {
            return isStray(field)
                    ? field.reject("is not one of two outcomes", () -> valuesSeen(field))
                    : learnNegative(field);
        }
        if (data.has(DataSettings.NEGATIVE)) {
            return field.reject("is neither in data.positive nor in data.negative");
        }
        requirePositiveIfLabels(field);
        return field.reject("is not an outcome of 0 or 1", () -> valuesSeen(field));
    }

    List<String> warnings() {
        return sawPositive || learnedNegative == null
                ? List.of()
                : List.of("No outcome is " + Names.quoted(positive) + ", which data.positive names; all are "
                        + Words.quote(learnedNegative) + ". Check the spelling.");
    }

    /** A fraction, such as 0.5 for a tie, is no label; nor is anything beside both 0 and 1. */
    private boolean isStray(Field field) {
        return Math.abs(Numbers.parse(field.cell().text()) % 1) > 0
                || known.keySet().equals(Set.of("0", "1"));
    }

    /** A third label could be a typing error or a class of its own, and must not count as negative unasked. */
    private double learnNegative(Field field) {
        if (learnedNegative != null) {
            throw field.error("is a second label besides " + Names.quoted(positive) + " (data.positive), after "
                    + Words.quote(learnedNegative) + ". " + valuesSeen(field) + " Check data.positive, and list the "
                    + "labels that count as 0 in data.negative; any other then makes its row invalid.");
        }
        learnedNegative = Labels.outcome(field.cell());
        known.put(key(field.cell()), 0.0);
        return 0;
    }

    /** A stray value among 0s and 1s is an invalid row, but skipping one of two labels would leave nonsense. */
    private void requirePositiveIfLabels(Field field) {
        if (lookedOver) {
            return;
        }
        lookedOver = true;
        List<String> seen = seenIn(field.rows().dataset(), field.column());
        boolean areWords = seen.stream().allMatch(it -> Double.isNaN(Numbers.parse(it)));
        boolean areOtherCodes =
                Set.copyOf(seen).equals(Set.of("1", "-1")) || Set.copyOf(seen).equals(Set.of("1", "2"));
        if (areWords || areOtherCodes) {
            throw field.error("is a label, not 0 or 1. " + valuesSeen(field) + " Say which one the probability is for "
                    + "with 'positive:' under 'data'.");
        }
    }

    private static String valuesSeen(Field field) {
        return "Values seen: " + Names.quoted(seenIn(field.rows().dataset(), field.column())) + ".";
    }

    private static String key(Cell cell) {
        return Labels.outcome(cell).toLowerCase(Locale.ROOT);
    }
}
