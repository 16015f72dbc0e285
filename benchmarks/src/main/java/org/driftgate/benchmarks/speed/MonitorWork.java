package org.driftgate.benchmarks.speed;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.driftgate.config.GateConfig;
import org.driftgate.engine.ChartSet;
import org.driftgate.engine.Feed;
import org.driftgate.limit.LimitEngine;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;
import org.driftgate.result.Status;

/** One monitor with its default settings as work: in memory and on one thread, from its start to its finding. */
final class MonitorWork {
    static final String STOPPED_EARLY =
            " alarmed on stable rows. A monitor does less after an alarm, so its time would flatter it."
                    + " If chance is the cause, change the seed in StablePredictions.";

    /** The settings that have no default. */
    private static final Map<String, String> REQUIRED = Map.of("relevant-deviation", ", tolerance: 0.02");

    private MonitorWork() {}

    static Work of(String type, Observations stream, int rows) {
        String name = type + " on " + Words.count(rows, "row");
        String gate = "monitors: [{type: " + type + REQUIRED.getOrDefault(type, "") + "}]";
        GateConfig config = GateConfig.parse(gate, type, Path.of(""));
        var selection = new Selection(stream, IntStream.range(0, rows).toArray());
        return new Work(name, () -> {
            try (var workers = new Workers(1)) {
                long start = System.nanoTime();
                var charts =
                        new ChartSet(config, config.monitors("", stream.layout()), stream, new LimitEngine(workers));
                charts.update(new Feed(selection, selection), Progress.SILENT);
                if (charts.results().get(0).status() == Status.ALARM) {
                    throw new DriftgateException(name + STOPPED_EARLY);
                }
                return (System.nanoTime() - start) / 1e9;
            }
        });
    }
}
