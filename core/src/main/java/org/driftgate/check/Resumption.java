package org.driftgate.check;

import java.util.List;
import java.util.Map;
import org.driftgate.config.DefaultMonitors;
import org.driftgate.config.GateConfig;
import org.driftgate.config.MonitorSpec;
import org.driftgate.state.StateHeader;

/**
 * How a check goes on from what was stored.
 *
 * @param header the stored header with any acknowledgement of this check, or a blank one
 * @param restartsAll whether acknowledged new settings replace every chart
 * @param changed whether the header differs from the stored one
 */
record Resumption(
        StateHeader header,
        List<MonitorSpec> monitors,
        Map<String, String> settings,
        boolean restartsAll,
        boolean changed) {

    static Resumption fresh(GateConfig config, Inputs inputs, CheckRequest request) {
        String defaults = DefaultMonitors.yamlFor(inputs.layout());
        List<MonitorSpec> monitors = config.monitors(defaults, inputs.layout());
        Map<String, String> settings = Fit.settings(config, monitors, inputs);
        var header = new StateHeader(
                Fit.layout(inputs.layout()),
                settings,
                defaults,
                0,
                0,
                request.now().toEpochMilli(),
                null,
                List.of(),
                null,
                List.of(),
                false,
                List.of());
        CheckRequest.Reset reset = request.reset();
        if (reset != null) {
            // Used up now, the reason cannot clear this chart's first alarm tomorrow.
            header = header.acknowledge(reset.by(), reset.reason(), request.now());
        }
        return new Resumption(header, monitors, settings, false, true);
    }

    static Resumption from(StateHeader stored, GateConfig config, Inputs inputs, CheckRequest request) {
        Fit.requireLayout(stored, inputs.layout());
        List<MonitorSpec> monitors = config.monitors(stored.defaultMonitors(), inputs.layout());
        Map<String, String> settings = Fit.settings(config, monitors, inputs);
        boolean differs = !settings.equals(stored.settings());
        CheckRequest.Reset reset = request.reset();
        StateHeader header = reset == null ? stored : stored.acknowledge(reset.by(), reset.reason(), request.now());
        if (differs && !header.acknowledged()) {
            throw Fit.settingsChanged(stored, settings);
        }
        return new Resumption(
                header,
                monitors,
                settings,
                differs,
                differs || !header.equals(stored) || !header.restarts().isEmpty());
    }
}
