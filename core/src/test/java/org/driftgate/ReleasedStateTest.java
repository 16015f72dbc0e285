package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * State that a release wrote must go on in every later one. The sample holds the first 700 rows of its predictions,
 * the last 50 of them pending, with an acknowledgement. It is never regenerated.
 */
class ReleasedStateTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/org/driftgate/state-v1");

    @TempDir
    Path state;

    @Test
    void shouldContinueVersionOneAsIfItHadNeverStopped() throws IOException {
        Path folder = Files.createDirectory(state.resolve("gate"));
        for (String file : List.of("current", "chart.state")) {
            Files.copy(VERSION_1.resolve(file), folder.resolve(file));
        }
        Gate gate = Gate.load(VERSION_1.resolve("gate.yaml"));

        GateResult continued = gate.check(CheckOptions.defaults().withState(state));
        GateResult whole = gate.check();

        assertThat(continued.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(continued.rows()).isEqualTo(new RowCounts(1200, 1200, 0, 0));
        assertThat(continued.acknowledgements())
                .extracting(Acknowledgement::reason)
                .containsExactly("A sample of format 1");
        assertThat(continued.monitors())
                .extracting(MonitorResult::type)
                .containsAll(List.of(
                        "calibration-cusum", "pit", "relevant-deviation", "score-cusum", "bayesian-changepoint"));
        // The sample was computed on one machine, and another's logarithms may differ in the last bit.
        assertThat(continued.monitors())
                .usingRecursiveComparison()
                .withEqualsForType(
                        (a, b) -> a == null || b == null
                                ? Objects.equals(a, b)
                                : Math.abs(a - b) <= 1e-6 * (1 + Math.abs(b)),
                        Double.class)
                .isEqualTo(whole.monitors());
    }
}
