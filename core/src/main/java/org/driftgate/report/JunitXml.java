package org.driftgate.report;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.report.text.Advice;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Ranking;
import org.driftgate.report.text.Severity;
import org.driftgate.report.text.Story;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RequirementResult;
import org.driftgate.result.Verdict;
import org.jspecify.annotations.Nullable;

/** A result as test cases: the verdict, each requirement, and each monitor on each segment. */
final class JunitXml {
    private static final String FAILURE = "failure";
    private static final String ERROR = "error";
    private static final String SKIPPED = "skipped";

    /** The outcome is the name of the element that marks it, or null for a test that passed. */
    private record Case(
            String group, String name, @Nullable String outcome, String status, String message, String details) {}

    private JunitXml() {}

    static String of(GateResult result) {
        List<Case> cases = new ArrayList<>();
        cases.add(verdict(result));
        for (RequirementResult requirement : result.requirements()) {
            String finding = Phrases.finding(requirement);
            cases.add(new Case(
                    "requirements",
                    requirement.name(),
                    outcome(Severity.of(requirement)),
                    requirement.status().name(),
                    finding,
                    finding));
        }
        for (MonitorResult monitor : result.monitors()) {
            Severity severity = Severity.of(monitor);
            String finding = Phrases.finding(monitor);
            cases.add(new Case(
                    "monitors",
                    monitor.label(),
                    outcome(severity),
                    severity.status(),
                    finding,
                    severity.isAlarm() ? finding + "\n" + monitor.guarantee() : finding));
        }
        return suite(result.name(), cases);
    }

    static String ofError(String gateName, String message) {
        return suite(gateName, List.of(new Case("gate", "verdict", ERROR, "ERROR", message, message)));
    }

    /** Fails whenever the command exits with other than 0, so that missing evidence never looks green. */
    private static Case verdict(GateResult result) {
        var story = new Story(result, new Ranking(result));
        List<String> details = new ArrayList<>(result.reasons());
        details.addAll(Advice.nextSteps(result));
        String outcome = result.verdict() == Verdict.INCONCLUSIVE ? FAILURE : outcome(Severity.of(result.verdict()));
        return new Case(
                "gate", "verdict", outcome, result.verdict().name(), story.headline(), String.join("\n", details));
    }

    private static @Nullable String outcome(Severity severity) {
        return switch (severity) {
            case BAD -> FAILURE;
            case WARNING, UNKNOWN -> SKIPPED;
            case GOOD -> null;
        };
    }

    private static String suite(String gateName, List<Case> cases) {
        String suite = "driftgate." + gateName;
        var xml = new Markup().open("testsuites").text("\n");
        xml.open(
                        "testsuite",
                        "name",
                        suite,
                        "tests",
                        cases.size(),
                        "failures",
                        count(cases, FAILURE),
                        "errors",
                        count(cases, ERROR),
                        "skipped",
                        count(cases, SKIPPED),
                        "time",
                        0)
                .text("\n");
        for (Case test : cases) {
            xml.text("  ").open("testcase", "classname", suite + "." + test.group(), "name", test.name(), "time", 0);
            String outcome = test.outcome();
            if (outcome == null) {
                xml.element("system-out", test.details());
            } else {
                xml.element(
                        outcome,
                        test.details(),
                        "message",
                        test.status() + ": " + test.message(),
                        "type",
                        outcome.equals(SKIPPED) ? null : test.status());
            }
            xml.close().text("\n");
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + xml.close().text("\n").close().text("\n");
    }

    private static int count(List<Case> cases, String outcome) {
        int count = 0;
        for (Case test : cases) {
            count += outcome.equals(test.outcome()) ? 1 : 0;
        }
        return count;
    }
}
