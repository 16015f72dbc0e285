package org.driftgate.monitor.deviation;

import java.util.stream.IntStream;

/**
 * Which windows the default rule compares with which reference.
 *
 * @param baseline the length of the first baseline, n
 */
record WindowPlan(int baseline, Reference reference) {
    enum Reference {
        /** The first n points, against windows of n/4, n/2, n and 2n points. */
        FIXED,
        /** The first n, 2n, 4n... points, against windows of n/4, n/2, n... points without end. */
        GROWING,
        /** A given value, against windows without end. */
        TARGET
    }

    /** Enough for more than a billion points. */
    private static final int DOUBLINGS = 28;

    private static final int LOOKS_PER_DOUBLING_WINDOW = 10;
    private static final int LOOKS_PER_FIXED_BASELINE = 200;

    static WindowPlan of(Design design) {
        Reference reference = design.target() != null
                ? Reference.TARGET
                : design.baseline() != null ? Reference.FIXED : Reference.GROWING;
        return new WindowPlan(design.firstBaseline(), reference);
    }

    /** Empty windows, shortest first. Each one's stride is a multiple of the one before. */
    Window[] newWindows() {
        if (reference == Reference.FIXED) {
            int stride = Math.floorDiv(baseline - 1, LOOKS_PER_FIXED_BASELINE) + 1;
            return IntStream.of(1, 2, 4, 8)
                    .mapToObj(quarters -> new Window(stride, (int) Math.ceil(quarters * (baseline / 4.0) / stride)))
                    .toArray(Window[]::new);
        }
        long stride = baseline / 4 / LOOKS_PER_DOUBLING_WINDOW;
        return IntStream.range(0, DOUBLINGS)
                .mapToObj(doubling -> new Window(stride << doubling, LOOKS_PER_DOUBLING_WINDOW))
                .toArray(Window[]::new);
    }

    /** The first point at which a window is judged. Against a target it may reach back to the stream's start. */
    long firstLook(Window window) {
        long earliest = reference == Reference.TARGET
                ? Math.max(window.length(), baseline + baseline / 4)
                : baseline + window.length();
        return (earliest + window.stride() - 1) / window.stride() * window.stride();
    }

    /** How many times a window is judged after one point, up to and including another. */
    long looks(Window window, long from, long to) {
        return Math.max(0, to / window.stride() - Math.max(from, firstLook(window) - 1) / window.stride());
    }

    /** With how many references each look compares a window, at most. */
    int comparisons() {
        return reference == Reference.GROWING ? 2 : 1;
    }
}
