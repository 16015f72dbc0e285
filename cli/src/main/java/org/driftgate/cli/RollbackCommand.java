package org.driftgate.cli;

import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.promotion.Rollback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Moves an alias or stage back to the version that its last promotion replaced.")
final class RollbackCommand extends Subcommand {
    @Parameters(paramLabel = "URI", description = "What was promoted to, like models:/churn@champion.")
    private String reference = "";

    @Option(names = "--dry-run", description = "Says what it would do, and changes nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        out().println(Rollback.run(MlflowConnection.fromEnvironment(System.getenv()), reference, dryRun));
        return 0;
    }
}
