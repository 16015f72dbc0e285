package org.driftgate.cli;

import org.driftgate.config.GateKeys;
import picocli.CommandLine.Command;

@Command(description = "Prints the JSON Schema of gate files, for editors.")
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(GateKeys.schema());
        out().flush();
        return 0;
    }
}
