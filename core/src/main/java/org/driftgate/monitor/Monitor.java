package org.driftgate.monitor;

import java.util.List;
import org.driftgate.observation.Observation;
import org.driftgate.snapshot.Resumable;

/**
 * A streaming, strictly causal monitor. However a stream is cut into updates and snapshots, the findings are the
 * same to the bit; so a batch or time point is judged only once it is known to be complete. The first alarm and its
 * changepoint are kept, and the charts go on. Not thread-safe.
 */
public interface Monitor extends Resumable {
    /** Takes the next rows, of which there may be none. It keeps no reference to them. */
    void update(List<Observation> rows);

    /** What the rows so far show. Asking changes nothing. */
    Finding finding();
}
