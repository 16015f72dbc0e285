package org.driftgate.benchmarks.detection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.driftgate.base.Progress;
import org.driftgate.base.Workers;
import org.driftgate.config.DefaultMonitors;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.engine.ChartSet;
import org.driftgate.engine.Feed;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.Selection;
import org.driftgate.result.MonitorResult;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** A gate with segments and otherwise nothing but defaults, on one stream. */
final class GateTrials {
    private static final String GATE = "segments: [segment]";
    private static final Layout LAYOUT =
            Layout.of(Role.PROBABILITY, Role.OUTCOME).withTimes().withSegments(List.of("segment"));
    /** A chart is the same however its rows are delivered, so an alarm's time gives the daily look that sees it. */
    private static final int ROWS_PER_DELIVERY = 14 * Period.ROWS_PER_DAY;

    private final Observations rows = new Observations(LAYOUT);
    private final LimitEngine limits = new LimitEngine(new Workers(1));
    private final GateConfig config;
    private final Population population;
    private final List<MonitorResult> falseAlarms = new ArrayList<>();
    private final Map<Scenario, List<MonitorResult>> alarms = new EnumMap<>(Scenario.class);

    /** A null horizon leaves the gate's budget as it is by default: for ever. */
    GateTrials(Population population, int seed, @Nullable String horizon) {
        this.population = population;
        this.config = GateConfig.parse(GATE, "gate", Path.of(""))
                .with(GateKeys.SEED, String.valueOf(seed))
                .with(GateKeys.HORIZON, horizon);
        byte[] afterStableYear =
                runStableYear(Period.stableYear(population, seed).appendTo(rows, 1 - Period.YEAR));
        for (Scenario scenario : population.scenarios()) {
            ChartSet charts = newCharts();
            charts.restore(SnapshotReader.of(afterStableYear));
            alarms.put(scenario, runUntilFail(charts, Period.of(scenario, seed).appendTo(rows, 1)));
        }
    }

    /** The trial if only these alarms count. */
    Trial counting(String tool, Predicate<MonitorResult> counts) {
        Map<Scenario, Integer> firstAlarms = new EnumMap<>(Scenario.class);
        alarms.forEach(
                (scenario, alarmed) -> days(alarmed, counts).min().ifPresent(day -> firstAlarms.put(scenario, day)));
        return new Trial(
                tool,
                "",
                population,
                (int) days(falseAlarms, counts).count(),
                (int) days(falseAlarms, counts.and(it -> it.segment() == null)).count(),
                firstAlarms);
    }

    /** False alarms are acknowledged after each delivery, which restarts their charts. */
    private byte[] runStableYear(Selection year) {
        ChartSet charts = newCharts();
        for (int from = 0; from < year.size(); from += ROWS_PER_DELIVERY) {
            List<MonitorResult> alarmed = deliver(charts, year, from);
            falseAlarms.addAll(alarmed);
            charts.restart(alarmed.stream().map(MonitorResult::label).toList());
        }
        return SnapshotWriter.bytesOf(charts);
    }

    private static List<MonitorResult> runUntilFail(ChartSet charts, Selection period) {
        List<MonitorResult> alarmed = List.of();
        for (int from = 0;
                from < period.size() && alarmed.stream().allMatch(MonitorResult::warnOnly);
                from += ROWS_PER_DELIVERY) {
            alarmed = deliver(charts, period, from);
        }
        return alarmed;
    }

    private static List<MonitorResult> deliver(ChartSet charts, Selection period, int from) {
        Selection fresh = period.subList(from, Math.min(period.size(), from + ROWS_PER_DELIVERY));
        charts.update(new Feed(fresh, fresh), Progress.SILENT);
        return charts.results().stream()
                .filter(it -> it.alarm() != null)
                .map(MonitorResult::withoutCharts)
                .toList();
    }

    private ChartSet newCharts() {
        return new ChartSet(config, config.monitors(DefaultMonitors.yamlFor(LAYOUT), LAYOUT), rows, limits);
    }

    private static IntStream days(List<MonitorResult> alarmed, Predicate<MonitorResult> counts) {
        return alarmed.stream()
                .filter(counts)
                .map(it -> Objects.requireNonNull(
                        Objects.requireNonNull(it.alarm()).time()))
                .mapToInt(time -> (int) TimeUnit.MILLISECONDS.toDays(time.toEpochMilli()))
                .distinct();
    }
}
