package org.driftgate.limit;

import org.driftgate.snapshot.Resumable;

/**
 * Dynamic probability control limits for S = max(0, S + W), where W is the sum of a time point's {@link Increments}.
 * A chart alarms when S is above the limit. {@link LimitEngine} has the two back ends. Not thread-safe.
 */
public interface CusumLimits extends Resumable {
    /** Added to every limit, so that rounding error cannot lift a statistic over a limit that it equals. */
    double SLACK = 1e-7;

    /** The nearest jump that this back end can follow. The chart must use that one too. */
    double nearestJump(double jump);

    /**
     * Takes the next rows. A time point may span calls, and how the rows are cut into calls changes no limit.
     *
     * @return the limit at each row that closes a time point; the other entries mean nothing
     */
    double[] advance(Increments rows);
}
