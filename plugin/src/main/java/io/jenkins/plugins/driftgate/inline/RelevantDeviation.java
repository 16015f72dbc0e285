package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** A monitor of the type {@code relevant-deviation}. */
public final class RelevantDeviation extends InlineMonitor {
    @DataBoundSetter
    public @Nullable String metric;

    @DataBoundSetter
    public @Nullable String tolerance;

    @DataBoundSetter
    public @Nullable String relativeTolerance;

    @DataBoundSetter
    public @Nullable String baseline;

    @DataBoundSetter
    public @Nullable String target;

    @DataBoundSetter
    public @Nullable String direction;

    @DataBoundSetter
    public @Nullable String better;

    @DataBoundSetter
    public @Nullable String per;

    @DataBoundSetter
    public @Nullable String method;

    @DataBoundConstructor
    public RelevantDeviation() {}

    @Extension
    @Symbol("relevantDeviation")
    public static final class DescriptorImpl extends MonitorDescriptor {
        public DescriptorImpl() {
            super("Relevant deviation of a metric", "relevant-deviation");
        }
    }
}
