package org.driftgate.report.chart;

import java.util.List;
import org.driftgate.base.Words;
import org.driftgate.report.text.Markup;
import org.driftgate.result.ReliabilityBin;

/** How often the event happened against how likely it was said to be, with 95% intervals. */
public final class ReliabilityChart {
    private static final int HEIGHT = 240;

    private ReliabilityChart() {}

    /** The axes cover {@code inView} too, so that two diagrams can share their scale. */
    public static void draw(Markup out, String title, List<ReliabilityBin> bins, List<ReliabilityBin> inView) {
        var extent = new Extent();
        for (List<ReliabilityBin> list : List.of(bins, inView)) {
            for (ReliabilityBin bin : list) {
                extent.add(bin.predicted()).add(bin.low()).add(bin.high());
            }
        }
        // Rare events would crowd into a corner of the unit square.
        Extent near = extent.padded();
        boolean zoom = near.span() < 0.5;
        Axis axis = Axis.linear(
                new Extent().add(zoom ? Math.max(0, near.low()) : 0).add(zoom ? Math.min(1, near.high()) : 1));
        var plot = Plot.small(out, title, axis.named("Observed frequency"), HEIGHT);
        plot.verticalAxis(axis);
        plot.horizontalAxis(axis);
        plot.segment(0, 0, 1, 1, Ink.CHANGE);
        for (ReliabilityBin bin : bins) {
            double x = axis.at(bin.predicted());
            plot.segment(x, axis.at(bin.low()), x, axis.at(bin.high()), Ink.DATA);
            plot.dot(x, axis.at(bin.observed()));
        }
        for (int i = 0; i < bins.size(); i++) {
            ReliabilityBin bin = bins.get(i);
            double from = i == 0 ? 0 : axis.at((bins.get(i - 1).predicted() + bin.predicted()) / 2);
            double to = i == bins.size() - 1
                    ? 1
                    : axis.at((bin.predicted() + bins.get(i + 1).predicted()) / 2);
            plot.hover(
                    from,
                    Math.max(from, to),
                    Words.count(bin.rows(), "row") + "\nPredicted " + Words.number(bin.predicted())
                            + "\nObserved " + Words.number(bin.observed()) + " (" + Words.number(bin.low()) + " to "
                            + Words.number(bin.high()) + ")");
        }
        plot.key(Ink.DATA, "95% interval");
        plot.key(Ink.CHANGE, "a calibrated model");
        plot.finish(axis.named("Predicted probability"));
    }
}
