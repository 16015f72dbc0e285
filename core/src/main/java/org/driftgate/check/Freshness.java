package org.driftgate.check;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.driftgate.config.GateKeys;
import org.driftgate.settings.Section;

/** Notices a feed that has gone silent, which would otherwise stay green for ever. */
final class Freshness {
    /** A local time that was read as UTC can be this far ahead. A later one says nothing about the feed. */
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);

    private Freshness() {}

    /** The reason, if predictions or outcomes have stopped coming for longer than {@code maxAge}. */
    static Optional<String> silence(Section data, History history, Instant now) {
        Duration maxAge = data.find(GateKeys.MAX_AGE).orElse(null);
        if (maxAge == null) {
            return Optional.empty();
        }
        String advice = ", which is longer ago than maxAge allows. Check the job that logs them.";
        long oldestAllowed = now.minus(maxAge).toEpochMilli();
        long newest = history.ledger()
                .newestTime(now.plus(CLOCK_SLACK).toEpochMilli())
                .orElse(Long.MAX_VALUE);
        if (newest < oldestAllowed) {
            return Optional.of(
                    "The feed has gone silent: the newest prediction is from " + Instant.ofEpochMilli(newest) + advice);
        }
        long arrival = history.header().lastArrival();
        if (arrival < oldestAllowed) {
            return Optional.of("The feed has gone silent: no row has become usable since "
                    + Instant.ofEpochMilli(arrival) + advice);
        }
        return Optional.empty();
    }
}
