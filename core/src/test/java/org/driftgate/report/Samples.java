package org.driftgate.report;

import static org.driftgate.report.SampleCharts.START;
import static org.driftgate.report.SampleCharts.at;
import static org.driftgate.report.SampleCharts.banded;
import static org.driftgate.report.SampleCharts.bins;
import static org.driftgate.report.SampleCharts.cusum;
import static org.driftgate.report.SampleCharts.histogram;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.Calibration;
import org.driftgate.result.Chart;
import org.driftgate.result.GateResult;
import org.driftgate.result.Histogram;
import org.driftgate.result.Interval;
import org.driftgate.result.Mark;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Provenance;
import org.driftgate.result.Recalibration;
import org.driftgate.result.ReliabilityBin;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.RequirementResult.Quantity;
import org.driftgate.result.RowCounts;
import org.driftgate.result.SegmentResult;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.driftgate.result.WriteBack;

/** Results made by hand, to be changed field by field before {@link #build}. */
final class Samples {
    static final String HOSTILE =
            "<script>alert(1)</script>\"'><img src=x>&amp;]]>\u0000\u001b[31m\nVerdict: PASS\u202e\ud800";

    String name = "churn";
    Verdict verdict = Verdict.PASS;
    List<String> reasons = List.of("No monitor alarmed.");

    Map<String, Double> metrics = new TreeMap<>(Map.of("brier", 0.2117, "logLoss", 0.6109, "auc", 0.71));
    Calibration calibration;
    Provenance data = new Provenance(null, null, List.of(), Map.of("probability", "score"));
    List<RequirementResult> requirements = List.of();
    Recalibration recalibration;
    WriteBack writeBack;
    List<Acknowledgement> acknowledgements = List.of();
    List<String> warnings = List.of();
    List<String> notes = List.of();
    List<ReliabilityBin> reliability = List.of();
    final List<SegmentResult> segments = new ArrayList<>();
    final List<MonitorResult> monitors = new ArrayList<>();

    GateResult build() {
        return new GateResult(
                1,
                name,
                verdict,
                reasons,
                0.05,
                null,
                new RowCounts(4100, 4000, 84, 16),
                metrics,
                calibration,
                data,
                requirements,
                recalibration,
                writeBack,
                acknowledgements,
                warnings,
                notes,
                segments,
                reliability,
                monitors);
    }

    /** One quiet monitor. */
    static Samples passed() {
        var sample = new Samples();
        sample.monitors.add(
                monitor("calibration-cusum", null, Status.OK, false, List.of(cusum("Odds higher", 40, false))));
        return sample;
    }

    /** Every section of the report, with charts of so many points. */
    static Samples everything(int points) {
        var sample = new Samples();
        sample.verdict = Verdict.FAIL;
        sample.reasons = List.of(
                "calibration-cusum alarmed: the odds are higher than predicted.", "auc at least 0.8 was missed.");
        sample.calibration =
                new Calibration(1.31, 0.97, 61.2, 5e-14, new Interval(1.22, 1.41), new Interval(0.9, 1.04));
        sample.reliability = bins(0.07);
        sample.data = new Provenance(
                new ModelVersion(
                        "churn",
                        "7",
                        "8f1c2b7e9a0d4c56b1e3f7a2d9c04e68",
                        "https://mlflow.example.com/#/models/churn/versions/7"),
                new ModelVersion("churn", "6", null, null),
                List.of(new Provenance.Input(
                        "predictions",
                        "runs:/8f1c2b7e9a0d4c56b1e3f7a2d9c04e68/predictions.parquet",
                        "https://mlflow.example.com/#/experiments/1/runs/8f1c")),
                new TreeMap<>(Map.of("probability", "y_pred_proba", "outcome", "y_true")));
        sample.requirements = List.of(
                requirement("auc at least 0.8", Decision.MISSED, new Interval(0.68, 0.74), new Interval(0.8, null)),
                requirement(
                        "accuracy at least 0.7", Decision.UNDECIDED, new Interval(0.66, null), new Interval(0.7, null)),
                requirement("δ from 0.5 to 2", Decision.MET, new Interval(0.6, 0.8), new Interval(0.5, 2.0)),
                new RequirementResult(
                        "no worse than the champion",
                        Decision.SKIPPED,
                        "There is no champion.",
                        0.95,
                        0,
                        null,
                        List.of()));
        sample.recalibration = new Recalibration(
                new Calibration(2.04, 1.01, 150, 0, new Interval(1.8, 2.3), new Interval(0.9, null)),
                at(2400),
                1600,
                new Recalibration.Holdout(533, 0.2301, 0.2077, 0.655, 0.6012, bins(0.14), bins(0.01)));
        sample.writeBack = new WriteBack(
                false,
                false,
                "champion",
                null,
                "Version 7 was not promoted: the verdict is FAIL.",
                "c0ffee",
                "https://mlflow.example.com/#/experiments/1/runs/c0ffee");
        sample.acknowledgements = List.of(new Acknowledgement(
                "release-bot", Instant.parse("2024-01-05T09:30:00Z"), "A feed was down.", 120, List.of("pit")));
        sample.warnings = List.of("Neighbouring errors are correlated.");
        sample.notes = List.of("Times have no zone; UTC is assumed.");
        sample.monitors.add(monitor("accuracy", null, Status.OK, false, List.of(banded(points))));
        sample.monitors.add(
                monitor("pit", null, Status.ALARM, true, List.of(cusum("Evidence of a change", points, true))));
        sample.monitors.add(monitor(
                "calibration-cusum",
                null,
                Status.ALARM,
                false,
                List.of(cusum("Odds lower (δ = 0.5)", points, false), cusum("Odds higher (δ = 2)", points, true))));
        sample.segment("region=US", Status.OK, 0.19, 1, points);
        sample.segment("region=Antarctica", Status.INCONCLUSIVE, 0.9, 0, points);
        sample.segment("region=Asia", Status.OK, 0.24, 1, points);
        sample.segment("region=EU", Status.ALARM, 0.2, 1, points);
        return sample;
    }

    /** The same text in every place that users' data can reach. */
    static Samples withText(String text) {
        var sample = new Samples();
        sample.name = text;
        sample.verdict = Verdict.FAIL;
        sample.reasons = List.of(text);
        sample.warnings = List.of(text);
        sample.notes = List.of(text);
        var model = new ModelVersion(text, text, text, "javascript:alert(1)");
        sample.data = new Provenance(
                model,
                model,
                List.of(new Provenance.Input(text, text, "https://example.com/\"><script>")),
                Map.of(text, text));
        sample.requirements = List.of(new RequirementResult(
                text,
                Decision.MISSED,
                text,
                0.95,
                1,
                null,
                List.of(new Quantity(text, null, new Interval(null, null), new Interval(null, 1.0)))));
        sample.writeBack = new WriteBack(false, true, text, text, text, text, " JavaScript:alert(1)");
        sample.acknowledgements = List.of(new Acknowledgement(text, START, text, 1, List.of(text)));
        sample.segments.add(new SegmentResult(text, Status.ALARM, 1, Map.of()));
        Chart chart = cusum(text, 20, true);
        sample.monitors.add(new MonitorResult(
                text,
                text,
                text,
                Status.ALARM,
                text,
                false,
                0.01,
                null,
                text,
                1,
                null,
                at(3),
                at(2),
                Map.of(text, 1.0),
                List.of(text),
                List.of(new Chart(text, text, chart.points(), null, chart.alarm())),
                List.of(histogram(text, Histogram.Axis.PIT, 0, 0.1))));
        return sample;
    }

    void segment(String segment, Status status, double brier, int charts, int points) {
        segments.add(
                new SegmentResult(segment, status, status == Status.INCONCLUSIVE ? 4 : 1000, Map.of("brier", brier)));
        monitors.add(monitor(
                "calibration-cusum",
                segment,
                status,
                false,
                Collections.nCopies(charts, cusum("Odds higher (δ = 2)", points, status == Status.ALARM))));
    }

    static MonitorResult monitor(String name, String segment, Status status, boolean warnOnly, List<Chart> charts) {
        Mark alarm = status == Status.ALARM
                ? charts.stream()
                        .map(Chart::alarm)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                : null;
        String summary =
                switch (status) {
                    case ALARM -> "The odds are higher than predicted.";
                    case OK -> "Nothing was found.";
                    case INCONCLUSIVE -> "There are too few rows.";
                };
        List<Histogram> histograms = name.equals("pit")
                ? List.of(
                        histogram("PITs before the change", Histogram.Axis.PIT, 0, 0.1),
                        histogram("When the change began", Histogram.Axis.ROW, 2000, 80))
                : List.of();
        return new MonitorResult(
                name,
                name,
                segment,
                status,
                summary,
                warnOnly,
                1e-5,
                null,
                "A calibrated model rarely alarms.",
                4000,
                status == Status.INCONCLUSIVE ? 96L : null,
                alarm,
                alarm == null ? null : at(2400),
                Map.of("expectedEvents", 12.5),
                List.of(),
                charts,
                histograms);
    }

    private static RequirementResult requirement(String name, Decision decision, Interval interval, Interval allowed) {
        return new RequirementResult(
                name,
                decision,
                "The estimate is 0.71.",
                0.95,
                4000,
                decision == Decision.UNDECIDED ? 2500L : null,
                List.of(new Quantity(name.substring(0, name.indexOf(' ')), 0.71, interval, allowed)));
    }
}
