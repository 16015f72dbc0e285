package org.driftgate.report.chart;

import java.util.Locale;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Severity;

/** A shape for each severity, so that none is told by its colour alone. */
public final class Symbols {
    private Symbols() {}

    /** A symbol in running text, with the word that it stands for. */
    public static Markup badge(Markup out, Severity severity, String word) {
        return badge(out, severity, word, 14);
    }

    public static Markup badge(Markup out, Severity severity, String word, int size) {
        out.open("b", "class", "dg-badge " + cssClass(severity));
        out.open("svg", "width", size, "height", size, "viewBox", "0 0 16 16", "aria-hidden", true);
        return shape(out, severity).close().text("\u00a0" + word).close();
    }

    /** A symbol in a chart, around a point. */
    public static void at(Markup out, Severity severity, String x, int y, int size) {
        out.open("svg", "x", x, "y", y, "overflow", "visible");
        out.open("g", "transform", "scale(" + size / 16.0 + ") translate(-8 -8)");
        shape(out, severity).close().close();
    }

    public static String cssClass(Severity severity) {
        return "dg-" + severity.name().toLowerCase(Locale.ROOT);
    }

    private static Markup shape(Markup out, Severity severity) {
        return switch (severity) {
            case BAD -> shape(out, "#d6361f", "M1 1h14v14H1z", "M5 5l6 6m0-6l-6 6");
            case WARNING -> shape(out, "#b87500", "M8 0l8 15H0z", "M8 5.5v4m0 3v.1");
            case UNKNOWN -> shape(out, "#737b88", "M8 0l8 8-8 8-8-8z", "M5 8h6");
            case GOOD -> shape(out, "#14876a", "M8 .5a7.5 7.5 0 1 0 .01 0z", "M4.5 8.5l2.5 2.5 4.5-5.5");
        };
    }

    private static Markup shape(Markup out, String colour, String outline, String sign) {
        return out.empty("path", "d", outline, "fill", colour)
                .empty(
                        "path",
                        "d",
                        sign,
                        "fill",
                        "none",
                        "stroke",
                        "#fff",
                        "stroke-width",
                        2,
                        "stroke-linecap",
                        "round");
    }
}
