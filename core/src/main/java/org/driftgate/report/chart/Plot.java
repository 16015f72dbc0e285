package org.driftgate.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.driftgate.report.text.Markup;

/**
 * A figure that is being drawn. Positions are shares of the plot, from its lower left corner.
 *
 * <p>The SVG has no view box: horizontal positions are percentages and vertical ones pixels, so it stretches to any
 * width while its text keeps its size. The vertical axis' labels lie outside it, in the 40 pixels of margin that a
 * browser gives a figure even without a style sheet.
 */
public final class Plot {
    /** Room for the label of a grid line along the upper edge. */
    static final int ABOVE = 10;

    /** With both margins, this fits a screen of 360 pixels. */
    private static final int SMALL_WIDTH = 260;

    private static final int BELOW = 24;

    private final Markup out;
    private final boolean wide;
    private final int top;
    private final int height;
    private final List<Key> keys = new ArrayList<>();

    private record Key(Ink ink, String meaning) {}

    private Plot(Markup out, String title, String verticalName, boolean wide, int top, int height) {
        this.out = out;
        this.wide = wide;
        this.top = top;
        this.height = height;
        out.open("figure", "class", wide ? "dg-wide" : "dg-small");
        out.open("figcaption").element("b", title).close();
        if (!verticalName.isEmpty()) {
            // Outside the SVG, where a long name can wrap.
            out.open("div", "class", "dg-vertical-name")
                    .element("small", verticalName)
                    .close();
        }
        out.open(
                "svg",
                "class",
                "dg-plot",
                "width",
                wide ? "100%" : SMALL_WIDTH,
                "height",
                top + height + BELOW,
                "overflow",
                "visible",
                "font-size",
                12,
                "fill",
                "currentColor",
                "role",
                "group",
                "aria-label",
                title);
    }

    /** As wide as its container, with {@code top} pixels for labels above a plot of {@code height} pixels. */
    public static Plot wide(Markup out, String title, String verticalName, int top, int height) {
        return new Plot(out, title, verticalName, true, top, height);
    }

    static Plot small(Markup out, String title, String verticalName, int height) {
        return new Plot(out, title, verticalName, false, ABOVE, height);
    }

    /** Grid lines with their labels. */
    public void verticalAxis(Axis axis) {
        out.open("g", "class", "dg-axis", "text-anchor", "end");
        for (Axis.Tick tick : axis.ticks()) {
            long y = pixel(axis.at(tick.value()));
            out.empty("rect", "y", y, "width", "100%", "height", 1, "opacity", 0.14);
            out.element("text", tick.label(), "x", -4, "y", y + 4, "font-size", 11);
        }
        out.close();
    }

    public void horizontalAxis(Axis axis) {
        out.open("g", "class", "dg-axis", "text-anchor", "middle", "font-size", 11);
        out.empty("rect", "y", top + height, "width", "100%", "height", 1, "opacity", 0.5);
        for (Axis.Tick tick : axis.ticks()) {
            String x = percent(axis.at(tick.value()));
            out.empty("rect", "x", x, "y", top + height, "width", 1, "height", 5, "opacity", 0.5);
            out.element(
                    "text",
                    tick.label(),
                    "x",
                    x,
                    "y",
                    top + height + 18,
                    "class",
                    tick.wideOnly() ? "dg-wide-only" : null,
                    "display",
                    tick.wideOnly() ? "none" : null);
        }
        out.close();
    }

    /** Draws a line, cut off at the edges of the plot. */
    public void draw(Line line, Ink ink) {
        // The view box is a little taller than the plot, so that a line along an edge keeps its whole width.
        int spare = Line.GRID / 50;
        out.open(
                "svg",
                "y",
                top - height / 50.0,
                "width",
                "100%",
                "height",
                height + height / 25.0,
                "viewBox",
                "0 -" + spare + " " + Line.GRID + " " + (Line.GRID + 2 * spare),
                "preserveAspectRatio",
                "none");
        ink.stroke(out)
                .empty("path", "d", line.path(), "vector-effect", "non-scaling-stroke")
                .close()
                .close();
    }

    void segment(double x1, double y1, double x2, double y2, Ink ink) {
        ink.stroke(out)
                .empty("line", "x1", percent(x1), "y1", pixel(y1), "x2", percent(x2), "y2", pixel(y2))
                .close();
    }

    /** A vertical line with a label on one side of its top, {@code raise} pixels above the plot. */
    void flag(double x, Ink ink, String label, boolean labelOnLeft, int raise) {
        ink.stroke(out)
                .empty("line", "x1", percent(x), "y1", top - raise - 12, "x2", percent(x), "y2", top + height)
                .close();
        out.element(
                "text",
                label,
                "x",
                percent(x),
                "dx",
                labelOnLeft ? -4 : 4,
                "y",
                top - raise - 3,
                "font-size",
                11,
                "text-anchor",
                labelOnLeft ? "end" : null);
    }

    void area(double x1, double y1, double x2, double y2, Ink ink, double opacity) {
        out.empty(
                "rect",
                "x",
                percent(x1),
                "y",
                pixel(y2),
                "width",
                percent(x2 - x1),
                "height",
                pixel(y1) - pixel(y2),
                "fill",
                ink.colour(),
                "fill-opacity",
                opacity);
    }

    public void dot(double x, double y) {
        out.empty("circle", "cx", percent(x), "cy", pixel(y), "r", 3.5, "fill", Ink.DATA.colour());
    }

    /** A shape around a point, as path data in pixels. */
    void shape(double x, double y, String path, Ink ink) {
        out.open("svg", "x", percent(x), "y", pixel(y), "overflow", "visible");
        out.empty("path", "d", path, "fill", ink.colour()).close();
    }

    /** A vertical strip that shows a text under the pointer. Strips go on top of everything else. */
    public void hover(double from, double to, String text) {
        out.open(
                "rect",
                "class",
                "dg-hover",
                "x",
                percent(from),
                "width",
                percent(to - from),
                "height",
                top + height,
                "fill-opacity",
                0);
        out.element("title", text).close();
    }

    /** Explains an ink under the figure. */
    void key(Ink ink, String meaning) {
        keys.add(new Key(ink, meaning));
    }

    public void finish(String horizontalName) {
        out.close();
        if (!horizontalName.isEmpty()) {
            out.open("div", "class", "dg-axis-name", "align", wide ? "center" : null)
                    .element("small", horizontalName)
                    .close();
        }
        if (!keys.isEmpty()) {
            out.open("div", "class", "dg-keys");
            for (Key key : keys) {
                out.open("small").open("nobr").open("svg", "width", 22, "height", 10, "aria-hidden", true);
                if (key.ink() == Ink.BAND) {
                    out.empty(
                            "rect", "width", 18, "height", 10, "fill", key.ink().colour(), "fill-opacity", 0.3);
                } else {
                    key.ink().stroke(out).empty("path", "d", "M0 5h18").close();
                }
                out.close().text(key.meaning()).close().close().text("\u2002 ");
            }
            out.close();
        }
        out.close();
    }

    public static String percent(double share) {
        return Math.round(share * 10_000) / 100.0 + "%";
    }

    private long pixel(double share) {
        return top + Math.round((1 - Math.max(0, Math.min(1, share))) * height);
    }
}
