package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.PredictionLog;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredStateTest {
    private static final PredictionLog LOG = PredictionLog.stable(1, 400);

    @TempDir
    Path folder;

    @Test
    void shouldRefuseDamagedStateWhereverTheDamageIs() throws IOException {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(LOG.slice(0, 200));
        byte[] sound = Files.readAllBytes(job.stateFile());

        for (int position : new int[] {0, 15, 40, sound.length / 2, sound.length - 1}) {
            byte[] flipped = sound.clone();
            flipped[position] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, position))) {
                Files.write(job.stateFile(), damaged);
                assertThatThrownBy(() -> job.check(LOG))
                        .isInstanceOf(DriftgateException.class)
                        .hasMessageContainingAll("is damaged", "backup");
                assertThat(job.stateFile()).hasBinaryContent(damaged);
            }
        }
    }

    @Test
    void shouldRefuseStateFromANewerRelease() throws IOException {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(LOG);
        Files.write(
                job.stateFile(),
                ByteBuffer.wrap(Files.readAllBytes(job.stateFile()))
                        .putInt("DRIFTGATE\n".length(), 99)
                        .array());

        assertThatThrownBy(() -> job.check(LOG)).hasMessageContainingAll("format version 99", "Upgrade");
    }

    @Test
    void shouldNotStartAfreshWhenTheChartHasVanished() throws IOException {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(LOG);
        Files.delete(job.stateFile());

        assertThatThrownBy(() -> job.check(LOG)).hasMessageContaining("is missing, though it was saved before");
    }

    @Test
    void shouldKeepTheOldStateWhenTheDiskIsFull() throws IOException {
        Path full = Path.of("/dev/full");
        Assumptions.assumeTrue(Files.exists(full), "This system has no device that is always full.");
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        job.check(LOG.slice(0, 200));
        byte[] before = Files.readAllBytes(job.stateFile());
        Files.createSymbolicLink(job.stateFile().resolveSibling("chart.state.tmp"), full);

        assertThatThrownBy(() -> job.check(LOG))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContainingAll("earlier state is intact", "No space left");

        assertThat(job.stateFile()).hasBinaryContent(before);
        NightlyJob.assertSameFindings(job.check(LOG), job.checkWhole(LOG));
    }

    @Test
    void shouldLoseNoRowWhenBuildsOverlap() {
        var job = new NightlyJob(folder, NightlyJob.CUSUM);
        List<Gate> builds = IntStream.range(0, 4)
                .mapToObj(i -> job.gate(LOG.slice(100 * i, 100 * i + 100), i + ".csv"))
                .toList();

        try (var workers = new Workers(builds.size())) {
            workers.forEach(builds.size(), i -> builds.get(i).check(job.options()));
        }

        assertThat(job.check(LOG.slice(0, 0)).rows().used()).isEqualTo(400);
    }

    @Test
    void shouldKeepGatesWithAwkwardNamesApartAndInside() throws IOException {
        for (String name : List.of("../up", "A", "a", "a/b", "a b")) {
            var job = new NightlyJob(folder, NightlyJob.CUSUM + "name: '" + name + "'");
            job.check(LOG.slice(0, 10));
        }

        try (Stream<Path> charts = Files.walk(folder).filter(it -> it.endsWith("chart.state"))) {
            assertThat(charts)
                    .hasSize(5)
                    .allMatch(it -> it.getParent().getParent().equals(folder.resolve("state")));
        }
    }
}
