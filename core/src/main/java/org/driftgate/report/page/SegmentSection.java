package org.driftgate.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.driftgate.base.Words;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Ranking.Segment;
import org.driftgate.report.text.Severity;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;

/** The table of segments, worst first, and the charts of the worst that did not alarm. */
final class SegmentSection {
    private static final int ROWS_IN_VIEW = 20;
    private static final int MOST_ROWS = 200;
    private static final int MOST_METRICS = 3;

    private final Page page;
    private final MonitorCards cards;
    private final List<Metric> metrics;

    private SegmentSection(Page page, MonitorCards cards) {
        this.cards = cards;
        this.page = page;
        List<Metric> present = Metric.in(page.result.metrics());
        this.metrics = present.subList(0, Math.min(MOST_METRICS, present.size()));
    }

    static void write(Page page, MonitorCards cards) {
        if (page.ranking.segments().isEmpty()) {
            return;
        }
        List<Segment> judged = new ArrayList<>();
        List<Segment> tooSmall = new ArrayList<>();
        for (Segment segment : page.ranking.segments()) {
            (segment.isTooSmall() ? tooSmall : judged).add(segment);
        }
        var section = new SegmentSection(page, cards);
        page.openSection("segments", "Segments");
        page.paragraph(page.ranking.segmentCounts() + ".");
        section.writeJudged(judged);
        if (!tooSmall.isEmpty()) {
            page.openFolded(Words.count(tooSmall.size(), "segment") + " too small to judge");
            page.remark("Nothing is known about these yet. They do not hold up the verdict.");
            section.writeTable(tooSmall);
            page.out.close();
        }
        section.writeQuietCharts();
        page.out.close();
    }

    private void writeJudged(List<Segment> segments) {
        if (segments.isEmpty()) {
            return;
        }
        page.remark(
                metrics.isEmpty()
                        ? "Alarms come first."
                        : "Alarms come first, then the worst by "
                                + metrics.get(0).label()
                                + ". A segment may score worse simply because it is harder to predict.");
        int inView = Math.min(ROWS_IN_VIEW, segments.size());
        writeTable(segments.subList(0, inView));
        if (inView < segments.size()) {
            page.openFolded(Words.count(segments.size() - inView, "more segment"));
            writeTable(segments.subList(inView, segments.size()));
            page.out.close();
        }
    }

    private void writeTable(List<Segment> segments) {
        Markup out = page.out;
        out.open("div", "class", "dg-table")
                .open("table", "cellpadding", 3, "rules", "groups")
                .open("thead")
                .open("tr");
        out.element("th", "Segment", "align", "left").element("th", "Status", "align", "left");
        out.element("th", "Rows", "align", "right");
        for (Metric metric : metrics) {
            out.element("th", metric.label(), "align", "right");
        }
        out.close().close();
        for (Segment segment : segments.subList(0, Math.min(MOST_ROWS, segments.size()))) {
            writeRows(segment);
        }
        out.close().close();
        if (segments.size() > MOST_ROWS) {
            page.remark("The other " + Words.count(segments.size() - MOST_ROWS) + " are in result.json.");
        }
    }

    /** The detail has a row of its own, because a narrow screen has no room for it in a column. */
    private void writeRows(Segment segment) {
        Markup out = page.out;
        out.open("tbody").open("tr").open("td");
        page.link(
                Phrases.name(segment.totals().segment()),
                segment.monitors().isEmpty()
                        ? null
                        : cards.linkTo(segment.monitors().get(0)));
        out.close();
        Symbols.badge(
                        out.open("td", "nowrap", ""),
                        segment.severity(),
                        segment.severity().status())
                .close();
        out.element("td", Words.count(segment.totals().rows()), "align", "right");
        for (Metric metric : metrics) {
            out.element("td", metric.text(segment.totals().metrics()), "align", "right");
        }
        out.close();
        String detail = detail(segment);
        if (!detail.isEmpty()) {
            out.open("tr").open("td", "colspan", 3 + metrics.size()).open("small");
            page.words(detail).close().close().close();
        }
        out.close();
    }

    /** Which monitors alarmed and from when, or which still wait and for how many rows. */
    private static String detail(Segment segment) {
        if (segment.monitors().isEmpty() || segment.severity() == Severity.GOOD) {
            return "";
        }
        if (segment.severity().isAlarm()) {
            Mark alarm = segment.monitors().get(0).alarm();
            return "Alarm from " + Phrases.some(segment.named(Status.ALARM), 2)
                    + (alarm == null ? "." : ", first at " + Phrases.place(alarm) + ".");
        }
        long needed = 0;
        for (MonitorResult monitor : segment.monitors()) {
            needed = Math.max(needed, Objects.requireNonNullElse(monitor.rowsNeeded(), 0L));
        }
        String rows = needed == 0 ? "" : "Needs about " + Words.count(needed, "more row") + ".";
        return segment.isTooSmall()
                ? rows
                : ("No alarm, but not yet judged by " + Phrases.some(segment.named(Status.INCONCLUSIVE), 2) + ". "
                                + rows)
                        .strip();
    }

    private void writeQuietCharts() {
        for (Segment segment : page.ranking.worstQuietSegments()) {
            if (cards.hasRoom()) {
                page.openFolded("Charts of " + Phrases.name(segment.totals().segment()));
                segment.monitors().forEach(cards::writeBrief);
                page.out.close();
            }
        }
    }
}
