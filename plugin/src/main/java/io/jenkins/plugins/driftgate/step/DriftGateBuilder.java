package io.jenkins.plugins.driftgate.step;

import hudson.AbortException;
import hudson.EnvVars;
import hudson.Extension;
import hudson.FilePath;
import hudson.Launcher;
import hudson.model.AbstractBuild;
import hudson.model.AbstractProject;
import hudson.model.BuildListener;
import hudson.tasks.BuildStepDescriptor;
import hudson.tasks.Builder;
import java.io.IOException;
import org.kohsuke.stapler.DataBoundConstructor;

/** The freestyle build step. It holds a {@link DriftGateStep}, so that both have one form and one behaviour. */
public final class DriftGateBuilder extends Builder {
    private final DriftGateStep gate;

    @DataBoundConstructor
    public DriftGateBuilder(DriftGateStep gate) {
        this.gate = gate;
    }

    public DriftGateStep getGate() {
        return gate;
    }

    @Override
    public boolean perform(AbstractBuild<?, ?> build, Launcher launcher, BuildListener listener)
            throws IOException, InterruptedException {
        FilePath workspace = build.getWorkspace();
        if (workspace == null) {
            throw new AbortException("The build has no workspace. Check that its agent is connected.");
        }
        EnvVars environment = build.getEnvironment(listener);
        new GateRun(gate, build, workspace, environment, listener, environment::expand).perform();
        return true;
    }

    @Extension
    public static final class DescriptorImpl extends BuildStepDescriptor<Builder> {
        @Override
        @SuppressWarnings("rawtypes") // As Jenkins declares it.
        public boolean isApplicable(Class<? extends AbstractProject> jobType) {
            return true;
        }

        @Override
        public String getDisplayName() {
            return "Check a model with Driftgate";
        }
    }
}
