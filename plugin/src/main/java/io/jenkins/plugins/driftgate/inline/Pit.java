package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** A monitor of the type {@code pit}. */
public final class Pit extends InlineMonitor {
    @DataBoundSetter
    public @Nullable String bet;

    @DataBoundConstructor
    public Pit() {}

    @Extension
    @Symbol("pit")
    public static final class DescriptorImpl extends MonitorDescriptor {
        public DescriptorImpl() {
            super("PIT monitor", "pit");
        }
    }
}
