package org.driftgate.benchmarks.detection;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.peers.Arguments;
import org.driftgate.benchmarks.peers.Workspace;
import org.jspecify.annotations.Nullable;

/** {@code benchmarks/run detection [TOOL...] [--streams N]}. */
public final class Detection {
    private static final String DRIFTGATE = "driftgate";
    private static final List<String> TOOLS = List.of(DRIFTGATE, "nannyml", "evidently", "river");
    /** What a default gate promises for ever, and the tuned peers may spend each year. */
    private static final double FALSE_ALARM = 0.05;

    private Detection() {}

    public static void run(Path checkout, List<String> words) throws IOException, InterruptedException {
        var arguments = Arguments.parse(words, "--streams", 2, 1000, 60);
        int streams = arguments.size();
        Set<String> tools = new LinkedHashSet<>(arguments.chosenFrom(TOOLS));
        List<Trial> trials = new ArrayList<>();
        if (tools.remove(DRIFTGATE)) {
            trials.addAll(gateTrials(streams));
        }
        if (!tools.isEmpty()) {
            try (var files = new Workspace()) {
                var peers = new PeerTrials(checkout, files, streams, FALSE_ALARM);
                for (String peer : tools) {
                    trials.addAll(peers.run(peer));
                }
            }
        }
        System.out.println(Words.count(streams, "stream") + " for each figure; ± is one standard error.");
        new TrialTables(trials).print();
    }

    private static List<Trial> gateTrials(int streams) {
        List<Trial> trials = new ArrayList<>();
        for (Population population : Population.values()) {
            for (GateTrials gate : runGate(population, streams, null)) {
                trials.add(gate.counting("Driftgate, FAIL", alarm -> !alarm.warnOnly()));
                trials.add(gate.counting("Driftgate, FAIL or WARN", alarm -> true));
            }
            for (GateTrials gate : runGate(population, streams, String.valueOf(Period.YEAR * Period.ROWS_PER_DAY))) {
                trials.add(gate.counting("Driftgate, FAIL, horizon of a year", alarm -> !alarm.warnOnly()));
            }
        }
        return trials;
    }

    private static List<GateTrials> runGate(Population population, int streams, @Nullable String horizon) {
        System.err.println("Driftgate, " + (horizon == null ? "default" : "with a horizon") + ", " + population);
        return IntStream.range(0, streams)
                .parallel()
                .mapToObj(seed -> new GateTrials(population, seed, horizon))
                .toList();
    }
}
