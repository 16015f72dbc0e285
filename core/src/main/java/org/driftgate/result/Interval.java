package org.driftgate.result;

import org.jspecify.annotations.Nullable;

/** A range of plausible values. An end is null where the evidence gives no bound. */
public record Interval(@Nullable Double low, @Nullable Double high) {}
