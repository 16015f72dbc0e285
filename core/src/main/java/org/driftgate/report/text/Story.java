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
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.WriteBack;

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
            case INCONCLUSIVE ->
                "There is not enough evidence to decide"
                        + (rowsNeeded() == 0 ? "." : "; it takes about " + Words.count(rowsNeeded(), "more row") + ".");
        };
    }

    /** When the trouble began, if anything alarmed. */
    public Optional<String> since() {
        if (alarms.isEmpty()) {
            return Optional.empty();
        }
        MonitorResult first = alarms.get(0);
        for (MonitorResult other : alarms) {
            if (isEarlier(other, first)) {
                first = other;
            }
        }
        Mark alarm = first.alarm();
        Mark change = first.changepoint();
        if (alarm == null) {
            return Optional.empty();
        }
        String segment = first.segment();
        String began = change == null ? "" : "The change began near " + Phrases.place(change) + ", by estimate. ";
        return Optional.of(began + (alarms.size() == 1 ? "The alarm" : "The first alarm") + " came at "
                + Phrases.place(alarm) + ", from " + Phrases.name(first.name()) + "."
                + (segment == null ? "" : " These rows are counted within " + Phrases.name(segment) + "."));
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

    /** What to do, as one to three short steps. */
    public List<String> nextSteps() {
        List<String> steps = new ArrayList<>();
        if (count(Decision.MISSED) > 0) {
            steps.add("Do not promote this version: improve the model, or revisit the requirement that it missed.");
        }
        if (!alarms.isEmpty()) {
            steps.add("Find out what changed in the data or the model, and whether it matters.");
            if (result.recalibration() != null) {
                steps.add(
                        "Review the proposed map in recalibration.json. It is applied only if the gate file names it.");
            }
            steps.add("If the gate keeps state, the alarm stays until it is acknowledged with a reason: "
                    + "in Jenkins, or with 'driftgate reset'.");
        }
        if (steps.isEmpty()) {
            steps.add(
                    switch (result.verdict()) {
                        case PASS -> afterPass();
                        case INCONCLUSIVE ->
                            rowsNeeded() == 0
                                    ? "Supply what is missing and check again. Until then the model is not promoted."
                                    : "Check again after about " + Words.count(rowsNeeded(), "more row")
                                            + ". Looking again does not weaken the guarantees.";
                        case WARN, FAIL -> "Deal with the reasons given, then check again.";
                    });
        }
        return steps;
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
        return count(Decision.SKIPPED) > 0;
    }

    private String passed() {
        String rows = Words.count(
                result.rows().used() > 0 ? result.rows().used() : result.rows().pending(), "row");
        long met = count(Decision.MET);
        return met == 0
                ? "No monitor alarmed on " + rows + "."
                : Words.count(met, "requirement") + (met == 1 ? " was" : " were") + " met and nothing alarmed on "
                        + rows + ".";
    }

    private String failed() {
        long missed = count(Decision.MISSED);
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

    private String afterPass() {
        WriteBack written = result.writeBack();
        if (written != null && written.target() != null) {
            if (written.dryRun()) {
                return "This was a dry run. Run the gate without it to write to MLflow.";
            }
            if (!written.promoted()) {
                return "The version passed but was not promoted. See the reason given for that.";
            }
            return written.replacedVersion() == null
                    ? "Nothing needs doing."
                    : "Nothing needs doing. 'driftgate rollback' undoes the promotion.";
        }
        return result.requirements().isEmpty()
                ? "Nothing needs doing. Silence does not prove that a model is good: add requirements before promoting."
                : "This version may be promoted.";
    }

    /** The most that an undecided requirement or a monitor of all rows asks for, or 0. */
    private long rowsNeeded() {
        long most = 0;
        for (MonitorResult monitor : ranking.overall()) {
            most = Math.max(most, Objects.requireNonNullElse(monitor.rowsNeeded(), 0L));
        }
        for (RequirementResult requirement : result.requirements()) {
            most = Math.max(most, Objects.requireNonNullElse(requirement.rowsNeeded(), 0L));
        }
        return most;
    }

    private long count(Decision decision) {
        long count = 0;
        for (RequirementResult requirement : result.requirements()) {
            count += requirement.status() == decision ? 1 : 0;
        }
        return count;
    }

    /** Row numbers of different segments cannot be compared, so without times the ranking stands. */
    private static boolean isEarlier(MonitorResult a, MonitorResult b) {
        Mark first = a.alarm();
        Mark second = b.alarm();
        if (first == null || second == null) {
            return first != null;
        }
        if (Objects.equals(a.segment(), b.segment())) {
            return first.row() < second.row();
        }
        return first.time() != null && second.time() != null && first.time().isBefore(second.time());
    }
}
