package org.driftgate.result;

import java.time.Instant;
import java.util.List;

/**
 * Somebody's decision to restart charts.
 *
 * @param afterRow how many rows had been used by then
 * @param alarms the labels of the monitors whose alarms it cleared
 */
public record Acknowledgement(String by, Instant at, String reason, long afterRow, List<String> alarms) {}
