package org.driftgate.monitor.deviation;

import java.util.List;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** The monitor {@code relevant-deviation}: has a metric left the band that is tolerated around its reference? */
public final class RelevantDeviationType implements MonitorType {
    @Override
    public String name() {
        return "relevant-deviation";
    }

    @Override
    public List<Setting<?>> settings() {
        return DeviationSettings.ALL;
    }

    @Override
    public MonitorPlan plan(Section settings, Layout layout) {
        return DeviationSettings.read(settings, layout);
    }
}
