package org.driftgate.benchmarks.detection;

import java.util.Map;

/**
 * What one tool did on one stream. The peers' scripts print these as JSON.
 *
 * @param setting the threshold that tuning chose; empty at a tool's defaults
 * @param falseAlarms the days of the stable year with an alarm
 * @param falseAlarmsOnAllRows the same, leaving out the alarms of segments
 * @param firstAlarms for each scenario with an alarm, its day from 1
 */
record Trial(
        String tool,
        String setting,
        Population population,
        int falseAlarms,
        int falseAlarmsOnAllRows,
        Map<Scenario, Integer> firstAlarms) {}
