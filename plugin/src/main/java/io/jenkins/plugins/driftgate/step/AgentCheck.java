package io.jenkins.plugins.driftgate.step;

import hudson.EnvVars;
import hudson.remoting.VirtualChannel;
import io.jenkins.plugins.driftgate.server.ServerAccess;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import jenkins.agents.ControllerToAgentFileCallable;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.report.Reports;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;
import org.driftgate.state.GateFolder;
import org.jspecify.annotations.Nullable;

/**
 * Checks a gate beside its workspace, writes the reports there, and replies with {@code result.json}.
 *
 * @param state the state directory on the agent, or null for a fresh chart
 */
record AgentCheck(
        GateSource source,
        ServerAccess server,
        EnvVars environment,
        String outputDir,
        @Nullable String state,
        @Nullable Reset reset,
        boolean dryRun,
        @Nullable String buildUrl,
        BuildLog log)
        implements ControllerToAgentFileCallable<Reply> {

    /** An acknowledgement to make before the new rows are charted. */
    record Reset(String by, String reason) implements Serializable {}

    /** Reads the gate and replies with its name, on which its state and its folders depend. */
    record Name(GateSource source) implements ControllerToAgentFileCallable<Reply> {
        @Override
        public Reply invoke(File workspace, VirtualChannel channel) throws InterruptedException {
            return Reply.of(() -> source.load(workspace.toPath()).name());
        }
    }

    /**
     * Replaces the reports of an earlier build, so that its PASS cannot speak for a check that ended in an error.
     *
     * @param gate null if the gate could not be loaded
     */
    record RecordError(
            GateSource source,
            @Nullable String gate,
            String message,
            @Nullable String outputDir) implements ControllerToAgentFileCallable<Reply> {
        @Override
        public Reply invoke(File workspace, VirtualChannel channel) throws InterruptedException {
            return Reply.of(() -> {
                String name = gate == null ? source.likelyName(workspace.toPath()) : gate;
                Reports.writeError(name, message, workspace.toPath().resolve(folder(outputDir, name)));
                return "";
            });
        }
    }

    /** Where a gate's reports go, as a path from the workspace. */
    static String folder(@Nullable String outputDir, String gate) {
        return outputDir == null ? "driftgate-out/" + GateFolder.fileName(gate) : outputDir;
    }

    @Override
    public Reply invoke(File workspace, VirtualChannel channel) throws InterruptedException {
        return Reply.of(() -> {
            Gate gate = source.load(workspace.toPath());
            Path reports = workspace.toPath().resolve(outputDir);
            gate.requireSafeOutput(reports);
            GateResult result = gate.check(options());
            Reports.write(result, reports);
            return ResultJson.write(result);
        });
    }

    private CheckOptions options() {
        CheckOptions options = CheckOptions.defaults()
                .withMlflow(server.connection(environment))
                .withState(state == null ? null : Path.of(state))
                .withProgress(log)
                .withDryRun(dryRun)
                .withBuildUrl(buildUrl);
        return reset == null ? options : options.withReset(reset.by(), reset.reason());
    }

    /** The variables may hold secrets. */
    @Override
    public String toString() {
        return "Driftgate check";
    }
}
