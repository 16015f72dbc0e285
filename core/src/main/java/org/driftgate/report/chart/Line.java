package org.driftgate.report.chart;

/** A path through shares of a plot's width and height, which may have gaps. */
public final class Line {
    /** The path's coordinates run from 0 to this on both axes. */
    static final int GRID = 2000;

    private final StringBuilder path = new StringBuilder();
    private boolean drawing;

    public Line to(double x, double y) {
        // Far outside the plot is as good as infinitely far, and keeps the numbers short.
        long down = Math.round((1 - Math.max(-4, Math.min(5, y))) * GRID);
        long right = Math.round(x * GRID);
        if (drawing) {
            path.append(' ').append(right).append(' ').append(down);
        } else {
            // The short stroke keeps a lone point between two gaps visible.
            path.append('M')
                    .append(right - 2)
                    .append(' ')
                    .append(down)
                    .append(' ')
                    .append(right + 2)
                    .append(' ')
                    .append(down);
        }
        drawing = true;
        return this;
    }

    /** Leaves a gap before the next point. */
    public void lift() {
        drawing = false;
    }

    boolean isEmpty() {
        return path.isEmpty();
    }

    String path() {
        return path.toString();
    }
}
