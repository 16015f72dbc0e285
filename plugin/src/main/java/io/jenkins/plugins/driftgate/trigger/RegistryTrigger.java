package io.jenkins.plugins.driftgate.trigger;

import hudson.Extension;
import hudson.Util;
import hudson.init.InitMilestone;
import hudson.model.Descriptor;
import hudson.model.Item;
import hudson.model.Job;
import hudson.scheduler.CronTabList;
import hudson.scheduler.Hash;
import hudson.triggers.Trigger;
import hudson.triggers.TriggerDescriptor;
import hudson.util.FormValidation;
import hudson.util.ListBoxModel;
import io.jenkins.plugins.driftgate.server.MlflowServers;
import java.util.List;
import java.util.Optional;
import jenkins.model.Jenkins;
import jenkins.model.ParameterizedJobMixIn;
import org.driftgate.watch.RegistryEvent;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.AncestorInPath;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;
import org.kohsuke.stapler.QueryParameter;
import org.kohsuke.stapler.verb.POST;

/** Starts a job for each new version of a registered model, or for each move of one of its aliases. */
public final class RegistryTrigger extends Trigger<Job<?, ?>> {
    private static final String DEFAULT_POLL = "H/5 * * * *";

    private final String model;
    private @Nullable String alias;
    private boolean newVersions;
    private @Nullable String poll;
    private @Nullable String server;
    private @Nullable String credentialsId;

    @DataBoundConstructor
    public RegistryTrigger(String model) throws Descriptor.FormException {
        this.model = Util.fixNull(model).strip();
        Optional<String> problem = modelProblem(this.model);
        if (problem.isPresent()) {
            throw new Descriptor.FormException("MLflow trigger: " + problem.get(), "model");
        }
    }

    private static Optional<String> modelProblem(String model) {
        return model.isEmpty() || model.startsWith("models:/")
                ? Optional.of("Give the registered model's name alone, like churn.")
                : Optional.empty();
    }

    private static Optional<String> pollProblem(String poll) {
        try {
            CronTabList.create(poll, Hash.from(poll));
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage() + ". Write a schedule like " + DEFAULT_POLL + ", or leave it empty.");
        }
    }

    static Optional<RegistryTrigger> of(Job<?, ?> job) {
        return Optional.ofNullable(ParameterizedJobMixIn.getTrigger(job, RegistryTrigger.class));
    }

    public String getModel() {
        return model;
    }

    public @Nullable String getAlias() {
        return alias;
    }

    @DataBoundSetter
    public void setAlias(@Nullable String alias) {
        this.alias = Util.fixEmptyAndTrim(alias);
    }

    public @Nullable String getServer() {
        return server;
    }

    @DataBoundSetter
    public void setServer(@Nullable String server) {
        this.server = Util.fixEmptyAndTrim(server);
    }

    public @Nullable String getCredentialsId() {
        return credentialsId;
    }

    @DataBoundSetter
    public void setCredentialsId(@Nullable String credentialsId) {
        this.credentialsId = Util.fixEmptyAndTrim(credentialsId);
    }

    public boolean isNewVersions() {
        return newVersions;
    }

    @DataBoundSetter
    public void setNewVersions(boolean newVersions) {
        this.newVersions = newVersions;
    }

    /** A cron schedule; empty for webhooks alone. */
    public String getPoll() {
        return poll == null ? DEFAULT_POLL : poll;
    }

    @DataBoundSetter
    public void setPoll(String poll) throws Descriptor.FormException {
        this.poll = Util.fixNull(poll).strip();
        Optional<String> problem = pollProblem(this.poll);
        if (problem.isPresent()) {
            throw new Descriptor.FormException("MLflow trigger: " + problem.get(), "poll");
        }
    }

    boolean wants(RegistryEvent event) {
        if (event.alias() == null) {
            return alias == null || newVersions;
        }
        return alias != null && List.of(alias.split("[\\s,]+")).contains(event.alias());
    }

    @Override
    public void start(Job<?, ?> project, boolean newInstance) {
        super.start(project, newInstance);
        // The schedule is optional, and Trigger takes one only in its constructor.
        tabs = CronTabList.create(getPoll(), Hash.from(project.getFullName()));
        if (Jenkins.get().getInitLevel() == InitMilestone.COMPLETED) {
            new RegistryWatch(project, this).begin();
        }
    }

    @Override
    public void run() {
        if (job != null) {
            new RegistryWatch(job, this).lookSoon(null);
        }
    }

    @Extension
    @Symbol("mlflowModel")
    public static final class DescriptorImpl extends TriggerDescriptor {
        @Override
        public boolean isApplicable(Item item) {
            return item instanceof ParameterizedJobMixIn.ParameterizedJob<?, ?>;
        }

        @Override
        public String getDisplayName() {
            return "Build when a model changes in MLflow";
        }

        public String getDefaultPoll() {
            return DEFAULT_POLL;
        }

        @POST
        public FormValidation doCheckModel(@QueryParameter String value) {
            return modelProblem(Util.fixNull(value).strip())
                    .map(FormValidation::error)
                    .orElseGet(FormValidation::ok);
        }

        @POST
        public FormValidation doCheckPoll(@QueryParameter String value) {
            return pollProblem(Util.fixNull(value)).map(FormValidation::error).orElseGet(FormValidation::ok);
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
