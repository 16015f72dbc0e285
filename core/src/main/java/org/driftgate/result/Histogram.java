package org.driftgate.result;

import java.util.List;

/** Bars that go with a monitor's chart, such as PITs before a change or the posterior of its time. */
public record Histogram(String title, Axis axis, List<Bar> bars) {
    /** What the bars' edges measure. */
    public enum Axis {
        PIT,
        ROW
    }

    /** The share of the whole between two edges. */
    public record Bar(double from, double to, double share) {}
}
