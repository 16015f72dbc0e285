package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** A monitor of the type {@code calibration-cusum}. */
public final class CalibrationCusum extends InlineMonitor {
    @DataBoundSetter
    public @Nullable String alternatives;

    @DataBoundSetter
    public @Nullable String function;

    @DataBoundSetter
    public @Nullable String tolerance;

    @DataBoundSetter
    public @Nullable String rowsPerTimePoint;

    @DataBoundSetter
    public @Nullable String ratePerTimePoint;

    @DataBoundSetter
    public @Nullable String limits;

    @DataBoundSetter
    public @Nullable String paths;

    /** The gate file's {@code class}. */
    @DataBoundSetter
    public @Nullable String className;

    @DataBoundConstructor
    public CalibrationCusum() {}

    @Extension
    @Symbol("calibrationCusum")
    public static final class DescriptorImpl extends MonitorDescriptor {
        public DescriptorImpl() {
            super("Calibration CUSUM", "calibration-cusum");
        }
    }
}
