package org.driftgate.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.driftgate.base.Words;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;

/** The answers that a reader wants first, in the same words on every output. */
public final class Story {
    private final GateResult result;
    private final Ranking ranking;
    private final List<MonitorResult> alarms;

    public Story(GateResult result, Ranking ranking) {
        this.result = result;
        this.ranking = ranking;
        this.alarms = ranking.alarms();
    }

    /** One sentence, without the verdict's own word. */
    public String headline() {
        return switch (result.verdict()) {
            case PASS -> passed();
            case WARN -> alarms.isEmpty() ? "The gate passed with a warning." : alarmed() + ", as a warning only.";
            case FAIL -> failed();
            case INCONCLUSIVE -> undecided();
        };
    }

    /** When the trouble began, if anything alarmed. */
    public Optional<String> since() {
        return Onset.of(alarms);
    }

    /** The result's reasons, with the findings of monitors left out of all but the first few. */
    public List<String> reasons(int inFull) {
        List<String> reasons = new ArrayList<>();
        for (String reason : result.reasons()) {
            reasons.add(reasons.size() < inFull ? reason : withoutFinding(reason));
        }
        return reasons;
    }

    /** What was promised about false alarms. */
    public String promise() {
        if (result.monitors().isEmpty()) {
            return "This gate has no monitors, so nothing can alarm.";
        }
        // Monitors may have a budget and a horizon of their own. The sum holds for the shortest horizon.
        double total = 0;
        long horizon = Long.MAX_VALUE;
        for (MonitorResult monitor : result.monitors()) {
            if (monitor.falseAlarm() >= 1) {
                return "Nothing is promised for the gate as a whole: " + monitor.name()
                        + " does not keep to the budget. " + monitor.guarantee();
            }
            total += monitor.falseAlarm();
            horizon = Math.min(horizon, Objects.requireNonNullElse(monitor.horizon(), Long.MAX_VALUE));
        }

        boolean beyondBudget = total > result.falseAlarm() * (1 + 1e-6);
        return "If the model is as its monitors assume, the chance that any of them raises a false alarm is at most "
                + Words.percent(beyondBudget ? Math.min(1, total) : result.falseAlarm())
                + (horizon == Long.MAX_VALUE ? ", however long the gate runs" : " per " + Words.count(horizon, "row"))
                + (result.segments().isEmpty() ? "." : ", all segments included.")
                + (beyondBudget
                        ? " That is more than the gate's " + Words.percent(result.falseAlarm())
                                + " because some monitors have a budget of their own."
                        : "");
    }

    /** The gate's warnings, then those of its monitors, each once with the monitors that it is about. */
    public List<String> warnings() {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        for (MonitorResult monitor : result.monitors()) {
            for (String warning : monitor.warnings()) {
                labels.computeIfAbsent(warning, key -> new ArrayList<>()).add(monitor.label());
            }
        }
        List<String> warnings = new ArrayList<>(result.warnings());
        for (Map.Entry<String, List<String>> entry : labels.entrySet()) {
            if (!result.warnings().contains(entry.getKey())) {
                warnings.add(Phrases.some(entry.getValue(), 3) + ": " + entry.getKey());
            }
        }
        return warnings;
    }

    /** Whether a comparison was left out because no champion exists yet. */
    public boolean lacksChampion() {
        return count(result, Decision.SKIPPED) > 0;
    }

    private String passed() {
        String rows = Words.count(
                result.rows().used() > 0 ? result.rows().used() : result.rows().pending(), "row");
        long met = count(result, Decision.MET);
        return met == 0
                ? Words.count(ranking.overall().size(), "monitor") + " watched " + rows + " without an alarm."
                : Words.count(met, "requirement") + (met == 1 ? " was" : " were") + " met and nothing alarmed on "
                        + rows + ".";
    }

    private String failed() {
        long missed = count(result, Decision.MISSED);
        if (missed == 0) {
            return alarms.isEmpty() ? "The gate failed." : alarmed() + ".";
        }
        return Words.count(missed, "requirement") + (missed == 1 ? " was" : " were") + " missed"
                + (alarms.isEmpty() ? "." : ", and " + alarmed() + ".");
    }

    private String alarmed() {
        Set<String> monitors = new LinkedHashSet<>();
        Set<String> segments = new LinkedHashSet<>();
        boolean overall = false;
        for (MonitorResult alarm : alarms) {
            monitors.add(alarm.name());
            String segment = alarm.segment();
            if (segment == null) {
                overall = true;
            } else {
                segments.add(segment);
            }
        }
        String who = Words.count(monitors.size(), "monitor") + " alarmed";
        if (segments.isEmpty()) {
            return who + " (" + Phrases.some(List.copyOf(monitors), 3) + ")";
        }
        return who
                + (overall ? " on all rows and in " : " in ")
                + (segments.size() == 1
                        ? Phrases.name(segments.iterator().next())
                        : Words.count(segments.size(), "segment"));
    }

    private String undecided() {
        long rows = Advice.rowsNeeded(result);
        return "There is not enough evidence to decide"
                + (rows == 0 ? "." : "; it takes about " + Words.count(rows, "more row") + ".");
    }

    private String withoutFinding(String reason) {
        for (MonitorResult alarm : alarms) {
            if (reason.endsWith(". " + alarm.summary())) {
                return reason.substring(0, reason.length() - alarm.summary().length() - 1);
            }
        }
        return reason;
    }

    static long count(GateResult result, Decision decision) {
        long count = 0;
        for (RequirementResult requirement : result.requirements()) {
            count += requirement.status() == decision ? 1 : 0;
        }
        return count;
    }
}
