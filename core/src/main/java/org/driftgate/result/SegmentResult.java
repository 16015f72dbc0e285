package org.driftgate.result;

import java.util.Map;

/** One value of a segment column, like {@code region=EU}, with the worst status among its monitors. */
public record SegmentResult(String segment, Status status, long rows, Map<String, Double> metrics) {}
