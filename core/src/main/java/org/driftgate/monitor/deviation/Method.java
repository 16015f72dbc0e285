package org.driftgate.monitor.deviation;

/** The decision rules. The numbers in brackets are the paper's. */
enum Method {
    WINDOWS(10_000_000),
    /** (3) */
    JACKKNIFE_GUMBEL(2_000),
    /** (4) */
    JACKKNIFE_SIMULATED(2_000),
    /** (5) */
    NAIVE(100_000),
    /** (6) */
    T_TEST(100_000),
    /** (7) */
    CORRECTED_T_TEST(100_000),
    /** (8) */
    CUSUM(100_000),
    /** (9) */
    PAGE_CUSUM(100_000);

    private final int longestBaseline;

    Method(int longestBaseline) {
        this.longestBaseline = longestBaseline;
    }

    /** The paper's rules keep their baseline in memory, and the jackknife's work per point grows with it. */
    int longestBaseline() {
        return longestBaseline;
    }

    /** Whether the rule knows no tolerance. */
    boolean testsAnyChange() {
        return this == CUSUM || this == PAGE_CUSUM;
    }
}
