package org.driftgate.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.Draws;
import org.driftgate.base.Progress;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.config.MonitorSpec;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.settings.Section;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** Every monitor of a gate, on all rows and on each segment. */
public final class ChartSet implements Resumable {
    private final Observations rows;
    private final List<MonitorSpec> specs;
    private final List<MonitorPlan> plans;
    private final Shares shares;
    private final long seed;
    private final int minRows;
    private final LimitEngine limits;
    private final Map<Scope, List<Entry>> entries = new LinkedHashMap<>();

    /** {@code rows} gives the layout and the segments, which may grow between updates. */
    public ChartSet(GateConfig config, List<MonitorSpec> specs, Observations rows, LimitEngine limits) {
        Section root = config.root();
        this.rows = rows;
        this.specs = specs;
        this.plans = specs.stream()
                .map(spec -> spec.type().plan(spec.settings(), rows.layout()))
                .toList();
        var budget = new Budget(
                root.get(GateKeys.FALSE_ALARM), root.find(GateKeys.HORIZON).orElse(null));
        this.shares = new Shares(budget, specs, rows.layout().segmentColumns().size());
        this.seed = root.get(GateKeys.SEED);
        this.minRows = root.get(GateKeys.MIN_ROWS);
        this.limits = limits;
    }

    public void update(Feed feed, Progress progress) {
        Function<Entry, Selection> rowsOf = split(feed);
        List<Entry> all = entries();
        var meter = new ProgressMeter(
                progress,
                all.stream().mapToLong(entry -> rowsOf.apply(entry).size()).sum());
        limits.workers().forEach(all.size(), i -> all.get(i).update(rowsOf.apply(all.get(i)), meter::advance));
    }

    /** Lets fresh charts begin after these rows. */
    public void skip(Feed earlier) {
        Function<Entry, Selection> rowsOf = split(earlier);
        entries().forEach(entry -> entry.skip(rowsOf.apply(entry)));
    }

    /** Starts the charts with these labels afresh, and leaves the others their evidence. */
    public void restart(Collection<String> labels) {
        entries().stream().filter(entry -> labels.contains(entry.label())).forEach(Entry::restart);
    }

    /** All rows first, then segment by segment. */
    public List<MonitorResult> results() {
        List<Entry> all = entries();
        var results = new MonitorResult[all.size()];
        limits.workers().forEach(all.size(), i -> results[i] = all.get(i).result(minRows));
        return List.of(results);
    }

    /** Where the named monitor's row stands among these rows, which are all that it was offered. */
    public int positionOf(String monitor, long row, Selection offered) {
        return entries().stream()
                .filter(entry -> entry.label().equals(monitor))
                .findFirst()
                .orElseThrow()
                .positionOf(row, offered);
    }

    /** The index of the row at which the first entry alarmed, given all the rows that were offered. */
    public OptionalInt firstAlarm(Selection offered) {
        var partition = new Partition(offered, rows);
        IntStream.Builder indexes = IntStream.builder();
        for (Entry entry : entries()) {
            Mark alarm = entry.result(minRows).alarm();
            if (alarm != null) {
                Selection own = partition.of(entry.scope());
                indexes.add(own.index(entry.positionOf(alarm.row(), own)));
            }
        }
        return indexes.build().min();
    }

    private Function<Entry, Selection> split(Feed feed) {
        var labelled = new Partition(feed.labelled(), rows);
        Partition predicted =
                plans.stream().allMatch(MonitorPlan::needsOutcomes) ? labelled : new Partition(feed.predicted(), rows);
        return entry -> (entry.plan().needsOutcomes() ? labelled : predicted).of(entry.scope());
    }

    private List<Entry> entries() {
        return Stream.concat(Stream.of(Scope.ALL_ROWS), Scope.segmentsOf(rows).stream())
                .flatMap(scope -> entries.computeIfAbsent(scope, this::start).stream())
                .toList();
    }

    private List<Entry> start(Scope scope) {
        List<Entry> started = new ArrayList<>();
        for (int i = 0; i < specs.size(); i++) {
            MonitorSpec spec = specs.get(i);
            Budget budget = scope.segment() == null ? shares.forAllRows(spec) : shares.forSegment(spec, scope.code());
            long ownSeed = Draws.bits(seed, MonitorResult.label(spec.name(), scope.segment()));
            started.add(new Entry(spec, plans.get(i), scope, new MonitorContext(budget, ownSeed, limits)));
        }
        return started;
    }

    /** By name, so that the order of monitors in the gate file does not matter. */
    private List<Entry> storedOrder() {
        return entries().stream()
                .sorted(Comparator.comparing(entry -> entry.spec().name()))
                .toList();
    }

    @Override
    public void save(SnapshotWriter out) {
        storedOrder().forEach(entry -> entry.save(out));
    }

    /** The rows must be as they were at {@link #save}, since their segments say which entries there are. */
    @Override
    public void restore(SnapshotReader in) {
        storedOrder().forEach(entry -> entry.restore(in));
    }
}
