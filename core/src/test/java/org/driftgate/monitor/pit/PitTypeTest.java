package org.driftgate.monitor.pit;

import org.driftgate.fixtures.PitDesigns;
import org.driftgate.monitor.MonitorContract;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

class PitTypeTest extends MonitorContract {
    static final Layout NORMAL = Layout.of(Role.PREDICTION, Role.STDDEV, Role.OUTCOME);

    @Override
    protected MonitorType type() {
        return new PitType();
    }

    @Override
    protected String settings() {
        return "{}";
    }

    /** Biased and overconfident, but always in the same way. */
    @Override
    protected Observations stable(long seed) {
        return normal(PitDesigns.residuals(seed, 0, 1500, 1, 3));
    }

    @Override
    protected Observations changing(long seed) {
        return normal(PitDesigns.residuals(seed, 700, 700, 1.5, 1));
    }

    static Observations normal(double[] residuals) {
        var rows = new Observations(NORMAL.withTimes());
        for (int i = 0; i < residuals.length; i++) {
            rows.append(1000L * (i + 1), 0, new double[] {10, 2, 10 + 2 * residuals[i]}, new int[0]);
        }
        return rows;
    }
}
