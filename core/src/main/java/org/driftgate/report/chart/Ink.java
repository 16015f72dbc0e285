package org.driftgate.report.chart;

import org.driftgate.report.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * How a mark is drawn. The colours are attributes, which survive a blocked style sheet, and have a contrast of 3:1 on
 * both white and near-black. Each meaning also has its own dashes or shape.
 */
public enum Ink {
    DATA("#2b7bd6", 1.75, null),
    LIMIT("#dd4b1a", 1.5, "6 4"),
    ALARM("#dd4b1a", 1.5, null),
    CHANGE("currentColor", 1.25, "2 3"),
    REFERENCE("#848b96", 1.25, null),
    BAND("#1a9a78", 1, null);

    private final String colour;
    private final double width;
    private final @Nullable String dashes;

    Ink(String colour, double width, @Nullable String dashes) {
        this.colour = colour;
        this.width = width;
        this.dashes = dashes;
    }

    String colour() {
        return colour;
    }

    /** Opens a group whose lines are drawn in this ink. */
    Markup stroke(Markup out) {
        return out.open(
                "g",
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                width,
                "stroke-dasharray",
                dashes,
                "stroke-linejoin",
                "round");
    }
}
