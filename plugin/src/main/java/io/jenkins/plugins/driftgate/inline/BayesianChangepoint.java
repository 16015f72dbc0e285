package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** A monitor of the type {@code bayesian-changepoint}. */
public final class BayesianChangepoint extends CurveMonitor {
    @DataBoundSetter
    public @Nullable String shift;

    @DataBoundSetter
    public @Nullable String draws;

    @DataBoundConstructor
    public BayesianChangepoint() {}

    @Extension
    @Symbol("bayesianChangepoint")
    public static final class DescriptorImpl extends MonitorDescriptor {
        public DescriptorImpl() {
            super("Bayesian changepoint", "bayesian-changepoint");
        }
    }
}
