package org.driftgate.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.driftgate.base.DriftgateException;
import org.driftgate.benchmarks.detection.Detection;
import org.driftgate.benchmarks.speed.Speed;

/** What {@code benchmarks/run} starts. */
public final class Benchmarks {
    private static final List<Command> COMMANDS = List.of(
            new Command(
                    "limits", "the limit engine beside the paper's algorithm in NumPy", arguments -> LimitSpeed.run()),
            new Command(
                    "speed",
                    "the command beside its peers and itself: [PART...] [--rows N]",
                    arguments -> Speed.run(file(""), arguments)),
            new Command(
                    "detection",
                    "false alarms and detection beside the peers: [TOOL...] [--streams N]",
                    arguments -> Detection.run(file(""), arguments)),
            new Command("tables", "the monitors' tables: all of them, or those named", Tables::run));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        try {
            command(arguments).action().run(List.of(arguments).subList(1, arguments.length));
        } catch (DriftgateException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static Command command(String[] arguments) {
        return COMMANDS.stream()
                .filter(command -> arguments.length > 0 && command.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow(() -> new DriftgateException(COMMANDS.stream()
                        .map(command -> String.format(Locale.ROOT, "%n  %-10s %s", command.name(), command.purpose()))
                        .collect(Collectors.joining("", "Usage: benchmarks/run COMMAND", ""))));
    }

    /** A path in the checkout. */
    static Path file(String relative) {
        return Path.of(System.getProperty("driftgate.root", "."), relative);
    }

    private record Command(String name, String purpose, Action action) {}

    @FunctionalInterface
    private interface Action {
        void run(List<String> arguments) throws Exception;
    }
}
