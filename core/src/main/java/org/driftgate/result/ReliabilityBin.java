package org.driftgate.result;

/** Rows with similar predictions: their mean prediction, and how often the event happened with a 95% interval. */
public record ReliabilityBin(long rows, double predicted, double observed, double low, double high) {}
