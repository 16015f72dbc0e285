package org.driftgate.cli;

import java.nio.file.Path;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.base.DriftgateException;
import org.driftgate.report.Reports;
import org.driftgate.result.GateResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Runs a gate, and writes result.json, junit.xml and report.html.")
final class CheckCommand extends Subcommand {
    @Mixin
    private GateArguments gate = new GateArguments();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the outputs go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("driftgate-out");

    @Option(names = "--state", paramLabel = "DIR", description = "Continues the charts that are kept in this folder.")
    private @Nullable Path state;

    @Option(
            names = "--promote-to",
            paramLabel = "ALIAS",
            description = "On PASS, moves this alias or stage to the model.")
    private @Nullable String promoteTo;

    @Option(
            names = "--champion",
            paramLabel = "URI",
            description = "The version to compare with, if not the one that --promote-to names.")
    private @Nullable String champion;

    @Option(names = "--write-back", description = "Records the check in MLflow; --promote-to implies it.")
    private boolean writeBack;

    @Option(names = "--dry-run", description = "Changes neither MLflow nor the state.")
    private boolean dryRun;

    @Option(
            names = "--build-url",
            paramLabel = "URL",
            description = "The link to leave in MLflow (default: the BUILD_URL variable).")
    private @Nullable String buildUrl = System.getenv("BUILD_URL");

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() {
        // Done first, a killed check leaves no earlier PASS behind, and a bad --out stops it before it promotes.
        Reports.writeError(gate.file(), "The check did not finish.", out);
        GateResult result;
        try {
            Gate loaded = gate.load(state).withChampion(champion).withPromoteTo(promoteTo);
            loaded.requireSafeOutput(out);
            CheckOptions options = options()
                    .withState(state)
                    .withDryRun(dryRun)
                    .withBuildUrl(buildUrl)
                    .withThreads(threads);
            result = (writeBack ? loaded.withWriteBack() : loaded).check(options);
        } catch (RuntimeException error) {
            recordError(error);
            throw error;
        }
        printResult(result, out);
        return switch (result.verdict()) {
            case PASS, WARN -> 0;
            case FAIL -> 1;
            case INCONCLUSIVE -> 3;
        };
    }

    private void recordError(RuntimeException error) {
        try {
            Reports.writeError(gate.file(), String.valueOf(error.getMessage()), out);
        } catch (DriftgateException alsoFailed) {
            error.addSuppressed(alsoFailed);
        }
    }
}
