package org.driftgate.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.reading.ColumnSettings.Choice;
import org.driftgate.settings.Section;
import org.driftgate.source.NaturalOrder;
import org.driftgate.table.Cell;

/**
 * A classifier's probability columns.
 *
 * @param classes the class of each value; empty for a single probability
 * @param positive of two classes, the one whose probability stands for both; else -1
 */
record Forecast(Choice columns, List<String> classes, int positive) {
    static final Forecast NONE = new Forecast(Choice.NONE, List.of(), -1);

    private static final Pattern NUMBERED = Pattern.compile("(.*?)\\d+");

    static Forecast find(Section data, ColumnPicker picker) {
        Choice single = picker.named(ColumnSettings.PROBABILITY);
        Choice several = picker.named(ColumnSettings.PROBABILITIES);
        if (single.isPresent() && several.isPresent()) {
            throw picker.error(ColumnSettings.PROBABILITIES, "is set, and so is 'probability'. Keep one of the two.");
        }
        if (!single.isPresent() && !several.isPresent() && !picker.isStated(ColumnSettings.PROBABILITY)) {
            List<String> candidates = candidates(picker);
            several = picker.isStated(ColumnSettings.PROBABILITIES) ? Choice.NONE : numberedFromZero(candidates);
            single = several.isPresent() ? Choice.NONE : picker.only(ColumnSettings.PROBABILITY, candidates);
        }
        if (!single.isPresent() && !several.isPresent()) {
            return NONE;
        }
        Choice columns = single.isPresent() ? single : several;
        int listLength = columns.columns().size() == 1 ? NumberList.lengthIn(picker.dataset(), columns.first()) : 0;
        if (single.isPresent() && listLength < 2 && !data.has(DataSettings.CLASSES)) {
            return new Forecast(single, List.of(), -1);
        }
        List<String> classes = classesOf(data, picker, columns, listLength);
        return new Forecast(columns, classes, positiveOf(data, classes));
    }

    /** Beside a prediction that the gate file names, a {@code score} or a {@code p} is more likely a feature. */
    private static List<String> candidates(ColumnPicker picker) {
        if (picker.named(ColumnSettings.MEMBERS).isPresent()) {
            return List.of();
        }
        boolean hasOtherSubject = Stream.of(ColumnSettings.PREDICTION, ColumnSettings.PIT, ColumnSettings.VALUE)
                .anyMatch(role -> picker.named(role).isPresent());
        return UsualNames.PROBABILITY.candidates(picker.unclaimed()).stream()
                .filter(it -> !hasOtherSubject || UsualNames.namesProbability(it))
                .toList();
    }

    /** Columns like {@code prob_0, prob_1, prob_2}, as scikit-learn's classes give them. */
    static Choice numberedFromZero(List<String> candidates) {
        List<String> sorted = candidates.stream()
                .sorted(Comparator.comparing(Names::key, NaturalOrder::compare))
                .toList();
        Matcher first = NUMBERED.matcher(sorted.size() < 2 ? "" : Names.key(sorted.get(0)));
        boolean numbered = first.matches()
                && IntStream.range(0, sorted.size())
                        .allMatch(k -> Names.key(sorted.get(k)).equals(first.group(1) + k));
        return numbered ? new Choice(sorted, numbers(sorted.size())) : Choice.NONE;
    }

    private static List<String> classesOf(Section data, ColumnPicker picker, Choice columns, int listLength) {
        boolean isList = columns.columns().size() == 1;
        int count = isList ? listLength : columns.columns().size();
        List<String> classes = data.find(DataSettings.CLASSES).orElse(isList ? numbers(count) : columns.labels());
        if (Math.max(count, classes.size()) > DataSettings.mostClasses(data)) {
            throw new DriftgateException(
                    picker.dataset().label() + " has " + Words.count(Math.max(count, classes.size()))
                            + " classes, more than " + Words.count(DataSettings.mostClasses(data))
                            + ". Check data.columns.probabilities, or raise data.limits.classes.");
        }
        if (count > 0 && count != classes.size()) {
            throw data.error(
                    DataSettings.CLASSES,
                    "has " + classes.size() + " names, but " + picker.dataset().label() + " has " + count
                            + " probabilities in a row.");
        }
        if (classes.size() < 2) {
            throw picker.error(
                    ColumnSettings.PROBABILITIES,
                    "needs two columns or more, or a column of lists, and " + Words.quote(columns.first())
                            + " holds no list. For one probability use the key 'probability'; for a file without "
                            + "rows set data.classes.");
        }
        return classes;
    }

    /** Two classes are a binary model where it is clear which is the positive one. */
    private static int positiveOf(Section data, List<String> classes) {
        var labels = new ClassLabels(classes);
        Optional<List<String>> positive = data.find(DataSettings.POSITIVE);
        if (positive.isEmpty()) {
            return classes.size() == 2 && labels.indexOf(Cell.of("0")) >= 0 ? labels.indexOf(Cell.of("1")) : -1;
        }
        int index = labels.indexOf(Cell.of(positive.get().get(0)));
        if (classes.size() != 2 || positive.get().size() != 1 || index < 0) {
            throw data.error(
                    DataSettings.POSITIVE,
                    "must be one of two classes, but the probabilities are for " + Names.quoted(classes)
                            + ". Name two classes in data.classes, use data.columns.probability, or remove the line.");
        }
        return index;
    }

    private static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    boolean isPresent() {
        return columns.isPresent();
    }

    boolean isMulticlass() {
        return !classes.isEmpty() && positive < 0;
    }
}
