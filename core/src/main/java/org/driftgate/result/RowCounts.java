package org.driftgate.result;

/** Every row, across builds: {@code read = used + pending + skipped}. Exact repeats count once. */
public record RowCounts(long read, long used, long pending, long skipped) {}
