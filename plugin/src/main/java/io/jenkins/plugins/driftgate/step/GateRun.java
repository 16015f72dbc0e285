package io.jenkins.plugins.driftgate.step;

import hudson.AbortException;
import hudson.EnvVars;
import hudson.FilePath;
import hudson.Util;
import hudson.console.HyperlinkNote;
import hudson.model.Cause;
import hudson.model.Result;
import hudson.model.Run;
import hudson.model.TaskListener;
import hudson.remoting.Channel;
import hudson.remoting.RequestAbortedException;
import hudson.security.ACL;
import hudson.triggers.TimerTrigger;
import io.jenkins.plugins.driftgate.server.MlflowServers;
import io.jenkins.plugins.driftgate.server.ServerAccess;
import io.jenkins.plugins.driftgate.state.LentState;
import io.jenkins.plugins.driftgate.state.StoredGate;
import io.jenkins.plugins.driftgate.view.GateBuildAction;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import jenkins.model.Jenkins;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.report.ConsoleSummary;
import org.driftgate.report.ReportHtml;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;
import org.driftgate.result.Verdict;
import org.jspecify.annotations.Nullable;

/** One gate in one build, as the controller sees it: the state goes out, the agent checks, and both come back. */
final class GateRun {

    private final DriftGateStep step;
    private final Run<?, ?> run;
    private final FilePath workspace;
    private final EnvVars environment;
    private final TaskListener listener;
    private final UnaryOperator<String> expansion;

    /** {@code expansion} is applied to each text argument other than the inline settings. */
    GateRun(
            DriftGateStep step,
            Run<?, ?> run,
            FilePath workspace,
            EnvVars environment,
            TaskListener listener,
            UnaryOperator<String> expansion) {
        this.step = step;
        this.run = run;
        this.workspace = workspace;
        this.environment = environment;
        this.listener = listener;
        this.expansion = expansion;
    }

    /** What a check left: the result, and the folder of its reports as a path from the workspace. */
    record Outcome(GateResult result, String outputDir) {}

    /** Throws an {@link AbortException} for any error of the gate, and for FAIL unless the Pipeline decides. */
    Outcome perform() throws IOException, InterruptedException {
        Outcome outcome;
        try {
            outcome = checkAndRecord();
        } catch (IOException | DriftgateException | RequestAbortedException e) {
            if (workspace.getChannel() instanceof Channel channel && channel.isClosingOrClosed()) {
                // By this cause retry(conditions: [agent()]) knows a lost agent.
                throw (AbortException)
                        new AbortException("The agent was lost during the check. Build again: no row counts twice.")
                                .initCause(new ClosedChannelException());
            }
            if (e instanceof DriftgateException) {
                // Without a cause: Pipeline prints a stack trace for one that it cannot store.
                throw new AbortException(e.getMessage());
            }
            throw e;
        } catch (InterruptedException e) {
            // Pipeline prints it under the abort, where its frames would look like a crash.
            e.setStackTrace(new StackTraceElement[0]);
            throw e;
        }
        GateResult result = outcome.result();
        if (step.isPropagate() && result.verdict() == Verdict.FAIL) {
            throw new AbortException(summary(result));
        }
        if (marksUnstable(result)) {
            run.setResult(Result.UNSTABLE);
        }
        return outcome;
    }

    boolean marksUnstable(GateResult result) {
        return step.isPropagate() && (result.verdict() == Verdict.WARN || result.verdict() == Verdict.INCONCLUSIVE);
    }

    static String summary(GateResult result) {
        return "The gate " + Words.quote(result.name()) + " ended in " + result.verdict() + ". "
                + Words.oneLine(ReportHtml.headline(result));
    }

    private Outcome checkAndRecord() throws IOException, InterruptedException {
        GateSource source = step.source(this::argument);
        String name = null;
        try {
            name = workspace.act(new AgentCheck.Name(source)).orThrow();
            String outputDir = AgentCheck.folder(argument(step.outputDir), name);
            var log = new BuildLog(listener, name);
            String json = check(source, outputDir, log);
            GateResult result = ResultJson.read(json);
            log.report(ConsoleSummary.lines(result, run.getCharset()));
            GateBuildAction action = GateBuildAction.record(run, result, json);
            log.report(HyperlinkNote.encodeTo("/" + run.getUrl() + action.getUrlName() + "/", "Open the report")
                    + ". Its files are in " + Words.oneLine(outputDir));
            return new Outcome(result, outputDir);
        } catch (DriftgateException e) {
            try {
                workspace.act(new AgentCheck.RecordError(
                        source, name, String.valueOf(e.getMessage()), argument(step.outputDir)));
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private String check(GateSource source, String outputDir, BuildLog log) throws IOException, InterruptedException {
        ServerAccess server =
                MlflowServers.get().access(run, environment, argument(step.server), argument(step.credentialsId), log);
        AgentCheck.Reset reset = reset(log);
        String root = Jenkins.get().getRootUrl();
        String buildUrl = root == null ? null : root + run.getUrl();
        Function<@Nullable String, AgentCheck> check = state ->
                new AgentCheck(source, server, environment, outputDir, state, reset, step.dryRun, buildUrl, log);
        if (!step.keepState) {
            if (run.getCause(TimerTrigger.TimerTriggerCause.class) != null) {
                log.report("This scheduled check starts its charts afresh. To continue them, set keepState.");
            }
            return workspace.act(check.apply(null)).orThrow();
        }
        LentState state = lend(log);
        try {
            Reply reply = workspace.act(check.apply(state.directory()));
            // Also after an error: the charts may have advanced before MLflow refused the write-back.
            bringBack(state);
            if (reply.failed()) {
                throw new DriftgateException(state.relocate(reply.text()));
            }
            return reply.text();
        } finally {
            state.close();
        }
    }

    private LentState lend(BuildLog log) throws InterruptedException {
        try {
            return new StoredGate(run.getParent(), log.gate()).lendTo(workspace, log);
        } catch (IOException e) {
            throw stateError("copy the state to the agent", e);
        }
    }

    private static void bringBack(LentState state) throws InterruptedException {
        try {
            state.bringBack();
        } catch (IOException e) {
            throw stateError("save the state with the job", e);
        }
    }

    private static DriftgateException stateError(String action, IOException cause) {
        return new DriftgateException(
                "Cannot " + action + " (" + Words.oneLine(String.valueOf(cause.getMessage()))
                        + "). Check the agent's connection and the space on both disks, then build again: no row counts twice.",
                cause);
    }

    /** A reason may come from a build parameter, so whoever started the build needs the button's permission. */
    private AgentCheck.@Nullable Reset reset(BuildLog log) {
        String reason = argument(step.reset);
        if (reason == null) {
            return null;
        }
        if (!step.keepState) {
            throw new DriftgateException(
                    "'reset' acknowledges a stored alarm, but this gate keeps none. Set keepState, or remove it.");
        }
        Cause.UserIdCause starter = run.getCause(Cause.UserIdCause.class);
        if (starter == null) {
            return new AgentCheck.Reset(run.getFullDisplayName(), reason);
        }
        String by = Objects.requireNonNullElse(starter.getUserId(), ACL.ANONYMOUS_USERNAME);
        if (!StoredGate.mayAcknowledge(run.getParent(), by)) {
            log.report("The reset is ignored: " + Words.quote(by) + " lacks the permission Job/AcknowledgeAlarm.");
            return null;
        }
        return new AgentCheck.Reset(by, reason);
    }

    private @Nullable String argument(@Nullable String text) {
        return text == null ? null : Util.fixEmptyAndTrim(expansion.apply(text));
    }
}
