package org.driftgate.report.page;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.report.chart.ReliabilityChart;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Advice;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Severity;
import org.driftgate.result.Calibration;
import org.driftgate.result.Recalibration;
import org.driftgate.result.ReliabilityBin;

/** The calibration of all rows, and the map that is proposed to mend it. */
final class CalibrationSections {
    private static final String NOT_APPLIED =
            "This map of a score p to g, logit g = ln δ + γ logit p, is only a proposal. "
                    + "To apply it, copy recalibration.json out of the report's folder and name the copy in data.recalibration.";

    private CalibrationSections() {}

    static void writeFit(Page page) {
        Calibration fit = page.result.calibration();
        List<ReliabilityBin> bins = page.result.reliability();
        if (fit == null && bins.isEmpty()) {
            return;
        }
        page.openSection("calibration", "Calibration");
        page.out.open("div", "class", "dg-card dg-row");
        if (!bins.isEmpty()) {
            ReliabilityChart.draw(page.out, "Reliability diagram", bins, bins);
        }
        page.out.open("div", "class", "dg-beside");
        if (fit == null) {
            page.paragraph("These rows do not determine δ and γ, as with one class only or a constant prediction.");
        } else {
            page.out.open("dl", "class", "dg-facts");
            writeParameters(page, fit);
            page.fact(
                    "Test of δ = γ = 1",
                    "likelihood ratio " + Phrases.number(fit.likelihoodRatio()) + ", p "
                            + (fit.pValue() < 1e-4 ? "< 0.0001" : "= " + Words.number(fit.pValue())));
            page.out.close();
            page.remark("A calibrated model has δ = γ = 1. With δ above 1 the event happens more often than predicted; "
                    + "with γ below 1 the predictions are too extreme. These intervals and this test hold for a single "
                    + "look, and do not decide the verdict.");
        }
        page.out.close().close().close();
    }

    static void writeProposal(Page page) {
        Recalibration proposal = page.result.recalibration();
        if (proposal == null) {
            return;
        }
        page.openSection("recalibration", "Proposed recalibration");
        page.out.open("div", "class", "dg-card");
        page.paragraph(NOT_APPLIED);
        if (Advice.didNotHelp(proposal)) {
            Symbols.badge(page.out.open("p"), Severity.WARNING, "No gain.");
            page.out
                    .text(
                            " The map did not improve later rows. The shift may have passed, or be of a kind that this map cannot mend.")
                    .close();
        }
        page.out.open("dl", "class", "dg-facts");
        writeParameters(page, proposal.fit());
        page.fact("Fitted on", Words.count(proposal.rows(), "row") + ", from " + Phrases.place(proposal.from()));
        Recalibration.Holdout holdout = proposal.holdout();
        if (holdout == null) {
            page.fact("Gain", "Not measured: too few rows followed the change to hold some back.");
            page.out.close();
        } else {
            page.fact(
                    "Tested on", "the last " + Words.count(holdout.rows(), "row") + ", with a map fitted without them");
            page.fact(Metric.BRIER.label(), gain(holdout.brierBefore(), holdout.brierAfter()));
            page.fact(Metric.LOG_LOSS.label(), gain(holdout.logLossBefore(), holdout.logLossAfter()));
            page.out.close().open("div", "class", "dg-row");
            ReliabilityChart.draw(page.out, "Before recalibration", holdout.before(), holdout.after());
            ReliabilityChart.draw(page.out, "After recalibration", holdout.after(), holdout.before());
            page.out.close();
        }
        page.out.close().close();
    }

    private static void writeParameters(Page page, Calibration fit) {
        page.fact(
                "Shift δ", Phrases.number(fit.delta()) + " (95% interval: " + Phrases.range(fit.deltaInterval()) + ")");
        page.fact(
                "Scale γ", Phrases.number(fit.gamma()) + " (95% interval: " + Phrases.range(fit.gammaInterval()) + ")");
    }

    private static String gain(double before, double after) {
        String change = before == after
                ? "no change"
                : (after < before ? "better" : "worse") + " by " + Words.number(Math.abs(after - before));
        return Phrases.number(before) + " before, " + Phrases.number(after) + " after: " + change;
    }
}
