package io.jenkins.plugins.driftgate.inline;

import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundSetter;

/** The keys that the monitors of a calibration curve share. */
public abstract class CurveMonitor extends InlineMonitor {
    @DataBoundSetter
    public @Nullable String scale;

    @DataBoundSetter
    public @Nullable String calibration;

    @DataBoundSetter
    public @Nullable String baseline;

    @DataBoundSetter
    public @Nullable String covariates;
}
