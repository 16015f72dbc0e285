package org.driftgate.benchmarks.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import org.driftgate.base.Draws;
import org.driftgate.base.Words;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;

/** A calibrated binary model's log, with a row every ten seconds. A row depends on its number alone. */
final class StablePredictions {
    private static final long SEED = 0;
    private static final Instant START = Instant.parse("2022-01-01T00:00:00Z");
    private static final int SECONDS_PER_ROW = 10;

    private StablePredictions() {}

    static Path write(Path file, int firstRow, int rows) throws IOException {
        System.err.println("Writing " + Words.count(rows, "row"));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,timestamp,y_pred_proba,y_true\n");
            for (int row = firstRow; row < firstRow + rows; row++) {
                Draw draw = draw(row);
                out.write("r" + row + "," + START.plusSeconds((long) SECONDS_PER_ROW * row) + "," + draw.probability()
                        + "," + draw.outcome() + "\n");
            }
        }
        return file;
    }

    static Observations inMemory(int rows) {
        var stream = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        for (int row = 0; row < rows; row++) {
            Draw draw = draw(row);
            stream.append(draw.probability(), draw.outcome());
        }
        return stream;
    }

    private static Draw draw(int row) {
        var random = new SplittableRandom(Draws.bits(SEED, row));
        double probability = Math.rint(1e6 / (1 + Math.exp(-random.nextGaussian(-1, 1.5)))) / 1e6;
        return new Draw(probability, random.nextDouble() < probability ? 1 : 0);
    }

    private record Draw(double probability, int outcome) {}
}
