package org.driftgate.report.page;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Advice;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Severity;
import org.driftgate.result.GateResult;
import org.driftgate.result.WriteBack;

/** The first screen: the verdict, why, since when, what was promised, and what to do. */
final class VerdictSection {
    private static final int REASONS_IN_FULL = 2;
    private static final int REASONS_IN_VIEW = 5;
    private static final int MOST_FOLDED_REASONS = 30;

    private VerdictSection() {}

    static void write(Page page) {
        GateResult result = page.result;
        Markup out = page.out;
        Severity severity = Severity.of(result.verdict());
        out.open("section", "class", "dg-verdict " + Symbols.cssClass(severity));
        Symbols.badge(page.heading(0), severity, result.verdict().name(), 24).text(" ");
        page.words(Phrases.name(result.name())).close();
        out.open("p", "class", "dg-headline");
        page.words(page.story.headline()).close();

        out.open("dl", "class", "dg-facts");
        writeReasons(page);
        page.story.since().ifPresent(since -> page.fact("Since when", since));
        writePromise(page);
        if (page.story.lacksChampion()) {
            page.fact("First model", "There is no champion to compare with yet, so the other requirements decide.");
        }
        writePromotion(page);
        page.term("What to do");
        page.list("ol", Advice.nextSteps(result), Integer.MAX_VALUE);
        out.close().close().close();
    }

    private static void writeReasons(Page page) {
        List<String> reasons = page.story.reasons(REASONS_IN_FULL);
        if (reasons.isEmpty()) {
            return;
        }
        page.term("Why");
        int inView = reasons.size() <= REASONS_IN_VIEW + 1 ? reasons.size() : REASONS_IN_VIEW;
        page.list("ul", reasons.subList(0, inView), inView);
        if (inView < reasons.size()) {
            page.openFolded(Words.count(reasons.size() - inView, "more reason"));
            page.list("ul", reasons.subList(inView, reasons.size()), MOST_FOLDED_REASONS);
            page.out.close();
        }
        page.out.close();
    }

    private static void writePromise(Page page) {
        page.term("False alarms").text(page.story.promise());
        int warnings = page.story.warnings().size();
        if (warnings > 0) {
            page.out.text(" ").open("a", "href", "#" + page.id("warnings"));
            Symbols.badge(
                    page.out,
                    Severity.WARNING,
                    "Read the " + (warnings == 1 ? "warning" : Words.count(warnings, "warning")));
            page.out.close().text(" before you rely on this.");
        }
        page.out.close();
    }

    private static void writePromotion(Page page) {
        WriteBack written = page.result.writeBack();
        if (written == null) {
            return;
        }
        page.term((written.target() == null ? "MLflow" : "Promotion") + (written.dryRun() ? " (dry run)" : ""));
        page.words(written.summary());
        String run = written.runId();
        if (run != null) {
            page.out.text(" Evaluation run: ");
            page.link(run, written.runUrl());
        }
        page.out.close();
    }
}
