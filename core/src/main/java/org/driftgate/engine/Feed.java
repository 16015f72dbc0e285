package org.driftgate.engine;

import org.driftgate.observation.Selection;

/**
 * Rows on their way to the monitors.
 *
 * @param predicted for monitors that need no outcomes
 * @param labelled for the others
 */
public record Feed(Selection predicted, Selection labelled) {}
