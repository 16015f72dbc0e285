package org.driftgate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledCheckIT {
    private static final int KILLS = 8;
    private static final int STORED = 150_000;
    private static final int NIGHT = 1000;

    @TempDir
    Path folder;

    private final PredictionLog log = PredictionLog.stable(1, STORED + KILLS * NIGHT);

    private ProcessBuilder check(PredictionLog rows, String file) throws IOException {
        Files.writeString(
                folder.resolve("gate.yaml"), "monitors: [{type: relevant-deviation, metric: brier, tolerance: 0.02}]");
        rows.write(folder.resolve(file));
        return Jar.process(
                folder,
                "256m",
                "check",
                "gate.yaml",
                "--predictions",
                file,
                "--state",
                "state",
                "--out",
                file + ".out");
    }

    /** Checks no new row, in this process. */
    private GateResult stored() throws IOException {
        log.slice(0, 0).write(folder.resolve("none.csv"));
        return Gate.load(folder.resolve("gate.yaml"))
                .withPredictions("none.csv")
                .check(CheckOptions.defaults().withState(folder.resolve("state")));
    }

    @Test
    void shouldLeaveTheOldStateOrTheNewAfterAKill() throws IOException, InterruptedException {
        Jar.finish(check(log.slice(0, STORED), "first.csv"));
        Path unfinished = folder.resolve("state/gate/chart.state.tmp");
        int killedWhileWriting = 0;

        for (int kill = 0; kill < KILLS; kill++) {
            long before = stored().rows().used();
            Files.deleteIfExists(unfinished);
            Process process = check(log.slice((int) before, (int) before + NIGHT), "night.csv")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // Each kill waits for more of the new file, and the last ones for the rename.
            long written = Files.size(folder.resolve("state/gate/chart.state")) * kill / (KILLS - 3);
            long seen = 0;
            for (long size = 0;
                    process.isAlive() && size <= written && size >= seen;
                    size = unfinished.toFile().length()) {
                seen = size;
            }
            process.destroyForcibly().waitFor();

            killedWhileWriting += Files.exists(unfinished) ? 1 : 0;
            assertThat(stored().rows().used()).isIn(before, before + NIGHT);
        }

        assertThat(killedWhileWriting).isPositive();
        Jar.finish(check(log, "all.csv"));
        assertThat(stored().monitors())
                .isEqualTo(Gate.load(folder.resolve("gate.yaml"))
                        .withPredictions("all.csv")
                        .check()
                        .monitors());
    }

    @Test
    void shouldLoseNoRowWhenTwoProcessesOverlap() throws IOException, InterruptedException {
        List<ProcessBuilder> builds =
                List.of(check(log.slice(0, 70_000), "a.csv"), check(log.slice(70_000, 140_000), "b.csv"));
        List<Process> running = new ArrayList<>();
        for (ProcessBuilder build : builds) {
            running.add(build.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
        }
        for (Process process : running) {
            process.waitFor();
        }

        assertThat(stored().rows().used()).isEqualTo(140_000);
    }
}
