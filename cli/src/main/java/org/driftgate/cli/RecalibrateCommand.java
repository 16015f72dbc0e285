package org.driftgate.cli;

import java.nio.file.Path;
import org.driftgate.Gate;
import org.driftgate.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Proposes a recalibration map as recalibration.json. It applies nothing and leaves the state alone.")
final class RecalibrateCommand extends Subcommand {
    @Mixin
    private GateArguments gate = new GateArguments();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the outputs go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("driftgate-out");

    @Option(names = "--state", paramLabel = "DIR", description = "Uses the rows that are kept in this folder too.")
    private @Nullable Path state;

    @Option(
            names = "--since",
            paramLabel = "ROW",
            description = "The first row to fit on (default: the estimated change, or else the first).")
    private @Nullable Long since;

    @Option(names = "--write-back", description = "Records the check and the map in MLflow.")
    private boolean writeBack;

    @Override
    public Integer call() {
        Gate loaded = writeBack ? gate.load(state).withWriteBack() : gate.load(state);
        loaded.requireSafeOutput(out);
        printResult(loaded.recalibrate(options().withState(state), since), out);
        printPath("Proposed map", out.resolve(Reports.RECALIBRATION));
        return 0;
    }
}
