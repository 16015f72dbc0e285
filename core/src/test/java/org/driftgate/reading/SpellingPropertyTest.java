package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpellingPropertyTest extends ReadingTestBase {
    private static final int TABLES = 150;

    @ParameterizedTest
    @EnumSource(RandomTable.Format.class)
    void shouldReadTheSameObservationsInEverySpelling(RandomTable.Format format) throws IOException {
        for (int seed = 0; seed < (format == RandomTable.Format.CSV ? TABLES : TABLES / 5); seed++) {
            var table = new RandomTable(seed);
            var expected = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME)
                    .withTimes()
                    .withIds()
                    .withSegments(List.of("region")));
            for (RandomTable.Row row : table.rows) {
                expected.append(
                        row.time().toEpochMilli(),
                        Observations.keyOf(Long.toString(row.id())),
                        new double[] {Double.parseDouble(row.probability().toString()), row.outcome()},
                        new int[] {expected.segmentValues(0).code(row.region())});
            }

            Reading reading = read(write("seed-" + seed, table.write(format)), "", "region");

            assertThat(contents(reading))
                    .as("seed %d", seed)
                    .isEqualTo(contents(new Reading(expected, null, Map.of(), List.of(), List.of())));
            assertThat(reading.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(RandomTable.Format.class)
    void shouldReadOrClearlyRefuseDamagedFiles(RandomTable.Format format) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < TABLES / 3; seed++) {
            var random = new SplittableRandom(seed);
            byte[] bytes = new RandomTable(seed).write(format);
            bytes = Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(1, bytes.length));
            for (int i = 0; i < 5; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
            }
            try {
                Reading reading = read(write("damaged", bytes), seed % 2 == 0 ? "" : "invalidRows: skip");
                Observations rows = reading.predictions();
                IntStream.range(0, rows.size())
                        .filter(row -> !rows.isInvalid(row))
                        .forEach(row -> assertThat(rows.get(row).probability()).isBetween(0.0, 1.0));
            } catch (DriftgateException e) {
                assertThat(e.getMessage()).contains("damaged").doesNotContain("\n", "Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
