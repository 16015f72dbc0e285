package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** A monitor of the type {@code score-cusum}. */
public final class ScoreCusum extends CurveMonitor {
    @DataBoundSetter
    public @Nullable String batch;

    @DataBoundSetter
    public @Nullable String limits;

    @DataBoundConstructor
    public ScoreCusum() {}

    @Extension
    @Symbol("scoreCusum")
    public static final class DescriptorImpl extends MonitorDescriptor {
        public DescriptorImpl() {
            super("Score CUSUM", "score-cusum");
        }
    }
}
