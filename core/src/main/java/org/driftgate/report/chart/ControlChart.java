package org.driftgate.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Interval;
import org.driftgate.result.Mark;
import org.jspecify.annotations.Nullable;

/** A statistic over time, with its limits, tolerance band, alarm and estimated change. */
public final class ControlChart {
    private static final int HEIGHT = 170;
    private static final int HOVER_STRIPS = 50;
    private static final int FEW_POINTS = 30;
    private static final int LABEL_LINE = 14;

    /** Beyond this share of the width, a label on the right of its line would leave a narrow page. */
    private static final double RIGHT_EDGE = 0.85;

    private static final String DIAMOND = "M0-7l7 7-7 7-7-7z";

    private final Chart chart;
    private final @Nullable Mark change;
    private final Timeline x;
    private final Axis y;
    private final Plot plot;

    private ControlChart(Markup out, Chart chart, @Nullable Mark change) {
        this.chart = chart;
        this.change = change;
        List<Mark> places = new ArrayList<>();
        for (ChartPoint point : chart.points()) {
            places.add(new Mark(point.row(), point.time()));
        }
        Mark alarm = chart.alarm();
        if (alarm != null) {
            places.add(alarm);
        }
        if (change != null) {
            places.add(change);
        }
        x = new Timeline(places);
        y = ValueAxis.of(chart);
        int labelLines = alarm == null && change == null ? 0 : alarm != null && x.at(alarm.row()) > RIGHT_EDGE ? 2 : 1;
        plot = Plot.wide(out, chart.title(), y.named(chart.statistic()), Plot.ABOVE + labelLines * LABEL_LINE, HEIGHT);
    }

    /** Draws a chart that has at least one point. */
    public static void draw(Markup out, Chart chart, @Nullable Mark change) {
        var drawing = new ControlChart(out, chart, change);
        drawing.plot.verticalAxis(drawing.y);
        drawing.plot.horizontalAxis(drawing.x.axis());
        drawing.drawStatistic();
        drawing.drawLimits();
        drawing.drawBand();
        drawing.drawMarks();
        drawing.addHovers();
        drawing.plot.finish(drawing.x.name());
    }

    private void drawBand() {
        Chart.Band band = chart.band();
        if (band == null) {
            return;
        }
        Double low = band.low();
        Double high = band.high();
        if (low != null || high != null) {
            plot.area(0, low == null ? 0 : y.at(low), 1, high == null ? 1 : y.at(high), Ink.BAND, 0.18);
            plot.key(Ink.BAND, "tolerated: " + Phrases.range(new Interval(low, high)));
        }
        plot.segment(0, y.at(band.reference()), 1, y.at(band.reference()), Ink.REFERENCE);
        plot.key(Ink.REFERENCE, "reference: " + Phrases.number(band.reference()));
    }

    private void drawLimits() {
        var lower = new Line();
        var upper = new Line();
        for (ChartPoint point : chart.points()) {
            extend(lower, point.row(), point.lower());
            extend(upper, point.row(), point.upper());
        }
        for (Line limit : List.of(lower, upper)) {
            if (!limit.isEmpty()) {
                plot.draw(limit, Ink.LIMIT);
            }
        }
        if (!lower.isEmpty() || !upper.isEmpty()) {
            plot.key(Ink.LIMIT, "alarm limit");
        }
    }

    private void drawStatistic() {
        var line = new Line();
        for (ChartPoint point : chart.points()) {
            extend(line, point.row(), point.value());
            if (chart.points().size() <= FEW_POINTS) {
                plot.dot(x.at(point.row()), y.at(point.value()));
            }
        }
        plot.draw(line, Ink.DATA);
        plot.key(Ink.DATA, chart.band() == null ? "statistic" : "metric");
    }

    private void extend(Line line, long row, @Nullable Double value) {
        if (value == null) {
            line.lift();
        } else {
            line.to(x.at(row), y.at(value));
        }
    }

    private void drawMarks() {
        if (change != null) {
            plot.flag(x.at(change.row()), Ink.CHANGE, "change", true, 0);
            plot.key(Ink.CHANGE, "estimated change");
        }
        Mark alarm = chart.alarm();
        if (alarm != null) {
            double at = x.at(alarm.row());
            plot.flag(at, Ink.ALARM, "alarm", at > RIGHT_EDGE, at > RIGHT_EDGE ? LABEL_LINE : 0);
            for (ChartPoint point : chart.points()) {
                if (point.row() == alarm.row()) {
                    plot.shape(at, y.at(point.value()), DIAMOND, Ink.ALARM);
                }
            }
        }
    }

    /** Each strip tells of its alarm, or else of its point that is nearest to a limit or furthest past it. */
    private void addHovers() {
        Map<Integer, ChartPoint> byStrip = new TreeMap<>();
        for (ChartPoint point : chart.points()) {
            int strip = Math.min(HOVER_STRIPS - 1, (int) (x.at(point.row()) * HOVER_STRIPS));
            ChartPoint best = byStrip.get(strip);
            if (best == null || isAlarm(point) || (!isAlarm(best) && Margins.room(point) <= Margins.room(best))) {
                byStrip.put(strip, point);
            }
        }
        for (Map.Entry<Integer, ChartPoint> strip : byStrip.entrySet()) {
            plot.hover(
                    (double) strip.getKey() / HOVER_STRIPS,
                    (strip.getKey() + 1.0) / HOVER_STRIPS,
                    describe(strip.getValue()));
        }
    }

    private String describe(ChartPoint point) {
        var text = new StringBuilder(isAlarm(point) ? "Alarm at " : "At ");
        text.append(Phrases.place(new Mark(point.row(), point.time())));
        text.append("\nValue ").append(Phrases.number(point.value()));
        if (point.lower() != null) {
            text.append("\nLower limit ").append(Phrases.number(point.lower()));
        }
        if (point.upper() != null) {
            text.append("\nUpper limit ").append(Phrases.number(point.upper()));
        }
        return text.toString();
    }

    private boolean isAlarm(ChartPoint point) {
        return chart.alarm() != null && chart.alarm().row() == point.row();
    }
}
