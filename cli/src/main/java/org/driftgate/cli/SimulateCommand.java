package org.driftgate.cli;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.planning.Drift;
import org.driftgate.planning.DriftSimulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tells, on your own predictions, how many rows a drift would take to detect.")
final class SimulateCommand extends Subcommand {
    private static final String ROW = "%-36s %-10s %-14s %-14s %s%n";

    @Mixin
    private GateArguments gate = new GateArguments();

    @Option(names = "--delta", description = "The factor on the true odds.")
    private @Nullable Double delta;

    @Option(names = "--gamma", description = "The factor on the true log odds; below 1 the model is overconfident.")
    private @Nullable Double gamma;

    @Option(names = "--shift", description = "Without probabilities: the shift, in standard deviations.")
    private @Nullable Double shift;

    @Option(names = "--spread", description = "Without probabilities: the factor on the standard deviation.")
    private @Nullable Double spread;

    @Option(
            names = "--after",
            paramLabel = "N",
            description = "Stable rows before the drift (default: ${DEFAULT-VALUE}).")
    private int after = 2000;

    @Option(
            names = "--rows",
            paramLabel = "N",
            description = "The most drifting rows to wait (default: ${DEFAULT-VALUE}).")
    private int rows = 50_000;

    @Option(names = "--runs", paramLabel = "N", description = "Streams for each drift (default: ${DEFAULT-VALUE}).")
    private int runs = 100;

    @Override
    public Integer call() {
        var design = new DriftSimulation.Design(runs, after, rows);
        var simulation = new DriftSimulation(gate.load(null).config(), options().request());
        List<Drift> drifts = Stream.of(delta, gamma, shift, spread).allMatch(Objects::isNull)
                ? simulation.typicalDrifts()
                : List.of(new Drift(
                        Objects.requireNonNullElse(delta, 1.0),
                        Objects.requireNonNullElse(gamma, 1.0),
                        Objects.requireNonNullElse(shift, 0.0),
                        Objects.requireNonNullElse(spread, 1.0)));
        List<DriftSimulation.Outcome> outcomes =
                drifts.stream().map(drift -> simulation.run(drift, design)).toList();
        out().println(Words.count(runs, "simulated stream")
                + " for each drift: your predictions drawn at random, stable for " + Words.count(after, "row")
                + ", then drifting for up to " + Words.count(rows) + ".");
        out().printf(ROW, "Drift", "Detected", "Half within", "90% within", "False alarms");
        for (DriftSimulation.Outcome outcome : outcomes) {
            out().printf(
                            ROW,
                            outcome.drift().describe(),
                            outcome.detected() + "/" + outcome.delays().size(),
                            delay(outcome, 0.5),
                            delay(outcome, 0.9),
                            outcome.falseAlarms() + "/" + runs);
        }
        return 0;
    }

    private static String delay(DriftSimulation.Outcome outcome, double share) {
        OptionalInt delay = outcome.delayAt(share);
        return delay.isPresent() ? Words.count(delay.getAsInt(), "row") : "not reached";
    }
}
