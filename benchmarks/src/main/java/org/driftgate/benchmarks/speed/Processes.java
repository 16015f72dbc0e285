package org.driftgate.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.benchmarks.peers.Peers;
import org.driftgate.benchmarks.peers.Workspace;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;

/** Whole processes as work. Each must leave proof that it did the job, or its time is refused. */
final class Processes {
    private static final Set<Integer> SUCCESS = Set.of(0);
    private static final Set<Integer> VERDICTS = Set.of(0, 1, 3);

    private final Path checkout;
    private final Workspace files;

    Processes(Path checkout, Workspace files) {
        this.checkout = checkout;
        this.files = files;
    }

    /** {@code ./driftgate check} with these arguments, which must come to a verdict on {@code rows} rows. */
    Work check(String name, long rows, String javaOptions, Object... arguments) {
        return new Work(name, () -> {
            Path out = files.cleared("out");
            var process =
                    new ProcessBuilder(checkout.resolve("driftgate").toString(), "check", "--out", out.toString());
            Stream.of(arguments).map(String::valueOf).forEach(process.command()::add);
            process.environment().put("DRIFTGATE_OPTS", javaOptions);
            // Java also exits with 1 when it cannot start, so the exit code alone proves nothing.
            double seconds = time(name, process, VERDICTS, out.resolve("report.html"));
            requireFullCheck(name, Files.readString(out.resolve("result.json")), rows);
            return seconds;
        });
    }

    /** A peer's script, which reads the table and writes an HTML report. */
    Work peer(String name, String script, Path table) {
        return new Work(name, () -> {
            Path report = files.cleared("peer.html");
            return time(name, Peers.script(checkout, script, table, report), SUCCESS, report);
        });
    }

    Work javaVersion() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Work("java -version", () -> time("java -version", new ProcessBuilder(java, "-version"), SUCCESS));
    }

    private double time(String name, ProcessBuilder process, Set<Integer> exitCodes, Path... outputs)
            throws IOException, InterruptedException {
        Path log = files.resolve("process.log");
        process.redirectErrorStream(true).redirectOutput(log.toFile());
        long start = System.nanoTime();
        int exitCode = process.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!exitCodes.contains(exitCode) || !Stream.of(outputs).allMatch(Files::exists)) {
            throw new DriftgateException(
                    name + " did not finish its work (exit code " + exitCode + "):\n" + Files.readString(log));
        }
        return seconds;
    }

    private static void requireFullCheck(String name, String resultJson, long rows) {
        GateResult result = ResultJson.read(resultJson);
        if (result.rows().used() != rows) {
            throw new DriftgateException(name + " used "
                    + Words.count(result.rows().used(), "row") + " in place of " + Words.count(rows) + ".");
        }
        if (result.monitors().stream().anyMatch(monitor -> monitor.alarm() != null)) {
            throw new DriftgateException(name + MonitorWork.STOPPED_EARLY);
        }
    }
}
