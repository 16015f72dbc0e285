package io.jenkins.plugins.driftgate.inline;

import org.driftgate.config.GatePart;
import org.driftgate.config.GateText;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.DataBoundSetter;

/** One item of {@code monitors}. */
public abstract class InlineMonitor extends InlineMap {
    @DataBoundSetter
    public @Nullable String name;

    @DataBoundSetter
    public @Nullable String onAlarm;

    @DataBoundSetter
    public @Nullable String falseAlarm;

    @DataBoundSetter
    public @Nullable String horizon;

    @Override
    GateText text() {
        return super.text().put("type", ((MonitorDescriptor) getDescriptor()).type);
    }

    /** One type of monitor. */
    public abstract static class MonitorDescriptor extends MapDescriptor {
        private final String type;

        MonitorDescriptor(String title, String type) {
            super(title, GatePart.monitor(type));
            this.type = type;
        }
    }
}
