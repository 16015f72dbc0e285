package org.driftgate.planning;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Workers;
import org.driftgate.check.CheckRequest;
import org.driftgate.check.Inputs;
import org.driftgate.config.DefaultMonitors;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.config.MonitorSpec;
import org.driftgate.engine.ChartSet;
import org.driftgate.engine.Feed;
import org.driftgate.ledger.Intake;
import org.driftgate.ledger.Ledger;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.Selection;
import org.driftgate.source.Evidence;

/** Runs a gate's own monitors on streams like the user's, which are stable at first and then drift. */
public final class DriftSimulation {
    private static final int FIRST_STEP = 256;

    private final GateConfig config;
    private final Resampler resampler;
    private final Layout layout;
    private final List<MonitorSpec> monitors;
    private final int threads;

    /** How many streams to draw, how many stable rows each has, and how many drifting rows at most. */
    public record Design(int runs, int stableRows, int driftRows) {
        public Design {
            if (runs < 1 || stableRows < 0 || driftRows < 1) {
                throw new DriftgateException("--runs and --rows must be 1 or more, and --after 0 or more.");
            }
        }
    }

    /**
     * What happened in the runs of one drift.
     *
     * @param delays for each run without a false alarm, the drifting rows up to the alarm, ascending; {@link
     *     Integer#MAX_VALUE} where there was none
     */
    public record Outcome(Drift drift, int falseAlarms, List<Integer> delays) {
        public long detected() {
            return delays.stream().filter(delay -> delay < Integer.MAX_VALUE).count();
        }

        /** The rows within which this share of the runs alarmed, if that many did. */
        public OptionalInt delayAt(double share) {
            int rank = (int) Math.ceil(share * delays.size());
            return rank == 0 || rank > detected() ? OptionalInt.empty() : OptionalInt.of(delays.get(rank - 1));
        }
    }

    /** Reads the gate's data. */
    public DriftSimulation(GateConfig config, CheckRequest request) {
        Inputs inputs;
        Ledger ledger;
        Intake intake;
        try (Evidence evidence = Inputs.open(config, request)) {
            inputs = Inputs.read(config, evidence, request.progress());
            ledger = new Ledger(inputs.layout());
            intake = ledger.accept(inputs.model(), Long.MAX_VALUE);
        }
        Observations rows = inputs.judged(ledger.rows());
        Selection pool = rows.layout().isClassification()
                ? intake.predicted().in(rows)
                : new Selection(rows, ledger.usedOrder());
        Layout given = rows.layout();
        if (pool.isEmpty()
                || !(given.isClassification()
                        || given.has(Role.OUTCOME)
                        || given.has(Role.VALUE)
                        || given.has(Role.PIT))) {
            throw new DriftgateException(
                    "There are no usable rows to simulate from. Give it probabilities, or predictions with their outcomes.");
        }
        this.config = config;
        this.resampler = new Resampler(rows, pool);
        this.layout = resampler.newStream().layout();
        this.monitors = config.monitors(DefaultMonitors.yamlFor(layout), layout);
        this.threads = request.threads();
    }

    /** A few drifts that suit the data. */
    public List<Drift> typicalDrifts() {
        return Drift.typical(layout);
    }

    public Outcome run(Drift drift, Design design) {
        drift.requireSuits(layout);
        var alarms = new int[design.runs()];
        try (var workers = new Workers(threads)) {
            var limits = new LimitEngine(workers);
            limits.simulate(
                    design.runs(),
                    1,
                    config.root().get(GateKeys.SEED),
                    (run, end, random) -> alarms[run] = firstAlarm(drift, design, limits, random));
        }
        List<Integer> delays = Arrays.stream(alarms)
                .filter(row -> row >= design.stableRows())
                .map(row -> row == Integer.MAX_VALUE ? row : row - design.stableRows() + 1)
                .sorted()
                .boxed()
                .toList();
        return new Outcome(drift, design.runs() - delays.size(), delays);
    }

    private int firstAlarm(Drift drift, Design design, LimitEngine limits, SplittableRandom random) {
        Observations stream = resampler.newStream();
        var charts =
                new ChartSet(config.with(GateKeys.SEED, Long.toString(random.nextLong())), monitors, stream, limits);
        resampler.extend(stream, design.stableRows(), Drift.NONE, random);
        int fed = 0;
        for (int drifted = 0; drifted < design.driftRows(); ) {
            int step = Math.min(design.driftRows() - drifted, Math.max(FIRST_STEP, drifted / 2));
            resampler.extend(stream, step, drift, random);
            drifted += step;
            var all = new Selection(stream, IntStream.range(0, stream.size()).toArray());
            Selection fresh = all.subList(fed, all.size());
            fed = all.size();
            charts.update(new Feed(fresh, fresh), Progress.SILENT);
            OptionalInt alarm = charts.firstAlarm(all);
            if (alarm.isPresent()) {
                return alarm.getAsInt();
            }
        }
        return Integer.MAX_VALUE;
    }
}
