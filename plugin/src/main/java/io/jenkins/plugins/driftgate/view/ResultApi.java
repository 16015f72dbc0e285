package io.jenkins.plugins.driftgate.view;

import java.util.Map;
import org.driftgate.result.GateResult;
import org.jspecify.annotations.Nullable;
import org.kohsuke.stapler.export.Exported;
import org.kohsuke.stapler.export.ExportedBean;

/** What a report's {@code api/json} gives: the fields of {@link PlainResult}. */
@ExportedBean
public final class ResultApi {
    private final Map<String, Object> result;

    ResultApi(GateResult result) {
        this.result = PlainResult.of(result);
    }

    @Exported
    public @Nullable Object getFormatVersion() {
        return result.get("formatVersion");
    }

    @Exported
    public @Nullable Object getName() {
        return result.get("name");
    }

    @Exported
    public @Nullable Object getVerdict() {
        return result.get("verdict");
    }

    @Exported
    public @Nullable Object getReasons() {
        return result.get("reasons");
    }

    @Exported
    public @Nullable Object getFalseAlarm() {
        return result.get("falseAlarm");
    }

    @Exported
    public @Nullable Object getHorizon() {
        return result.get("horizon");
    }

    @Exported
    public @Nullable Object getRows() {
        return result.get("rows");
    }

    @Exported
    public @Nullable Object getMetrics() {
        return result.get("metrics");
    }

    @Exported
    public @Nullable Object getCalibration() {
        return result.get("calibration");
    }

    @Exported
    public @Nullable Object getData() {
        return result.get("data");
    }

    @Exported
    public @Nullable Object getRequirements() {
        return result.get("requirements");
    }

    @Exported
    public @Nullable Object getRecalibration() {
        return result.get("recalibration");
    }

    @Exported
    public @Nullable Object getWriteBack() {
        return result.get("writeBack");
    }

    @Exported
    public @Nullable Object getAcknowledgements() {
        return result.get("acknowledgements");
    }

    @Exported
    public @Nullable Object getWarnings() {
        return result.get("warnings");
    }

    @Exported
    public @Nullable Object getNotes() {
        return result.get("notes");
    }

    @Exported
    public @Nullable Object getSegments() {
        return result.get("segments");
    }

    @Exported
    public @Nullable Object getMonitors() {
        return result.get("monitors");
    }
}
