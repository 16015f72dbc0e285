package org.driftgate.benchmarks.detection;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.base.Logistic;
import org.driftgate.benchmarks.peers.Workspace;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Selection;

/** A stretch of one seeded stream, in whole weeks. The segments take turns row by row. */
final class Period {
    static final int ROWS_PER_DAY = 200;
    static final int SEGMENTS = 4;
    static final int YEAR = 364;
    static final int HALF_YEAR = 182;

    private final String name;
    private final float[] probabilities;
    private final byte[] outcomes;

    private Period(String title, Scenario scenario, int days, int seed) {
        name = scenario.population() + "-" + seed + "-" + title;
        probabilities = new float[days * ROWS_PER_DAY];
        outcomes = new byte[probabilities.length];
        var random = new SplittableRandom(Draws.bits(0, name));
        for (int row = 0; row < outcomes.length; row++) {
            double logit = scenario.drawLogit(random);
            double truth = scenario.truth(logit, row % SEGMENTS, (double) row / outcomes.length);
            probabilities[row] = (float) Logistic.expit(logit);
            outcomes[row] = (byte) (random.nextDouble() < Logistic.expit(truth) ? 1 : 0);
        }
    }

    /** The half year before the stable one, for the tools that need a reference. */
    static Period reference(Population population, int seed) {
        return new Period("reference", unchanged(population), HALF_YEAR, seed);
    }

    static Period stableYear(Population population, int seed) {
        return new Period("stable", unchanged(population), YEAR, seed);
    }

    static Period of(Scenario scenario, int seed) {
        return new Period(scenario.name(), scenario, HALF_YEAR, seed);
    }

    private static Scenario unchanged(Population population) {
        return population == Population.RARE ? Scenario.RARE_NO_CHANGE : Scenario.NO_CHANGE;
    }

    /** Adds the rows, each with its day from {@code firstDay} on as its time, and gives them back. */
    Selection appendTo(Observations rows, int firstDay) {
        int first = rows.size();
        int[] codes = IntStream.range(0, SEGMENTS)
                .map(segment -> rows.segmentValues(0).code("s" + segment))
                .toArray();
        for (int row = 0; row < outcomes.length; row++) {
            long time = TimeUnit.DAYS.toMillis((long) firstDay + row / ROWS_PER_DAY);
            rows.append(time, 0, new double[] {probabilities[row], outcomes[row]}, new int[] {codes[row % SEGMENTS]});
        }
        return new Selection(rows, IntStream.range(first, rows.size()).toArray());
    }

    /** In the layout that {@code streams.py} reads. */
    void writeTo(Workspace files) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(outcomes.length * (Float.BYTES + 1));
        for (int row = 0; row < outcomes.length; row++) {
            bytes.putFloat(probabilities[row]).put(outcomes[row]);
        }
        Files.write(files.resolve(name), bytes.array());
    }
}
