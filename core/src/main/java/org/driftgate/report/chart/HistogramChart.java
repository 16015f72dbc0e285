package org.driftgate.report.chart;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.result.Histogram;

/** A monitor's histograms. Those of PITs share one scale, so that before and after can be compared. */
public final class HistogramChart {
    private static final int HEIGHT = 120;

    private HistogramChart() {}

    public static void drawAll(Markup out, List<Histogram> histograms) {
        var pitShares = new Extent().add(0.0);
        for (Histogram histogram : histograms) {
            if (histogram.axis() == Histogram.Axis.PIT) {
                addShares(pitShares, histogram);
            }
        }
        for (Histogram histogram : histograms) {
            if (!histogram.bars().isEmpty()) {
                boolean pit = histogram.axis() == Histogram.Axis.PIT;
                draw(out, histogram, pit, pit ? pitShares : addShares(new Extent().add(0.0), histogram));
            }
        }
    }

    private static void draw(Markup out, Histogram histogram, boolean pit, Extent shares) {
        List<Histogram.Bar> bars = histogram.bars();
        Axis x = pit
                ? Axis.linear(new Extent().add(0.0).add(1.0))
                : Axis.rows(bars.get(0).from(), bars.get(bars.size() - 1).to());
        Axis y = Axis.linear(shares.padded());
        var plot = Plot.small(
                out, histogram.title(), y.named(pit ? "Share of rows, %" : "Probability per row, %"), HEIGHT);
        plot.verticalAxis(y);
        plot.horizontalAxis(x);
        for (Histogram.Bar bar : bars) {
            double from = x.at(bar.from());
            double width = x.at(bar.to()) - from;
            double gap = Math.min(0.003, width / 10);
            plot.area(from + gap, 0, from + Math.max(0.005, width - gap), y.at(height(histogram, bar)), Ink.DATA, 0.8);
        }
        if (pit) {
            double even = y.at(100 * (bars.get(0).to() - bars.get(0).from()));
            plot.segment(0, even, 1, even, Ink.CHANGE);
            plot.key(Ink.CHANGE, "a calibrated model");
        }
        for (Histogram.Bar bar : bars) {
            plot.hover(
                    x.at(bar.from()),
                    x.at(bar.to()),
                    (pit ? "PIT " : "Rows ") + Phrases.number(bar.from()) + " to " + Phrases.number(bar.to()) + ": "
                            + Words.percent(bar.share()));
        }
        plot.finish(pit ? "PIT: the outcome's rank in its forecast" : "Row");
    }

    /** Stretches of rows differ in length, so their bars show a density: a long one must not look likelier. */
    private static double height(Histogram histogram, Histogram.Bar bar) {
        return 100 * bar.share() / (histogram.axis() == Histogram.Axis.ROW ? Math.max(1, bar.to() - bar.from()) : 1);
    }

    private static Extent addShares(Extent extent, Histogram histogram) {
        for (Histogram.Bar bar : histogram.bars()) {
            extent.add(height(histogram, bar));
        }
        return extent;
    }
}
