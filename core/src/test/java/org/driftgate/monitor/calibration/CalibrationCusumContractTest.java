package org.driftgate.monitor.calibration;

import java.util.SplittableRandom;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.monitor.MonitorContract;
import org.driftgate.monitor.MonitorType;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Nested;

class CalibrationCusumContractTest {
    private static final int ROWS = 600;

    private abstract static class Binary extends MonitorContract {
        @Override
        protected MonitorType type() {
            return new CalibrationCusumType();
        }

        @Override
        protected Observations stable(long seed) {
            return stream(seed, ROWS, ROWS, 1);
        }

        @Override
        protected Observations changing(long seed) {
            return stream(seed, 2 * ROWS, ROWS / 2, 4);
        }

        Observations stream(long seed, int rows, int calibratedRows, double delta) {
            double[] predictions = CalibrationStream.uniform(seed, rows, 0, 1);
            return Observations.binary(
                    predictions, CalibrationStream.outcomes(seed, predictions, calibratedRows, delta, 1));
        }
    }

    @Nested
    class Defaults extends Binary {
        @Override
        protected String settings() {
            return "{}";
        }
    }

    @Nested
    class PrelecInTimePointsOfSevenRows extends Binary {
        @Override
        protected String settings() {
            return "{function: prelec, rowsPerTimePoint: 7}";
        }
    }

    @Nested
    class MonteCarlo extends Binary {
        @Override
        protected String settings() {
            return "{limits: monte-carlo, paths: 1000, rowsPerTimePoint: 30, alternatives: {delta: 2}}";
        }

        @Override
        protected int falseAlarmRuns() {
            return 200;
        }
    }

    @Nested
    class OnTheEdgeOfTheTolerance extends Binary {
        @Override
        protected String settings() {
            return "{tolerance: 1.5, alternatives: {delta: 1.5}}";
        }

        @Override
        protected Observations stable(long seed) {
            return stream(seed, ROWS, 0, 1.5);
        }
    }

    @Nested
    class RowsThatShareATime extends Binary {
        @Override
        protected String settings() {
            return "{rowsPerTimePoint: same-time}";
        }

        @Override
        Observations stream(long seed, int rows, int calibratedRows, double delta) {
            var timed =
                    new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME).withTimes());
            var random = new SplittableRandom(~seed);
            long time = 0;
            for (Observation row : super.stream(seed, rows, calibratedRows, delta)) {
                time += random.nextInt(10) == 0 ? 1000 : 0;
                timed.append(time, 0, new double[] {row.probability(), row.outcome()}, new int[0]);
            }
            return timed;
        }
    }
}
