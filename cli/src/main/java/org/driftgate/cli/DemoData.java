package org.driftgate.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.driftgate.base.FileErrors;
import org.driftgate.base.Logistic;
import org.driftgate.base.Words;

/** The demo's seeded stream and its gate file. */
final class DemoData {
    private static final int ROWS = 8000;
    private static final int STABLE_ROWS = 5000;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final Duration SPACING = Duration.ofHours(1);
    private static final List<String> REGIONS = List.of("Americas", "Europe", "Asia");

    static final String STORY = "This stream is generated, not real: " + Words.count(ROWS)
            + " churn predictions, well calibrated until the odds of churning double at row "
            + Words.count(STABLE_ROWS + 1) + ".";

    private static final String GATE = """
            name: Demo on generated data
            data:
              predictions: generated-predictions.csv
            segments: [region]
            falseAlarm: 0.05
            """;

    private DemoData() {}

    /** Writes both files, and returns the gate file. */
    static Path write(Path directory) {
        try {
            Files.createDirectories(directory);
            Files.writeString(directory.resolve("generated-predictions.csv"), table());
            return Files.writeString(directory.resolve("generated-gate.yaml"), GATE);
        } catch (IOException e) {
            throw FileErrors.cannot("write the demo", directory, e);
        }
    }

    private static String table() {
        var random = new SplittableRandom(0);
        var csv = new StringBuilder("id,timestamp,region,probability,outcome\n");
        for (int row = 0; row < ROWS; row++) {
            double logit = -0.8 + 1.3 * random.nextGaussian();
            double truth = Logistic.expit(row < STABLE_ROWS ? logit : logit + Math.log(2));
            csv.append(row + 1)
                    .append(',')
                    .append(START.plus(SPACING.multipliedBy(row)))
                    .append(',')
                    .append(REGIONS.get(random.nextInt(REGIONS.size())))
                    .append(',')
                    .append((float) Logistic.expit(logit))
                    .append(',')
                    .append(random.nextDouble() < truth ? 1 : 0)
                    .append('\n');
        }
        return csv.toString();
    }
}
