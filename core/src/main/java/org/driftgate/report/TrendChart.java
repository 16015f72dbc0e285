package org.driftgate.report;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.Internal;
import org.driftgate.report.chart.Axis;
import org.driftgate.report.chart.Extent;
import org.driftgate.report.chart.Ink;
import org.driftgate.report.chart.Line;
import org.driftgate.report.chart.Plot;
import org.driftgate.report.chart.Symbols;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Severity;
import org.jspecify.annotations.Nullable;

/** Verdicts and one metric across builds. */
@Internal
public final class TrendChart {
    /** As many verdict symbols as fit side by side on a phone. */
    public static final int MOST_BUILDS = 25;

    private static final int HEIGHT = 130;
    private static final int TOP = 30;
    private static final int VERDICTS_Y = 12;
    private static final int MOST_LABELS = 4;

    private TrendChart() {}

    /**
     * The newest {@link #MOST_BUILDS} builds, each a link with its values on hover. The SVG comes inside an HTML
     * figure, to be put into a page; it takes the width of its container.
     *
     * @param builds oldest first; none give an empty string
     */
    public static String svg(List<TrendPoint> builds) {
        if (builds.isEmpty()) {
            return "";
        }
        List<TrendPoint> shown = builds.subList(Math.max(0, builds.size() - MOST_BUILDS), builds.size());
        Metric metric = newestMetric(shown);
        var out = new Markup().open("div", "class", "driftgate");
        Axis x = buildAxis(shown);
        Plot plot = metric == null ? Plot.wide(out, "Verdict by build", "", TOP, 0) : drawMetric(out, x, shown, metric);
        plot.horizontalAxis(x);
        for (int i = 0; i < shown.size(); i++) {
            TrendPoint build = shown.get(i);
            String url = build.url();
            out.open("a", "href", url != null && Markup.isLinkable(url) ? url : null);
            Symbols.at(
                    out, Severity.of(build.verdict()), Plot.percent(x.at(i)), VERDICTS_Y, shown.size() > 15 ? 11 : 16);
            plot.hover(
                    x.at(i - 0.5),
                    x.at(i + 0.5),
                    build.label() + ": " + build.verdict()
                            + (metric == null ? "" : "\n" + metric.label() + " " + metric.text(build.metrics())));
            out.close();
        }
        plot.finish("");
        return out.close().toString();
    }

    private static Plot drawMetric(Markup out, Axis x, List<TrendPoint> builds, Metric metric) {
        var extent = new Extent();
        builds.forEach(build -> extent.add(metric.of(build.metrics())));
        Axis y = Axis.linear(extent.padded());
        var plot = Plot.wide(out, "Verdict by build", y.named(metric.label()), TOP, HEIGHT);
        plot.verticalAxis(y);
        var line = new Line();
        for (int i = 0; i < builds.size(); i++) {
            Double value = metric.of(builds.get(i).metrics());
            if (value == null) {
                line.lift();
            } else {
                line.to(x.at(i), y.at(value));
                plot.dot(x.at(i), y.at(value));
            }
        }
        plot.draw(line, Ink.DATA);
        return plot;
    }

    private static Axis buildAxis(List<TrendPoint> builds) {
        List<Axis.Tick> ticks = new ArrayList<>();
        int step = (builds.size() + MOST_LABELS - 1) / MOST_LABELS;
        for (int i = builds.size() - 1; i >= 0; i -= step) {
            ticks.add(new Axis.Tick(i, builds.get(i).label(), false));
        }
        return Axis.labelled(-0.5, builds.size() - 0.5, ticks);
    }

    private static @Nullable Metric newestMetric(List<TrendPoint> builds) {
        for (int i = builds.size() - 1; i >= 0; i--) {
            List<Metric> metrics = Metric.in(builds.get(i).metrics());
            if (!metrics.isEmpty()) {
                return metrics.get(0);
            }
        }
        return null;
    }
}
