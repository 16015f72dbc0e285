package org.driftgate.cli;

import java.nio.file.Path;
import org.driftgate.Gate;
import org.driftgate.base.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Gates a generated stream that drifts. It needs no server, and exits 0.")
final class DemoCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the data and outputs go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("driftgate-out", "demo");

    @Override
    public Integer call() {
        Path gateFile = DemoData.write(out);
        out().println(DemoData.STORY);
        out().println();
        printResult(Gate.load(gateFile).check(options()), out);
        out().println("The gate file to start from: " + Words.oneLine(gateFile.toString()));
        return 0;
    }
}
