package org.driftgate.engine;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.driftgate.base.Words;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.driftgate.settings.Kinds;

/** The verdict with its reasons. An alarm outweighs missing evidence, and missing evidence outweighs a warning. */
public record Judgement(Verdict verdict, List<String> reasons) {
    private static final int MOST_ALARMS_NAMED = 5;

    /**
     * Weighs the findings.
     *
     * @param optional the names of monitors that need not be ready
     * @param gaps other reasons why the evidence is not enough
     */
    public static Judgement of(
            List<MonitorResult> monitors,
            Set<String> optional,
            List<RequirementResult> requirements,
            List<String> gaps) {
        List<String> failures = alarms(monitors, false);
        failures.addAll(decided(requirements, Decision.MISSED));
        List<String> missing = new ArrayList<>(gaps);
        missing.addAll(decided(requirements, Decision.UNDECIDED));
        if (!requirements.isEmpty() && requirements.stream().allMatch(it -> it.status() == Decision.SKIPPED)) {
            missing.add(
                    "There is no champion to compare with, and no other requirement. Add one that a first model can meet, such as a bound on a metric.");
        }
        missing.addAll(waiting(monitors, optional));
        List<String> warnings = alarms(monitors, true);
        List<String> reasons =
                Stream.of(failures, missing, warnings).flatMap(List::stream).toList();
        if (reasons.isEmpty()) {
            return new Judgement(Verdict.PASS, passed(monitors, requirements));
        }
        if (!failures.isEmpty()) {
            return new Judgement(
                    Verdict.FAIL,
                    Stream.of(failures, warnings, gaps).flatMap(List::stream).toList());
        }
        return new Judgement(missing.isEmpty() ? Verdict.WARN : Verdict.INCONCLUSIVE, reasons);
    }

    private static List<String> alarms(List<MonitorResult> monitors, boolean warnOnly) {
        List<MonitorResult> alarmed = monitors.stream()
                .filter(it -> it.status() == Status.ALARM && it.warnOnly() == warnOnly)
                .sorted(Comparator.comparing((MonitorResult it) -> it.segment() != null)
                        .thenComparing(it -> Objects.requireNonNull(it.alarm()).row()))
                .toList();
        List<String> reasons = new ArrayList<>();
        for (MonitorResult monitor : alarmed.subList(0, Math.min(MOST_ALARMS_NAMED, alarmed.size()))) {
            reasons.add(monitor.label() + (monitor.segment() == null ? " alarmed at " : " alarmed at its ")
                    + place(Objects.requireNonNull(monitor.alarm())) + ". " + monitor.summary());
        }
        if (alarmed.size() > MOST_ALARMS_NAMED) {
            reasons.add(Words.count(alarmed.size() - MOST_ALARMS_NAMED, "more monitor") + " alarmed.");
        }
        return reasons;
    }

    private static String place(Mark mark) {
        Instant time = mark.time();
        return "row " + Words.count(mark.row())
                + (time == null ? "" : " (" + LocalDate.ofInstant(time, ZoneOffset.UTC) + ")");
    }

    private static List<String> decided(List<RequirementResult> requirements, Decision decision) {
        return requirements.stream()
                .filter(it -> it.status() == decision)
                .map(it -> "The requirement '" + it.name() + "' is " + Kinds.spelling(decision) + ". " + it.summary())
                .toList();
    }

    /** A segment that is too small never blocks the rest. */
    private static List<String> waiting(List<MonitorResult> monitors, Set<String> optional) {
        return monitors.stream()
                .filter(it ->
                        it.segment() == null && it.status() == Status.INCONCLUSIVE && !optional.contains(it.name()))
                .map(Judgement::whatIsMissing)
                .toList();
    }

    private static String whatIsMissing(MonitorResult monitor) {
        Long needed = monitor.rowsNeeded();
        return monitor.name()
                + (needed == null ? " cannot judge. " : " needs about " + Words.count(needed, "more row") + ". ")
                + monitor.summary();
    }

    private static List<String> passed(List<MonitorResult> monitors, List<RequirementResult> requirements) {
        List<String> reasons = new ArrayList<>(decided(requirements, Decision.MET));
        reasons.addAll(decided(requirements, Decision.SKIPPED));
        List<MonitorResult> overall =
                monitors.stream().filter(it -> it.segment() == null).toList();
        if (!overall.isEmpty()) {
            reasons.add("No monitor has an alarm.");
        }
        overall.stream()
                .filter(it -> it.status() == Status.INCONCLUSIVE)
                .forEach(it -> reasons.add("The default monitor " + whatIsMissing(it)));
        return List.copyOf(reasons);
    }
}
