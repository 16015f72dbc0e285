package io.jenkins.plugins.driftgate.inline;

import hudson.Extension;
import org.driftgate.config.GatePart;
import org.jenkinsci.Symbol;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundConstructor;
import org.kohsuke.stapler.DataBoundSetter;

/** The gate file's {@code data.columns}. */
public final class Columns extends InlineMap {
    @DataBoundSetter
    public @Nullable String id;

    @DataBoundSetter
    public @Nullable String time;

    @DataBoundSetter
    public @Nullable String probability;

    @DataBoundSetter
    public @Nullable String probabilities;

    @DataBoundSetter
    public @Nullable String prediction;

    @DataBoundSetter
    public @Nullable String stddev;

    @DataBoundSetter
    public @Nullable String members;

    @DataBoundSetter
    public @Nullable String pit;

    @DataBoundSetter
    public @Nullable String value;

    @DataBoundSetter
    public @Nullable String treated;

    @DataBoundSetter
    public @Nullable String covariates;

    @DataBoundSetter
    public @Nullable String outcome;

    @DataBoundSetter
    public @Nullable String outcomeId;

    @DataBoundConstructor
    public Columns() {}

    @Extension
    @Symbol("columns")
    public static final class DescriptorImpl extends MapDescriptor {
        public DescriptorImpl() {
            super("Columns", GatePart.columns());
        }
    }
}
