package org.driftgate.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driftgate.base.Words;
import org.driftgate.report.chart.ControlChart;
import org.driftgate.report.chart.HistogramChart;
import org.driftgate.report.chart.Margins;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Phrases;
import org.driftgate.report.text.Severity;
import org.driftgate.result.Chart;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;
import org.jspecify.annotations.Nullable;

/** A card for each monitor, with its most telling chart in view and the others folded. */
final class MonitorCards {
    /** No chart is begun past this many characters, which leaves the tables room under 2 MB. */
    private static final int CHART_BUDGET = 1_000_000;

    private static final int SEGMENT_ALARMS_IN_VIEW = 3;

    private final Page page;
    private final Set<String> written = new HashSet<>();
    private final Map<String, String> ids = new HashMap<>();

    MonitorCards(Page page) {
        this.page = page;
    }

    /** Alarms on all rows, then alarms in segments, then the other monitors of all rows. */
    void writeSection() {
        if (page.result.monitors().isEmpty()) {
            return;
        }
        page.openSection("monitors", "Monitors");
        writeIndex();
        List<MonitorResult> inSegments = new ArrayList<>();
        for (MonitorResult alarm : page.ranking.alarms()) {
            if (alarm.segment() == null) {
                write(alarm);
            } else {
                inSegments.add(alarm);
            }
        }
        // Beside an alarm on all rows, those in segments mostly repeat it.
        int inView = written.isEmpty() ? Math.min(SEGMENT_ALARMS_IN_VIEW, inSegments.size()) : 0;
        inSegments.subList(0, inView).forEach(this::write);
        // The quiet monitors of all rows come next, and must not find the budget spent.
        writeFolded(inSegments.subList(inView, inSegments.size()), CHART_BUDGET * 2 / 3);
        for (MonitorResult monitor : page.ranking.overall()) {
            if (monitor.status() != Status.ALARM) {
                write(monitor);
            }
        }
        page.out.close();
    }

    /** The address of a card that has been written, else null. */
    @Nullable
    String linkTo(MonitorResult monitor) {
        return written.contains(monitor.label()) ? "#" + id(monitor) : null;
    }

    boolean hasRoom() {
        return page.out.length() < CHART_BUDGET;
    }

    /** A card with only its most telling chart. */
    void writeBrief(MonitorResult monitor) {
        write(monitor, 1);
    }

    private String id(MonitorResult monitor) {
        String next = page.id("monitor-" + ids.size());
        return ids.computeIfAbsent(monitor.label(), label -> next);
    }

    private void writeIndex() {
        if (page.ranking.overall().size() < 2) {
            return;
        }
        page.out.open("ul", "class", "dg-index");
        for (MonitorResult monitor : page.ranking.overall()) {
            Severity severity = Severity.of(monitor);
            Symbols.badge(page.out.open("li"), severity, severity.status()).text(" ");
            page.link(Phrases.name(monitor.name()), "#" + id(monitor));
            page.out.close();
        }
        page.out.close();
    }

    private void write(MonitorResult monitor) {
        write(monitor, Integer.MAX_VALUE);
    }

    private void writeFolded(List<MonitorResult> alarms, int budget) {
        if (alarms.isEmpty()) {
            return;
        }
        page.openFolded(Words.count(alarms.size(), "more alarm") + ", in segments");
        int shown = 0;
        while (shown < alarms.size() && page.ranking.isCharted(alarms.get(shown)) && page.out.length() < budget) {
            writeBrief(alarms.get(shown++));
        }
        if (shown < alarms.size()) {
            page.remark("The other " + Words.count(alarms.size() - shown)
                    + " are in the table of segments and in result.json.");
        }
        page.out.close();
    }

    private void write(MonitorResult monitor, int mostCharts) {
        Severity severity = Severity.of(monitor);
        page.openCard(id(monitor), severity, severity.status(), monitor.label());
        written.add(monitor.label());
        page.paragraph(Phrases.finding(monitor));
        List<Chart> charts = mostTellingFirst(monitor);
        if (!charts.isEmpty()) {
            draw(monitor, charts.get(0));
        }
        if (!monitor.histograms().isEmpty() && hasRoom()) {
            page.out.open("div", "class", "dg-row");
            HistogramChart.drawAll(page.out, monitor.histograms());
            page.out.close();
        }
        if (Math.min(charts.size(), mostCharts) > 1) {
            List<Chart> others = charts.subList(1, charts.size());
            long alarmed =
                    others.stream().filter(chart -> chart.alarm() != null).count();
            page.openFolded(
                    Words.count(others.size(), "more chart") + (alarmed == 0 ? "" : ", " + alarmed + " with an alarm"));
            for (Chart chart : others) {
                draw(monitor, chart);
            }
            page.out.close();
        }
        writeDetails(monitor);
        page.out.close();
    }

    private void draw(MonitorResult monitor, Chart chart) {
        if (hasRoom()) {
            ControlChart.draw(page.out, chart, chart.alarm() == null ? null : monitor.changepoint());
            if (Margins.hasRecovered(chart)) {
                page.remark("This chart is back inside its limit. The alarm still counts.");
            } else if (chart.alarm() == null && Margins.leavesBand(chart)) {
                page.remark(
                        "The metric leaves the band, but has not reached the alarm limit, which allows for chance.");
            }
        } else {
            page.remark("Not drawn, to keep this page small: " + chart.title());
        }
    }

    private void writeDetails(MonitorResult monitor) {
        page.openFolded("Guarantee and figures");
        page.paragraph(monitor.guarantee());
        page.out.open("dl", "class", "dg-facts");
        page.fact("Type", monitor.type() + (monitor.warnOnly() ? ", which only warns in this gate" : ""));
        page.fact("Rows", Words.count(monitor.rows()));
        Long horizon = monitor.horizon();
        page.fact(
                "False-alarm share",
                Words.percent(monitor.falseAlarm())
                        + (horizon == null ? " ever" : " per " + Words.count(horizon, "row")));
        for (Map.Entry<String, Double> figure : monitor.figures().entrySet()) {
            page.fact(Phrases.spaced(figure.getKey()), Phrases.number(figure.getValue()));
        }
        page.out.close().close();
    }

    /** Those that alarmed, earliest first, then the others by how near they came to a limit. */
    private static List<Chart> mostTellingFirst(MonitorResult monitor) {
        List<Chart> charts = new ArrayList<>(monitor.charts());
        charts.removeIf(chart -> chart.points().isEmpty());
        charts.sort((a, b) -> {
            int byAlarm = Long.compare(alarmRow(a), alarmRow(b));
            return byAlarm != 0 ? byAlarm : Double.compare(Margins.leastRoom(a), Margins.leastRoom(b));
        });
        return charts;
    }

    private static long alarmRow(Chart chart) {
        return chart.alarm() == null ? Long.MAX_VALUE : chart.alarm().row();
    }
}
