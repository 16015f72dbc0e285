package io.jenkins.plugins.driftgate.inline;

import hudson.AbortException;
import hudson.ExtensionList;
import hudson.Util;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.config.GatePart;
import org.driftgate.config.GateText;
import org.jenkinsci.plugins.workflow.steps.Step;
import org.jenkinsci.plugins.workflow.steps.StepDescriptor;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundSetter;

/** The arguments of the step that stand in for a gate file. The keys under {@code data} stand beside the others. */
public abstract class InlineGate extends Step {
    @DataBoundSetter
    public @Nullable String segments;

    @DataBoundSetter
    public @Nullable String falseAlarm;

    @DataBoundSetter
    public @Nullable String horizon;

    @DataBoundSetter
    public @Nullable String minRows;

    @DataBoundSetter
    public @Nullable String seed;

    @DataBoundSetter
    public @Nullable String mlflow;

    @DataBoundSetter
    public @Nullable String invalidRows;

    @DataBoundSetter
    public @Nullable String positive;

    @DataBoundSetter
    public @Nullable String negative;

    @DataBoundSetter
    public @Nullable String classes;

    @DataBoundSetter
    public @Nullable String probabilityScale;

    @DataBoundSetter
    public @Nullable String timeFormat;

    @DataBoundSetter
    public @Nullable String decimalMark;

    @DataBoundSetter
    public @Nullable String limits;

    @DataBoundSetter
    public @Nullable String outcomeDelay;

    @DataBoundSetter
    public @Nullable String maxAge;

    @DataBoundSetter
    public @Nullable String recalibration;

    /** The gate file's {@code data.champion}. */
    @DataBoundSetter
    public @Nullable String championPredictions;

    @DataBoundSetter
    public @Nullable Columns columns;

    private List<InlineMonitor> monitors = new ArrayList<>();
    private List<InlineRequirement> requirements = new ArrayList<>();

    public List<InlineMonitor> getMonitors() {
        return monitors;
    }

    @DataBoundSetter
    public void setMonitors(@Nullable List<InlineMonitor> monitors) {
        this.monitors = new ArrayList<>(Util.fixNull(monitors));
    }

    public List<InlineRequirement> getRequirements() {
        return requirements;
    }

    @DataBoundSetter
    public void setRequirements(@Nullable List<InlineRequirement> requirements) {
        this.requirements = new ArrayList<>(Util.fixNull(requirements));
    }

    /** A stored step may lack the lists. */
    protected Object readResolve() {
        setMonitors(monitors);
        setRequirements(requirements);
        return this;
    }

    /** These settings as a gate file. */
    protected GateText text(@Nullable String predictions, @Nullable String outcomes) {
        GateText data = data().put("predictions", predictions).put("outcomes", outcomes);
        return top().putMap("data", data);
    }

    /** Merging them with a file would leave readers of either unsure of what was checked. */
    protected void requireNoInlineSettings() {
        List<String> keys = new ArrayList<>(top().keys());
        keys.addAll(data().keys());
        if (!keys.isEmpty()) {
            throw new DriftgateException("The step has both a gate file and inline settings (" + String.join(", ", keys)
                    + "). Move them into the gate file, or remove 'config'.");
        }
    }

    private GateText top() {
        return FormField.text(InlineDescriptor.TOP, this)
                .putList("monitors", monitors.stream().map(InlineMonitor::text).toList())
                .putList(
                        "requirements",
                        requirements.stream().map(InlineRequirement::text).toList());
    }

    private GateText data() {
        return FormField.text(InlineDescriptor.DATA, this)
                .put("champion", championPredictions)
                .putMap("columns", columns == null ? new GateText() : columns.text());
    }

    /** The form of the inline settings. */
    public abstract static class InlineDescriptor extends StepDescriptor implements SettingsForm {
        private static final List<FormField> TOP = FormField.of(InlineGate.class, GatePart.top());
        private static final List<FormField> DATA = FormField.of(InlineGate.class, GatePart.data());

        @Override
        public Class<?> holder() {
            return clazz;
        }

        @Override
        public List<FormField> getFields() {
            return Stream.concat(TOP.stream(), DATA.stream()).toList();
        }

        public List<FormField> getGateFields() {
            return TOP;
        }

        public List<FormField> getDataFields() {
            return DATA;
        }

        public List<InlineMonitor.MonitorDescriptor> getMonitorTypes() {
            return ExtensionList.lookup(InlineMonitor.MonitorDescriptor.class);
        }

        /** The only hook that can turn a wrong argument into a message without a stack trace. */
        @Override
        @SuppressWarnings("deprecation")
        public Step newInstance(Map<String, Object> arguments) throws Exception {
            try {
                return super.newInstance(arguments);
            } catch (DriftgateException | IllegalArgumentException e) {
                Throwable cause = e;
                while (cause.getCause() != null) {
                    cause = cause.getCause();
                }
                throw new AbortException(getFunctionName() + ": " + cause.getMessage());
            }
        }
    }
}
