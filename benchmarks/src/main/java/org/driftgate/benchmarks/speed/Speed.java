package org.driftgate.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.peers.Arguments;
import org.driftgate.benchmarks.peers.Peers;
import org.driftgate.benchmarks.peers.Workspace;
import org.driftgate.benchmarks.tables.MarkdownTable;
import org.driftgate.config.MonitorRegistry;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Observations;
import org.jspecify.annotations.Nullable;

/** {@code benchmarks/run speed [PART...] [--rows N]}. The targets are set for the default of a million rows. */
public final class Speed {
    private static final int REPETITIONS = 3;
    private static final int SHORT_REPETITIONS = 10;
    private static final int FEW_ROWS = 1000;
    private static final String SMALL_HEAP = "-Xmx1g";

    private final Workspace files;
    private final Processes processes;
    private final int rows;
    private final List<Ratio> ratios = new ArrayList<>();

    private Speed(Path checkout, Workspace files, int rows) {
        this.files = files;
        this.processes = new Processes(checkout, files);
        this.rows = rows;
    }

    public static void run(Path checkout, List<String> words) throws IOException, InterruptedException {
        var arguments = Arguments.parse(words, "--rows", 10_000, 10_000_000, 1_000_000);
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("peers", Speed::besidePeers);
        parts.put("scale", Speed::atTenTimesTheRows);
        parts.put("monitors", Speed::eachMonitor);
        parts.put("nightly", Speed::onState);
        parts.put("startup", Speed::startUp);
        List<String> chosen = arguments.chosenFrom(parts.keySet());
        try (var files = new Workspace()) {
            var speed = new Speed(checkout, files, arguments.size());
            try {
                for (String name : chosen) {
                    Objects.requireNonNull(parts.get(name)).measure(speed);
                }
            } finally {
                speed.print();
            }
        }
    }

    /** The first repetition also builds the command and compiles the peers' modules; the best one does neither. */
    private void besidePeers() throws IOException, InterruptedException {
        Path table = table(rows);
        Work ours = check(rows, "");
        Work nannyml =
                processes.peer("NannyML " + Peers.NANNYML + ", realised performance", "nannyml_report.py", table);
        Work evidently = processes.peer(
                "Evidently " + Peers.EVIDENTLY + ", classification report", "evidently_report.py", table);
        double[] seconds = Work.bestOf(REPETITIONS, ours, nannyml, evidently);
        ratios.add(new Ratio(ours, seconds[0], nannyml, seconds[1], 0.5));
        ratios.add(new Ratio(ours, seconds[0], evidently, seconds[2], 0.5));
    }

    private void atTenTimesTheRows() throws IOException, InterruptedException {
        compare(REPETITIONS, check(10 * rows, SMALL_HEAP), check(rows, SMALL_HEAP), 12.0);
    }

    private void eachMonitor() throws IOException, InterruptedException {
        Observations stream = StablePredictions.inMemory(rows);
        for (MonitorType type : MonitorRegistry.TYPES) {
            compare(
                    REPETITIONS,
                    MonitorWork.of(type.name(), stream, rows),
                    MonitorWork.of(type.name(), stream, rows / 10),
                    13.0);
        }
    }

    private void onState() throws IOException, InterruptedException {
        int newRows = rows / 100;
        Path gate = Files.writeString(files.resolve("nightly.yaml"), "name: nightly\n");
        Path night = StablePredictions.write(files.resolve("night.csv"), rows, newRows);
        Path history = files.cleared("history");
        Work.bestOf(
                1,
                processes.check("Making the state", rows, "", gate, "--predictions", table(rows), "--state", history));
        Work resumed = processes.check(
                Words.count(newRows, "new row") + " on " + Words.count(rows, "row") + " of state",
                (long) rows + newRows,
                "",
                gate,
                "--predictions",
                night,
                "--state",
                files.resolve("state"));
        Work onFreshCopy = new Work(resumed.name(), () -> {
            files.copy(history, "state");
            return resumed.timer().seconds();
        });
        compare(
                SHORT_REPETITIONS,
                onFreshCopy,
                processes.check("the same file with no state", newRows, "", gate, "--predictions", night),
                2.0);
    }

    private void startUp() throws IOException, InterruptedException {
        compare(SHORT_REPETITIONS, check(FEW_ROWS, ""), processes.javaVersion(), null);
    }

    private Work check(int size, String javaOptions) throws IOException {
        String name = "driftgate check on " + Words.count(size, "row")
                + (javaOptions.isEmpty() ? "" : " with " + javaOptions);
        return processes.check(name, size, javaOptions, table(size));
    }

    private Path table(int size) throws IOException {
        Path file = files.resolve("predictions-" + size + ".csv");
        return Files.exists(file) ? file : StablePredictions.write(file, 0, size);
    }

    private void compare(int repetitions, Work work, Work beside, @Nullable Double most)
            throws IOException, InterruptedException {
        double[] seconds = Work.bestOf(repetitions, work, beside);
        ratios.add(new Ratio(work, seconds[0], beside, seconds[1], most));
    }

    private void print() {
        MarkdownTable table = MarkdownTable.start(
                "Best wall-clock times, on " + Words.count(Runtime.getRuntime().availableProcessors(), "processor"),
                "Work",
                "Seconds",
                "Beside",
                "Seconds",
                "Ratio of times",
                "Target",
                "Met");
        ratios.forEach(ratio -> ratio.addTo(table));
    }

    private record Ratio(
            Work work,
            double seconds,
            Work beside,
            double besideSeconds,
            @Nullable Double most) {
        void addTo(MarkdownTable table) {
            double ratio = seconds / besideSeconds;
            String target = "none";
            String met = "-";
            if (most != null) {
                target = "at most " + Words.number(most);
                met = ratio <= most ? "yes" : "NO";
            }
            table.row(
                    work.name(),
                    Words.number(seconds),
                    beside.name(),
                    Words.number(besideSeconds),
                    Words.number(ratio),
                    target,
                    met);
        }
    }

    @FunctionalInterface
    private interface Part {
        void measure(Speed speed) throws IOException, InterruptedException;
    }
}
