package org.driftgate.monitor;

import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;

/**
 * What the gate gives one monitor on one segment.
 *
 * @param budget all that it may spend, over all its charts
 * @param seed the source of its random draws, together with the row's position
 */
public record MonitorContext(Budget budget, long seed, LimitEngine limits) {}
