package org.driftgate.monitor.deviation;

/**
 * The metric's mean over one group of rows.
 *
 * @param number counts points from 1
 */
record Point(long number, double value, long firstRow, long firstTime, long lastRow, long lastTime) {}
