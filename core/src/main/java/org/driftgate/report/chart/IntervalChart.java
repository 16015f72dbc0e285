package org.driftgate.report.chart;

import java.util.Arrays;
import org.driftgate.base.Words;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Phrases;
import org.driftgate.result.Interval;
import org.driftgate.result.RequirementResult;
import org.jspecify.annotations.Nullable;

/** An estimate with its interval, against the range that a requirement allows. */
public final class IntervalChart {
    private static final int HEIGHT = 32;
    private static final double MIDDLE = 0.5;
    private static final String END = "M-1-7h2v14h-2z";
    private static final String OPEN_LEFT = "M-2 0l9-6v12z";
    private static final String OPEN_RIGHT = "M2 0l-9-6v12z";

    private IntervalChart() {}

    public static void draw(Markup out, RequirementResult.Quantity quantity, double confidence) {
        Interval interval = quantity.interval();
        Interval allowed = quantity.allowed();
        Double estimate = quantity.estimate();
        Axis x = Axis.linear(new Extent()
                .add(estimate)
                .add(interval.low())
                .add(interval.high())
                .add(allowed.low())
                .add(allowed.high())
                .padded(0.25));
        String title = quantity.name() + (estimate == null ? "" : ": " + Phrases.number(estimate));
        String plausible = Words.exactPercent(confidence) + " confidence: " + Phrases.range(interval);
        String required = "required: " + Phrases.range(allowed);

        var plot = Plot.wide(out, title, "", 6, HEIGHT);
        plot.area(at(x, allowed.low(), 0), 0, at(x, allowed.high(), 1), 1, Ink.BAND, 0.18);
        plot.horizontalAxis(x);
        for (Double bound : Arrays.asList(allowed.low(), allowed.high())) {
            if (bound != null) {
                plot.segment(x.at(bound), 0, x.at(bound), 1, Ink.LIMIT);
            }
        }
        double from = at(x, interval.low(), 0);
        double to = at(x, interval.high(), 1);
        plot.segment(from, MIDDLE, to, MIDDLE, Ink.DATA);
        plot.shape(from, MIDDLE, interval.low() == null ? OPEN_LEFT : END, Ink.DATA);
        plot.shape(to, MIDDLE, interval.high() == null ? OPEN_RIGHT : END, Ink.DATA);
        if (estimate != null) {
            plot.dot(x.at(estimate), MIDDLE);
        }
        plot.hover(0, 1, title + "\n" + plausible + "\n" + required);
        plot.key(Ink.DATA, plausible);
        plot.key(Ink.BAND, required);
        plot.finish(x.isPlain() ? "" : x.named(quantity.name()));
    }

    private static double at(Axis x, @Nullable Double end, double unbounded) {
        return end == null ? unbounded : x.at(end);
    }
}
