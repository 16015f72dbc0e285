package org.driftgate.report;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.Internal;
import org.driftgate.base.Words;
import org.driftgate.report.text.Advice;
import org.driftgate.report.text.ConsoleText;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Ranking;
import org.driftgate.report.text.Severity;
import org.driftgate.report.text.Story;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.Calibration;
import org.driftgate.result.GateResult;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.WriteBack;

/** A result as lines for a terminal or a build log, with the verdict last. Users' text cannot forge a line. */
@Internal
public final class ConsoleSummary {
    private static final int MOST_LISTED = 20;
    private static final int STATUS_WIDTH = "INCONCLUSIVE".length() + 1;

    private final GateResult result;
    private final Ranking ranking;
    private final List<String> lines = new ArrayList<>();

    private ConsoleSummary(GateResult result) {
        this.result = result;
        this.ranking = new Ranking(result);
    }

    /** In ASCII, which every console shows: δ becomes "delta", and other letters become escapes. */
    public static List<String> lines(GateResult result) {
        return lines(result, StandardCharsets.US_ASCII);
    }

    /** For a console whose encoding is known; only what that cannot show is spelled out. */
    public static List<String> lines(GateResult result, Charset console) {
        var summary = new ConsoleSummary(result);
        summary.addData();
        summary.addMonitors();
        summary.addFindings();
        summary.lines.replaceAll(new ConsoleText(console)::of);
        return List.copyOf(summary.lines);
    }

    private void addData() {
        ModelVersion model = result.data().model();
        ModelVersion champion = result.data().champion();
        if (model != null) {
            lines.add("Model: " + Phrases.version(model)
                    + (champion == null ? "" : ", against " + Phrases.version(champion)));
        }
        List<String> columns = new ArrayList<>();
        for (Map.Entry<String, String> column : result.data().columns().entrySet()) {
            columns.add(column.getKey() + " = " + column.getValue());
        }
        addJoined("Columns: ", columns);
        lines.add("Rows: " + Phrases.rows(result.rows()));
        List<String> metrics = new ArrayList<>();
        for (Metric metric : Metric.in(result.metrics())) {
            metrics.add(metric.label() + " " + metric.text(result.metrics()));
        }
        addJoined("Metrics: ", metrics);
        Calibration fit = result.calibration();
        if (fit != null) {
            lines.add("Calibration: " + parameters(fit) + " (both are 1 for a calibrated model)");
        }
        addSome("Note: ", result.notes());
    }

    private void addMonitors() {
        if (result.monitors().isEmpty()) {
            return;
        }
        lines.add("Monitors:");
        Set<String> alarmedOverall = new HashSet<>();
        for (MonitorResult monitor : ranking.overall()) {
            lines.add("  " + line(monitor));
            if (monitor.alarm() != null) {
                alarmedOverall.add(monitor.name());
            }
        }
        // A change in all rows shows in most segments too, whose summaries would say the same again.
        List<String> alarms = new ArrayList<>();
        for (MonitorResult alarm : ranking.alarms()) {
            if (alarm.segment() != null) {
                alarms.add(
                        alarmedOverall.contains(alarm.name()) ? line(alarm, Phrases.whereabouts(alarm)) : line(alarm));
            }
        }
        addSome("  ", alarms);
        if (!ranking.segments().isEmpty()) {
            lines.add("Segments: " + ranking.segmentCounts());
        }
    }

    private void addFindings() {
        var story = new Story(result, ranking);
        if (!result.requirements().isEmpty()) {
            lines.add("Requirements:");
        }
        for (RequirementResult requirement : result.requirements()) {
            lines.add("  " + padded(requirement.status().name()) + requirement.name() + ": "
                    + Phrases.finding(requirement));
        }
        addSome("Warning: ", story.warnings());
        if (!result.acknowledgements().isEmpty()) {
            Acknowledgement last =
                    result.acknowledgements().get(result.acknowledgements().size() - 1);
            lines.add("Acknowledged: by " + last.by() + " on " + Phrases.time(last.at()) + ": " + last.reason());
        }
        Recalibration proposal = result.recalibration();
        if (proposal != null) {
            lines.add("Proposed recalibration: " + parameters(proposal.fit()) + ", from "
                    + Words.count(proposal.rows(), "row"));
        }
        WriteBack written = result.writeBack();
        if (written != null) {
            lines.add((written.dryRun() ? "MLflow (dry run): " : "MLflow: ") + written.summary());
        }
        lines.add("Verdict: " + result.verdict() + ". " + story.headline());
        addSome("  - ", story.reasons(0));
        addSome("Next: ", Advice.nextSteps(result));
    }

    private void addJoined(String prefix, List<String> parts) {
        if (!parts.isEmpty()) {
            lines.add(prefix + String.join(", ", parts));
        }
    }

    private void addSome(String prefix, List<String> items) {
        for (String item : items.subList(0, Math.min(items.size(), MOST_LISTED))) {
            lines.add(prefix + item);
        }
        if (items.size() > MOST_LISTED) {
            lines.add(prefix + "... and " + Words.count(items.size() - MOST_LISTED) + " more in result.json");
        }
    }

    private static String line(MonitorResult monitor) {
        return line(monitor, Phrases.finding(monitor));
    }

    private static String line(MonitorResult monitor, String finding) {
        return padded(Severity.of(monitor).status()) + Phrases.name(monitor.label()) + ": " + finding;
    }

    private static String padded(String status) {
        return status + " ".repeat(STATUS_WIDTH - status.length());
    }

    private static String parameters(Calibration fit) {
        return "δ = " + Phrases.number(fit.delta()) + ", γ = " + Phrases.number(fit.gamma());
    }
}
