package io.jenkins.plugins.driftgate.step;

import hudson.EnvVars;
import hudson.Extension;
import hudson.FilePath;
import hudson.Util;
import hudson.model.Item;
import hudson.model.Result;
import hudson.model.Run;
import hudson.model.TaskListener;
import hudson.util.FormValidation;
import hudson.util.ListBoxModel;
import io.jenkins.plugins.driftgate.inline.InlineGate;
import io.jenkins.plugins.driftgate.server.MlflowServers;
import io.jenkins.plugins.driftgate.view.PlainResult;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.config.GateText;
import org.jenkinsci.plugins.workflow.actions.WarningAction;
import org.jenkinsci.plugins.workflow.graph.FlowNode;
import org.jenkinsci.plugins.workflow.steps.StepContext;
import org.jenkinsci.plugins.workflow.steps.StepExecution;
import org.jenkinsci.plugins.workflow.steps.SynchronousNonBlockingStepExecution;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.AncestorInPath;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;
import org.kohsuke.stapler.QueryParameter;
import org.kohsuke.stapler.verb.POST;

/** The {@code driftGate} step. Its inherited arguments stand in for a gate file; its own serve with or without one. */
public final class DriftGateStep extends InlineGate {
    @DataBoundSetter
    public @Nullable String config;

    @DataBoundSetter
    public @Nullable String name;

    @DataBoundSetter
    public @Nullable String predictions;

    @DataBoundSetter
    public @Nullable String outcomes;

    @DataBoundSetter
    public @Nullable String model;

    @DataBoundSetter
    public @Nullable String champion;

    @DataBoundSetter
    public @Nullable String promoteTo;

    @DataBoundSetter
    public @Nullable String server;

    @DataBoundSetter
    public @Nullable String credentialsId;

    @DataBoundSetter
    public @Nullable String reset;

    @DataBoundSetter
    public @Nullable String outputDir;

    @DataBoundSetter
    public boolean writeBack;

    @DataBoundSetter
    public boolean dryRun;

    @DataBoundSetter
    public boolean keepState;

    /** Inverted, so that a stored step without it heeds the verdict. */
    private boolean ignoresVerdict;

    @DataBoundConstructor
    public DriftGateStep() {}

    public boolean isPropagate() {
        return !ignoresVerdict;
    }

    @DataBoundSetter
    public void setPropagate(boolean propagate) {
        ignoresVerdict = !propagate;
    }

    /** {@code argument} gives a text argument's final value, or null if it is not set. */
    GateSource source(UnaryOperator<@Nullable String> argument) {
        String file = argument.apply(config);
        String predicted = argument.apply(predictions);
        String observed = argument.apply(outcomes);
        if (file != null) {
            requireNoInlineSettings();
            if (Stream.of(predicted, observed).anyMatch(it -> it != null && GateText.isStructure(it))) {
                throw new DriftgateException(
                        "Beside 'config', 'predictions' and 'outcomes' take one location each. Put lists and searches into the gate file.");
            }
        } else if (predicted == null && argument.apply(model) == null) {
            throw new DriftgateException(
                    "There is nothing to check. Give a gate file as 'config', or else 'predictions' or 'model'.");
        }
        return new GateSource(
                file,
                text(predicted, observed).toString(),
                argument.apply(name),
                predicted,
                observed,
                argument.apply(model),
                argument.apply(champion),
                argument.apply(promoteTo),
                writeBack,
                keepState);
    }

    @Override
    public StepExecution start(StepContext context) {
        return new Execution(this, context);
    }

    /** After a hard restart it fails instead of resuming; running it again is harmless. */
    private static final class Execution extends SynchronousNonBlockingStepExecution<Map<String, Object>> {
        private static final long serialVersionUID = 1L;

        private final transient DriftGateStep step;

        Execution(DriftGateStep step, StepContext context) {
            super(context);
            this.step = step;
        }

        @Override
        protected Map<String, Object> run() throws IOException, InterruptedException {
            StepContext context = getContext();
            var gate = new GateRun(
                    step,
                    context.get(Run.class),
                    context.get(FilePath.class),
                    context.get(EnvVars.class),
                    context.get(TaskListener.class),
                    UnaryOperator.identity());
            GateRun.Outcome outcome = gate.perform();
            if (gate.marksUnstable(outcome.result())) {
                context.get(FlowNode.class)
                        .addOrReplaceAction(
                                new WarningAction(Result.UNSTABLE).withMessage(GateRun.summary(outcome.result())));
            }
            Map<String, Object> figures = PlainResult.of(outcome.result());
            figures.put("outputDir", outcome.outputDir());
            return figures;
        }
    }

    @Extension
    public static final class DescriptorImpl extends InlineDescriptor {
        @Override
        public String getFunctionName() {
            return "driftGate";
        }

        @Override
        public String getDisplayName() {
            return "Check a model with Driftgate";
        }

        @Override
        public Set<Class<?>> getRequiredContext() {
            return Set.of(Run.class, FilePath.class, EnvVars.class, TaskListener.class, FlowNode.class);
        }

        @Override
        public @Nullable String argumentsToString(Map<String, Object> arguments) {
            return Stream.of("name", "config", "model", "predictions")
                    .map(arguments::get)
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .findFirst()
                    .orElse(null);
        }

        @POST
        public FormValidation doCheckModel(@QueryParameter String value) {
            String model = Util.fixNull(value).strip();
            return model.isEmpty() || model.startsWith("models:/") || model.contains("$")
                    ? FormValidation.ok()
                    : FormValidation.error("Write it like models:/churn@challenger or models:/churn/7.");
        }

        @POST
        public FormValidation doCheckChampion(@QueryParameter String value) {
            return doCheckModel(value);
        }

        @POST
        public FormValidation doCheckConfig(
                @QueryParameter String value, @QueryParameter String predictions, @QueryParameter String model) {
            return Stream.of(value, predictions, model).allMatch(it -> Util.fixEmptyAndTrim(it) == null)
                    ? FormValidation.warning("Give a gate file, or else the predictions or the model.")
                    : FormValidation.ok();
        }

        @POST
        public ListBoxModel doFillServerItems(@AncestorInPath @Nullable Item job, @QueryParameter String server) {
            return MlflowServers.get().choices(job, server);
        }

        @POST
        public ListBoxModel doFillCredentialsIdItems(
                @AncestorInPath @Nullable Item job,
                @QueryParameter String server,
                @QueryParameter String credentialsId) {
            return MlflowServers.get().credentialChoices(job, server, credentialsId);
        }
    }
}
