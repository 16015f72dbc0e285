package org.driftgate.report.page;

import java.util.List;
import org.driftgate.report.chart.IntervalChart;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Severity;
import org.driftgate.result.GateResult;
import org.driftgate.result.RequirementResult;

/** Puts the sections in the order that a reader needs them. */
public final class ReportBody {
    private static final int MOST_WARNINGS = 30;

    private ReportBody() {}

    /** The report as one element, whose title is a heading of the given level. */
    public static String of(GateResult result, int headingLevel) {
        var page = new Page(result, headingLevel);
        page.out.open("div", "class", "driftgate");
        VerdictSection.write(page);
        DataSections.writeOverview(page);
        writeWarnings(page);
        writeRequirements(page);
        var cards = new MonitorCards(page);
        cards.writeSection();
        CalibrationSections.writeProposal(page);
        CalibrationSections.writeFit(page);
        SegmentSection.write(page, cards);
        DataSections.writeAcknowledgements(page);
        DataSections.writeReading(page);
        return page.out.close().toString();
    }

    private static void writeWarnings(Page page) {
        List<String> warnings = page.story.warnings();
        if (!warnings.isEmpty()) {
            page.openSection("warnings", "Warnings");
            page.out.open("div", "class", "dg-card dg-warning");
            page.list("ul", warnings, MOST_WARNINGS);
            page.out.close().close();
        }
    }

    private static void writeRequirements(Page page) {
        if (page.result.requirements().isEmpty()) {
            return;
        }
        page.openSection("requirements", "Requirements");
        page.remark("A requirement is met when its whole interval lies in the required range, and missed when all of "
                + "it lies outside. The intervals stay valid however often the gate is run.");
        for (RequirementResult requirement : page.result.requirements()) {
            page.openCard(null, Severity.of(requirement), requirement.status().name(), requirement.name());
            page.paragraph(Phrases.finding(requirement));
            if (requirement.status() != RequirementResult.Decision.SKIPPED) {
                for (RequirementResult.Quantity quantity : requirement.quantities()) {
                    IntervalChart.draw(page.out, quantity, requirement.confidence());
                }
            }
            page.out.close();
        }
        page.out.close();
    }
}
