package org.driftgate.result;

import java.util.List;
import java.util.Map;
import org.driftgate.base.Internal;
import org.jspecify.annotations.Nullable;

/**
 * All that a check found; {@code result.json} is this record. Every number in it is finite.
 *
 * @param reasons plain sentences that explain the verdict, the weightiest first
 * @param falseAlarm the budget that the monitors share
 * @param horizon the number of rows that the budget is for; null means for ever
 * @param metrics those that the columns allow, of {@code accuracy}, {@code auc}, {@code brier}, {@code logLoss},
 *     {@code confidence}, {@code mae}, {@code rmse} and {@code value}
 * @param calibration null without probabilities, or where the fit does not exist
 * @param warnings doubts about the data or the guarantees
 * @param notes facts about how the data were read
 */
public record GateResult(
        int formatVersion,
        String name,
        Verdict verdict,
        List<String> reasons,
        double falseAlarm,
        @Nullable Long horizon,
        RowCounts rows,
        Map<String, Double> metrics,
        @Nullable Calibration calibration,
        Provenance data,
        List<RequirementResult> requirements,
        @Nullable Recalibration recalibration,
        @Nullable WriteBack writeBack,
        List<Acknowledgement> acknowledgements,
        List<String> warnings,
        List<String> notes,
        List<SegmentResult> segments,
        List<ReliabilityBin> reliability,
        List<MonitorResult> monitors) {

    public static final int FORMAT_VERSION = 1;

    @Internal
    public GateResult withWriteBack(WriteBack written) {
        return with(written, monitors);
    }

    @Internal
    public GateResult withMonitors(List<MonitorResult> entries) {
        return with(writeBack, entries);
    }

    private GateResult with(@Nullable WriteBack written, List<MonitorResult> entries) {
        return new GateResult(
                formatVersion,
                name,
                verdict,
                reasons,
                falseAlarm,
                horizon,
                rows,
                metrics,
                calibration,
                data,
                requirements,
                recalibration,
                written,
                acknowledgements,
                warnings,
                notes,
                segments,
                reliability,
                entries);
    }
}
