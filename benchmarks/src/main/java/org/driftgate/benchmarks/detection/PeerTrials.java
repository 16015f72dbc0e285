package org.driftgate.benchmarks.detection;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.benchmarks.peers.Peers;
import org.driftgate.benchmarks.peers.Workspace;

/** Writes the streams to files, and runs the peers' scripts on them. */
final class PeerTrials {
    private static final Gson GSON = new Gson();

    private final Path checkout;
    private final Workspace files;

    /** What {@code streams.py} is told. */
    private record Design(
            int rowsPerDay,
            int segments,
            double falseAlarm,
            List<Integer> seeds,
            List<Integer> tuningSeeds,
            Map<Population, List<Scenario>> scenarios) {}

    /** The trials have the seeds from 0, and tuning has twice as many negative ones. */
    PeerTrials(Path checkout, Workspace files, int streams, double falseAlarm) throws IOException {
        this.checkout = checkout;
        this.files = files;
        var design = new Design(
                Period.ROWS_PER_DAY,
                Period.SEGMENTS,
                falseAlarm,
                IntStream.range(0, streams).boxed().toList(),
                IntStream.range(-2 * streams, 0).boxed().toList(),
                new EnumMap<>(Population.class));
        for (Population population : Population.values()) {
            design.scenarios().put(population, population.scenarios());
            for (int seed = -2 * streams; seed < streams; seed++) {
                Period.reference(population, seed).writeTo(files);
                Period.stableYear(population, seed).writeTo(files);
            }
        }
        for (Scenario scenario : Scenario.values()) {
            for (int seed : design.seeds()) {
                Period.of(scenario, seed).writeTo(files);
            }
        }
        Files.writeString(files.resolve("design.json"), GSON.toJson(design));
    }

    List<Trial> run(String peer) throws IOException, InterruptedException {
        Path printed = files.resolve(peer + ".jsonl");
        int exitCode = Peers.script(checkout, peer + "_alarms.py", files.resolve("design.json"))
                .redirectOutput(printed.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (exitCode != 0) {
            throw new DriftgateException("The trials of " + peer + " failed, for the reason above.");
        }
        return Files.readAllLines(printed).stream()
                .map(line -> GSON.fromJson(line, Trial.class))
                .toList();
    }
}
