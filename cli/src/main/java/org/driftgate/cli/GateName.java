package org.driftgate.cli;

import java.nio.file.Path;
import java.util.List;
import org.driftgate.Gate;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.config.Locator;
import org.driftgate.state.GateFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which gate is meant. */
final class GateName {
    @Parameters(
            paramLabel = "GATE",
            description = "A gate file; or a table of predictions, to check with the defaults.")
    private String file = "";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Overrides the gate's name, by which a state knows it.")
    private @Nullable String name;

    String file() {
        return file;
    }

    Gate load(@Nullable Path state) {
        boolean isTable = Locator.isTable(file, Path.of(""));
        Gate gate = (isTable ? Gate.forTable(file, Path.of("")) : Gate.load(Path.of(file))).withName(name);
        if (isTable && name == null && state != null) {
            requireNoOtherChart(gate.name(), state);
        }
        return gate;
    }

    /** A table with a new file name each day would start a new chart each day, and leave its alarms behind. */
    private static void requireNoOtherChart(String gate, Path state) {
        List<String> others = GateFolder.gatesIn(state);
        if (!others.isEmpty() && !others.contains(GateFolder.fileName(gate))) {
            throw new DriftgateException("The gate is named " + Words.quote(gate) + " after its table, and "
                    + Words.oneLine(state.toString()) + " has charts of other names only, such as "
                    + Words.quote(GateFolder.readable(others.get(0)))
                    + ". Give --name an earlier gate's name to continue its chart, or a new name to start one.");
        }
    }
}
