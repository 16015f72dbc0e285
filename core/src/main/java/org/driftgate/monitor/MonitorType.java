package org.driftgate.monitor;

import java.util.List;
import org.driftgate.observation.Layout;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;

/** A value of {@code type} in a gate file's {@code monitors}. */
public interface MonitorType {
    /** Like {@code calibration-cusum}. */
    String name();

    /** Its own keys. The gate handles {@code type}, {@code name}, {@code onAlarm}, {@code falseAlarm} and {@code horizon}. */
    List<Setting<?>> settings();

    /** Checks the settings against each other and the columns; where they do not fit, throws the section's error. */
    MonitorPlan plan(Section settings, Layout layout);
}
