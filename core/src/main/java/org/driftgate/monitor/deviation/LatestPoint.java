package org.driftgate.monitor.deviation;

import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/** The paper's rule (5): any single point beyond the tolerance alarms. */
final class LatestPoint implements PaperRule.Statistic {
    @Override
    public double add(double value) {
        return value;
    }

    @Override
    public double critical(Epochs epochs) {
        return 0;
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public String name(Grouping per) {
        return "latest " + per.noun();
    }

    @Override
    public void save(SnapshotWriter out) {
        // It remembers nothing.
    }

    @Override
    public void restore(SnapshotReader in) {
        // It remembers nothing.
    }
}
