package org.driftgate.monitor.curve;

import org.driftgate.monitor.Finding;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.Resumable;

/** Looks for a change in the rows that follow the baseline. */
public interface Detector extends Resumable {
    /** Called once, before the first batch, and not again after a restore. */
    void begin(Curve curve);

    /** Adds a point to the chart. The curve has already learned from this batch. */
    void judge(Batch batch, Curve curve);

    Chart chart();

    /** The estimated first row after the change. Asked once, right after the batch that alarms. */
    Mark changepoint();

    boolean hasAlarmed();

    /** The start of a sentence that ends with the assumptions: "..., if rows are independent". */
    String promise();

    /** Adds its own figures, warnings and histograms. */
    void describe(Finding.Builder finding);
}
