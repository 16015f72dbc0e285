package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.driftgate.config.GatePart;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** One item of {@code requirements}. */
public final class InlineRequirement extends InlineMap {
    @DataBoundSetter
    public @Nullable String metric;

    @DataBoundSetter
    public @Nullable String atLeast;

    @DataBoundSetter
    public @Nullable String atMost;

    @DataBoundSetter
    public @Nullable String championMargin;

    @DataBoundSetter
    public @Nullable String calibration;

    @DataBoundSetter
    public @Nullable String confidence;

    @DataBoundConstructor
    public InlineRequirement() {}

    @Extension
    @Symbol("requirement")
    public static final class DescriptorImpl extends MapDescriptor {
        public DescriptorImpl() {
            super("Requirement", GatePart.requirement());
        }
    }
}
