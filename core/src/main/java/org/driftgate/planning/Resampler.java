package org.driftgate.planning;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.driftgate.base.Logistic;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowStore;
import org.driftgate.observation.Selection;
import org.driftgate.recalibration.CalibrationMap;

/** Draws new rows like the user's: their predictions at random, with outcomes that follow a chosen drift. */
final class Resampler {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final RowStore source;
    private final Selection pool;
    private final Layout layout;
    private final SummaryStatistics noise = new SummaryStatistics();
    private final long firstTime;
    private final double millisPerRow;

    /** The pool is in time order and not empty. Only rows of probabilities may lack their outcome. */
    Resampler(Observations rows, Selection pool) {
        this.source = new RowStore(rows);
        this.pool = pool;
        this.layout =
                rows.layout().isClassification() ? Layout.of(Role.OUTCOME).withRolesOf(rows.layout()) : rows.layout();
        this.firstTime = pool.get(0).time();
        this.millisPerRow = (double) (pool.get(pool.size() - 1).time() - firstTime) / pool.size();
        if (!layout.isClassification()) {
            pool.forEach(row -> noise.addValue(noiseOf(row)));
        }
    }

    /** An empty stream for {@link #extend}. */
    Observations newStream() {
        Layout given = source.rows().layout();
        Layout segmented = layout.withSegments(given.segmentColumns());
        return new Observations(given.hasTimes() ? segmented.withTimes() : segmented);
    }

    void extend(Observations stream, int rows, Drift drift, SplittableRandom random) {
        var values = new double[layout.width()];
        var codes = new int[stream.layout().segmentColumns().size()];
        for (int i = 0; i < rows; i++) {
            int position = random.nextInt(pool.size());
            source.copyValues(pool.index(position), values);
            applyDrift(pool.get(position), values, drift, random);
            Arrays.setAll(
                    codes, column -> stream.segmentValues(column).code(source.segment(pool.index(position), column)));
            stream.append(firstTime + (long) (stream.size() * millisPerRow), 0, values, codes);
        }
    }

    private void applyDrift(Observation row, double[] values, Drift drift, SplittableRandom random) {
        if (layout.isClassification()) {
            values[layout.offset(Role.OUTCOME)] = drawClass(values, drift, random.nextDouble());
            return;
        }
        double centred = noiseOf(row) - noise.getMean();
        double change = (drift.spread() - 1) * centred + drift.shift() * noise.getStandardDeviation();
        Role role = driftingRole();
        values[layout.offset(role)] =
                role == Role.PIT ? NORMAL.cumulativeProbability(noiseOf(row) + change) : row.get(role) + change;
    }

    private int drawClass(double[] values, Drift drift, double uniform) {
        Role role = layout.has(Role.PROBABILITY) ? Role.PROBABILITY : Role.PROBABILITIES;
        double[] truth = Arrays.copyOfRange(values, layout.offset(role), layout.offset(role) + layout.width(role));
        CalibrationMap.of(drift.delta(), drift.gamma()).apply(truth);
        if (role == Role.PROBABILITY) {
            return uniform < truth[0] ? 1 : 0;
        }
        int drawn = 0;
        for (double below = truth[0]; below < uniform && drawn < truth.length - 1; below += truth[drawn]) {
            drawn++;
        }
        return drawn;
    }

    private Role driftingRole() {
        if (layout.isRegression() && layout.has(Role.OUTCOME)) {
            return Role.OUTCOME;
        }
        return layout.has(Role.VALUE) ? Role.VALUE : Role.PIT;
    }

    private double noiseOf(Observation row) {
        return switch (driftingRole()) {
            case OUTCOME -> row.outcome() - row.prediction();
            case VALUE -> row.get(Role.VALUE);
            default -> NORMAL.inverseCumulativeProbability(Logistic.clip(row.get(Role.PIT)));
        };
    }
}
