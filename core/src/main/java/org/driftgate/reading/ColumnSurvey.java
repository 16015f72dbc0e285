package org.driftgate.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driftgate.source.SourceFile;
import org.driftgate.table.TableLimits;

/**
 * A look at a table's first rows, for writing a gate file. Unlike reading, it never stops at an ambiguity.
 *
 * @param candidates for each key under {@code data.columns} that has any, the columns that could play the role: those
 *     with a usual name, or else those whose values fit. Under {@code probabilities} and {@code members} they belong
 *     together; elsewhere they are alternatives.
 * @param foundByName the keys whose candidates have usual names; reading picks such a column if it is the only one
 * @param outcomeLabels the values of the first outcome candidate where they are words, and so need {@code positive}
 * @param segments text columns with few values
 */
public record ColumnSurvey(
        List<String> columns,
        Map<String, List<String>> candidates,
        Set<String> foundByName,
        List<String> outcomeLabels,
        List<String> segments) {
    private static final int SAMPLE = 10_000;
    private static final int MOST_SEGMENT_VALUES = 30;

    public static ColumnSurvey of(List<SourceFile> files) {
        Dataset dataset = Dataset.of(files, TableLimits.DEFAULT, UsualNames::contains);
        List<String> columns = dataset.columns();
        Map<String, List<String>> candidates = byName(columns);
        Set<String> foundByName = Set.copyOf(candidates.keySet());
        List<ColumnSample> samples = ColumnSample.take(dataset, columns, SAMPLE);

        addByValue(candidates, UsualNames.TIME, samples, ColumnSample::isTime);
        if (Stream.of("probabilities", "members", "pit", "value").noneMatch(candidates::containsKey)) {
            addByValue(candidates, UsualNames.PROBABILITY, samples, ColumnSample::isProbability);
        }
        addByValue(candidates, UsualNames.OUTCOME, samples, ColumnSample::isZeroOrOne);
        addByValue(candidates, UsualNames.OUTCOME, samples, it -> it.isCategory() && it.distinct() == 2);

        List<String> outcomes = candidates.getOrDefault(UsualNames.OUTCOME.role(), List.of());
        List<String> labels = samples.stream()
                .filter(it -> outcomes.indexOf(it.column()) == 0 && !it.isNumeric() && !it.isZeroOrOne())
                .flatMap(it -> it.values().stream())
                .toList();
        List<String> segments = samples.stream()
                .filter(it -> it.isCategory() && it.distinct() > 1 && it.hasAtMost(MOST_SEGMENT_VALUES))
                .map(ColumnSample::column)
                .filter(it -> outcomes.indexOf(it) != 0 && !UsualNames.contains(it))
                .toList();
        return new ColumnSurvey(columns, Collections.unmodifiableMap(candidates), foundByName, labels, segments);
    }

    private static Map<String, List<String>> byName(List<String> columns) {
        Map<String, List<String>> candidates = new LinkedHashMap<>();
        for (UsualNames names : UsualNames.values()) {
            List<String> found = names.candidates(columns);
            List<String> classes = names == UsualNames.PROBABILITY
                    ? Forecast.numberedFromZero(found).columns()
                    : List.of();
            candidates.put(
                    classes.isEmpty() ? names.role() : ColumnSettings.PROBABILITIES.key(),
                    classes.isEmpty() ? found : classes);
        }
        candidates.put(ColumnSettings.MEMBERS.key(), UsualNames.members(columns));
        candidates.values().removeIf(List::isEmpty);
        return candidates;
    }

    private static void addByValue(
            Map<String, List<String>> candidates,
            UsualNames role,
            List<ColumnSample> samples,
            Predicate<ColumnSample> fits) {
        List<String> found = samples.stream()
                .filter(it -> fits.test(it)
                        && !UsualNames.TREATED.candidates(List.of(it.column())).contains(it.column()))
                .map(ColumnSample::column)
                .toList();
        if (!found.isEmpty()) {
            candidates.putIfAbsent(role.role(), found);
        }
    }
}
