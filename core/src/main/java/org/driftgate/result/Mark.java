package org.driftgate.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A place in a stream.
 *
 * @param row counts the rows that one monitor used on one segment, from 1
 * @param time that row's time, if the table has times
 */
public record Mark(long row, @Nullable Instant time) {
    /** From an observation's time, which is epoch milliseconds or {@code Long.MIN_VALUE} for none. */
    public static Mark of(long row, long time) {
        return new Mark(row, time == Long.MIN_VALUE ? null : Instant.ofEpochMilli(time));
    }
}
