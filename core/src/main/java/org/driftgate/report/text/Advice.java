package org.driftgate.report.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.driftgate.base.Words;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.RequirementResult.Decision;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.driftgate.result.WriteBack;

/** What to do about a result. */
public final class Advice {
    private Advice() {}

    /** A few short steps, the most pressing first. */
    public static List<String> nextSteps(GateResult result) {
        List<String> steps = new ArrayList<>();
        if (Story.count(result, Decision.MISSED) > 0) {
            steps.add("Do not promote this version: improve the model, or revisit the requirement that it missed.");
        }
        if (result.verdict() == Verdict.INCONCLUSIVE) {
            long rows = rowsNeeded(result);
            steps.add(
                    rows == 0
                            ? "Supply what is missing and check again. Until then the model is not promoted."
                            : "Check again after about " + Words.count(rows, "more row")
                                    + ". Looking again does not weaken the guarantees.");
        }
        if (result.monitors().stream().anyMatch(monitor -> monitor.status() == Status.ALARM)) {
            steps.add("Find out what changed in the data or the model, and whether it matters.");
            Recalibration proposal = result.recalibration();
            if (proposal != null) {
                steps.add(
                        didNotHelp(proposal)
                                ? "Do not count on the proposed recalibration: it did not improve later rows."
                                : "Review the proposed recalibration, and apply it with data.recalibration in the gate file.");
            }
            steps.add(
                    "If the gate keeps state, acknowledge the alarm in Jenkins or with 'driftgate reset'. It stays until then.");
        }
        if (steps.isEmpty()) {
            steps.add(
                    result.verdict() == Verdict.PASS
                            ? afterPass(result)
                            : "Deal with the reasons given, then check again.");
        }
        return steps;
    }

    /** Whether the map was tried on later rows and failed to improve both scores. */
    public static boolean didNotHelp(Recalibration proposal) {
        Recalibration.Holdout later = proposal.holdout();
        return later != null
                && (later.brierAfter() >= later.brierBefore() || later.logLossAfter() >= later.logLossBefore());
    }

    /** The most rows that a reason asks for, or 0. A monitor can be waiting without holding up the verdict. */
    static long rowsNeeded(GateResult result) {
        List<Long> needs = new ArrayList<>();
        for (MonitorResult monitor : result.monitors()) {
            if (monitor.segment() == null) {
                needs.add(Objects.requireNonNullElse(monitor.rowsNeeded(), 0L));
            }
        }
        for (RequirementResult requirement : result.requirements()) {
            needs.add(Objects.requireNonNullElse(requirement.rowsNeeded(), 0L));
        }
        String reasons = String.join(" ", result.reasons());
        needs.removeIf(rows -> !reasons.contains(" " + Words.count(rows, "more row")));
        return needs.isEmpty() ? 0 : Collections.max(needs);
    }

    private static String afterPass(GateResult result) {
        WriteBack written = result.writeBack();
        if (written == null || written.target() == null) {
            return result.requirements().isEmpty()
                    ? "Nothing needs doing. Silence does not prove that a model is good: add requirements before promoting."
                    : "This version may be promoted.";
        }
        if (written.dryRun()) {
            return "This was a dry run. Run the gate without it to write to MLflow.";
        }
        if (!written.promoted()) {
            return "The version passed but was not promoted. See the reason given for that.";
        }
        return "Nothing needs doing."
                + (written.replacedVersion() == null ? "" : " 'driftgate rollback' undoes the promotion.");
    }
}
