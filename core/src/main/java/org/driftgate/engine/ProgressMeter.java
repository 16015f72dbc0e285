package org.driftgate.engine;

import java.util.concurrent.TimeUnit;
import org.driftgate.base.Progress;

/** Reports the share of the monitors' work that is done, every few seconds. */
final class ProgressMeter {
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(5);

    private final Progress progress;
    private final long total;
    private long done;
    private long lastReport = System.nanoTime();

    ProgressMeter(Progress progress, long total) {
        this.progress = progress;
        this.total = total;
    }

    synchronized void advance(int rows) {
        done += rows;
        long now = System.nanoTime();
        if (now - lastReport >= INTERVAL) {
            lastReport = now;
            progress.report("Monitoring: " + 100 * done / total + "% done");
        }
    }
}
