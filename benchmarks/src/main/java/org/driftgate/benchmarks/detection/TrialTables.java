package org.driftgate.benchmarks.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.tables.MarkdownTable;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;

/** Prints trials as tables with a row for each tool. */
final class TrialTables {
    private final Map<String, List<Trial>> byTool;

    /** Tools at their defaults come first. */
    TrialTables(List<Trial> trials) {
        byTool = trials.stream()
                .sorted(Comparator.comparing(trial -> !trial.setting().isEmpty()))
                .collect(Collectors.groupingBy(Trial::tool, LinkedHashMap::new, Collectors.toList()));
    }

    void print() {
        print("False alarms in the stable year", falseAlarmColumns());
        print(
                "Changes that matter: found within half a year, and the median delay in days",
                Stream.of(Scenario.values())
                        .filter(Scenario::isHarmful)
                        .map(scenario -> new Column(
                                scenario.title(), scenario.population(), trials -> found(delays(trials, scenario))))
                        .toList());
        print(
                "Harmless changes: a wrong alarm within half a year",
                Stream.of(Scenario.values())
                        .filter(scenario -> !scenario.isHarmful())
                        .map(scenario -> new Column(
                                scenario.title(),
                                scenario.population(),
                                trials -> delays(trials, scenario).detected()))
                        .toList());
        byTool.values().removeIf(trials -> trials.get(0).setting().isEmpty());
        if (!byTool.isEmpty()) {
            print(
                    "What tuning chose",
                    Stream.of(Population.values())
                            .map(population -> new Column(
                                    population.title(),
                                    population,
                                    trials -> trials.get(0).setting()))
                            .toList());
        }
    }

    private void print(String title, List<Column> columns) {
        MarkdownTable table = MarkdownTable.start(
                title,
                Stream.concat(Stream.of("Tool"), columns.stream().map(Column::heading))
                        .toArray(String[]::new));
        byTool.forEach((tool, trials) ->
                table.row(Stream.concat(Stream.of(tool), columns.stream().map(column -> column.cellFor(trials)))
                        .toArray()));
    }

    private static List<Column> falseAlarmColumns() {
        List<Column> columns = new ArrayList<>();
        for (Population population : Population.values()) {
            columns.add(new Column(population.title() + ": years with any", population, TrialTables::yearsWithAny));
            columns.add(new Column("Days a year", population, trials -> mean(trials, Trial::falseAlarms)));
            columns.add(
                    new Column("Without segments", population, trials -> mean(trials, Trial::falseAlarmsOnAllRows)));
        }
        return columns;
    }

    private static Rate yearsWithAny(List<Trial> trials) {
        return Rate.of(trials.size(), i -> trials.get(i).falseAlarms() > 0);
    }

    private static String mean(List<Trial> trials, ToDoubleFunction<Trial> count) {
        var counts = new SummaryStatistics();
        trials.stream().mapToDouble(count).forEach(counts::addValue);
        int decimals = counts.getMean() < 10 ? 2 : 0;
        return MarkdownTable.fixed(counts.getMean(), decimals) + " ± "
                + MarkdownTable.fixed(Math.sqrt(counts.getVariance() / trials.size()), decimals);
    }

    private static Delays delays(List<Trial> trials, Scenario scenario) {
        return Delays.of(trials.size(), 0, i -> trials.get(i).firstAlarms().getOrDefault(scenario, 0));
    }

    private static String found(Delays delays) {
        String rate = delays.detected().toString();
        if (Double.isInfinite(delays.median())) {
            return rate;
        }
        // Just over half found leaves a median, but no upper neighbour to read its error from.
        return rate + "; " + (delays.toString().contains("±") ? delays : "about " + Words.number(delays.median()))
                + " d";
    }

    private record Column(String heading, Population population, Function<List<Trial>, Object> cell) {
        Object cellFor(List<Trial> trials) {
            return cell.apply(trials.stream()
                    .filter(trial -> trial.population() == population)
                    .toList());
        }
    }
}
