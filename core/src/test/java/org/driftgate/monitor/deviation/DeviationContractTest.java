package org.driftgate.monitor.deviation;

import java.time.Duration;
import org.driftgate.base.Draws;
import org.driftgate.fixtures.SkewedMetric;
import org.driftgate.monitor.MonitorContract;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.junit.jupiter.api.Nested;

class DeviationContractTest {
    private abstract static class Contract extends MonitorContract {
        private final String settings;

        Contract(String settings) {
            this.settings = settings;
        }

        @Override
        protected MonitorType type() {
            return Trial.TYPE;
        }

        @Override
        protected String settings() {
            return settings;
        }

        @Override
        protected int falseAlarmRuns() {
            return 200;
        }
    }

    /** A series that is stable, or that moves by the first shift after its baseline. */
    private abstract static class OnSeries extends Contract {
        private final double toleratedShift;

        OnSeries(String settings, double toleratedShift) {
            super(settings);
            this.toleratedShift = toleratedShift;
        }

        @Override
        protected Observations stable(long seed) {
            return Trial.step(200, 40, toleratedShift, seed);
        }

        @Override
        protected Observations changing(long seed) {
            return Trial.step(400, 250, -0.3, seed);
        }
    }

    @Nested
    class AccuracyPerRow extends Contract {
        AccuracyPerRow() {
            super("{metric: accuracy, tolerance: 0.02}");
        }

        @Override
        protected Observations stable(long seed) {
            return Trial.rows(SkewedMetric.ACCURACY_80, 2000, 200, 1, seed);
        }

        @Override
        protected Observations changing(long seed) {
            return Trial.rows(SkewedMetric.ACCURACY_80, 12_000, 7000, 6, seed);
        }
    }

    @Nested
    class AccuracyPerDay extends Contract {
        AccuracyPerDay() {
            super("{metric: accuracy, tolerance: 0.02, per: day, baseline: 40}");
        }

        @Override
        protected Observations stable(long seed) {
            return onUnevenDays(Trial.rows(SkewedMetric.ACCURACY_80, 2000, 600, 1, seed), seed);
        }

        @Override
        protected Observations changing(long seed) {
            return onUnevenDays(Trial.rows(SkewedMetric.ACCURACY_80, 3000, 1500, 25, seed), seed);
        }

        private static Observations onUnevenDays(Observations untimed, long seed) {
            var rows = new Observations(untimed.layout().withTimes());
            long time = 0;
            for (Observation row : untimed) {
                time += Draws.uniform(seed, rows.size()) < 0.1
                        ? Duration.ofDays(1).toMillis()
                        : 1;
                rows.append(time, 0, new double[] {row.probability(), row.outcome()}, new int[0]);
            }
            return rows;
        }
    }

    @Nested
    class SquaredErrorPerGroup extends Contract {
        SquaredErrorPerGroup() {
            super("{metric: squared-error, relativeTolerance: 0.1, per: 7}");
        }

        @Override
        protected Observations stable(long seed) {
            return Trial.rows(SkewedMetric.SQUARED_ERROR, 1400, 280, 1, seed);
        }

        @Override
        protected Observations changing(long seed) {
            return Trial.rows(SkewedMetric.SQUARED_ERROR, 3000, 1500, 15, seed);
        }
    }

    @Nested
    class FixedBaseline extends OnSeries {
        FixedBaseline() {
            super("{metric: value, tolerance: 0.05, baseline: 40}", -0.05);
        }
    }

    @Nested
    class Target extends OnSeries {
        Target() {
            super("{metric: value, tolerance: 0.05, target: 0.9, direction: both}", 0.05);
        }
    }

    // The paper's rules do not hold their level on the edge of the tolerance, so their stable series lies well inside.

    @Nested
    class JackknifeGumbel extends OnSeries {
        JackknifeGumbel() {
            super("{method: jackknife-gumbel, tolerance: 0.05}", 0);
        }
    }

    @Nested
    class JackknifeSimulated extends OnSeries {
        JackknifeSimulated() {
            super("{method: jackknife-simulated, tolerance: 0.05}", 0);
        }
    }

    @Nested
    class Naive extends OnSeries {
        Naive() {
            super("{method: naive, tolerance: 0.2}", 0);
        }
    }

    @Nested
    class StudentsTest extends OnSeries {
        StudentsTest() {
            super("{method: t-test, tolerance: 0.05}", 0);
        }
    }

    @Nested
    class CorrectedStudentsTest extends OnSeries {
        CorrectedStudentsTest() {
            super("{method: corrected-t-test, tolerance: 0.05}", 0);
        }
    }

    @Nested
    class PlainCusum extends OnSeries {
        PlainCusum() {
            super("{method: cusum}", 0);
        }
    }

    @Nested
    class PageCusum extends OnSeries {
        PageCusum() {
            super("{method: page-cusum, direction: both}", 0);
        }
    }
}
