package org.driftgate.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A point of a control chart, with the limits in force there. A limit is null where there is none. */
public record ChartPoint(
        long row,
        @Nullable Instant time,
        double value,
        @Nullable Double lower,
        @Nullable Double upper) {}
