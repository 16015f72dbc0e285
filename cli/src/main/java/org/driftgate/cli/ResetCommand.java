package org.driftgate.cli;

import java.nio.file.Path;
import org.driftgate.GateState;
import org.driftgate.base.Words;
import org.driftgate.result.Acknowledgement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Acknowledges a gate's alarms, or new settings, so that its charts restart.")
final class ResetCommand extends Subcommand {
    @Mixin
    private GateName gate = new GateName();

    @Option(names = "--state", required = true, paramLabel = "DIR", description = "The folder that the checks use.")
    private Path state = Path.of("");

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "TEXT",
            description = "Why; it is kept and shown in reports.")
    private String reason = "";

    @Option(names = "--by", paramLabel = "NAME", description = "Who (default: your user name).")
    private String by = System.getProperty("user.name");

    @Override
    public Integer call() {
        Acknowledgement done = GateState.of(state, gate.load(state).name()).acknowledge(by, reason);
        out().println(
                        done.alarms().isEmpty()
                                ? "There was no alarm. The reason is recorded."
                                : "Acknowledged " + Words.oneLine(String.join(", ", done.alarms()))
                                        + ". These charts restart after row " + Words.count(done.afterRow()) + ".");
        out().println(
                        "If the next check has other settings, such as a recalibration map, it restarts every chart with them.");
        return 0;
    }
}
