package org.driftgate.benchmarks.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.base.Words;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.fixtures.Rate;
import org.driftgate.result.Verdict;

/** The whole gate's false alarms, with ten segments. */
public final class GateTables {
    private static final int STREAMS = 1000;
    private static final int ROWS = 10_000;

    private GateTables() {}

    public static void main(String[] arguments) {
        MarkdownTable table = MarkdownTable.start(
                "False alarms of a gate with ten segments and falseAlarm 0.05, on "
                        + Words.count(STREAMS, "stable stream") + " of " + Words.count(ROWS, "row"),
                "Monitors",
                "Budget",
                "Streams that fail");
        table.row("the defaults", "for ever", Rate.of(STREAMS, seed -> alarms("", seed)));
        table.row("every type", "for ever", Rate.of(STREAMS, seed -> alarms(PredictionLog.EVERY_MONITOR, seed)));
        table.row(
                "every type",
                "per " + Words.count(ROWS, "row"),
                Rate.of(STREAMS, seed -> alarms(PredictionLog.EVERY_MONITOR + "horizon: " + ROWS, seed)));
    }

    private static boolean alarms(String settings, int seed) {
        try {
            Path file = Files.createTempFile("driftgate-stream", ".csv");
            try {
                PredictionLog.stable(seed, ROWS).inRegions(10, seed).write(file);
                Gate gate = Gate.parse("segments: [region]\nseed: " + seed + "\n" + settings, "gate", Path.of(""))
                        .withPredictions(file.toString());
                return gate.check(CheckOptions.defaults().withThreads(1)).verdict() == Verdict.FAIL;
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
