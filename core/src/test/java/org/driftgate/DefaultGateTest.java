package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.driftgate.base.Logistic;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a gate without {@code monitors} makes of a fall in accuracy, halfway through its rows. */
class DefaultGateTest {
    private static final int ROWS = 12_000;

    @TempDir
    Path folder;

    @Test
    void shouldOnlyWarnWhenTheCasesGetHarderAndTheModelStaysCalibrated() throws IOException {
        GateResult result = checkAfter(0.5, 0.5);

        assertThat(result.verdict()).isEqualTo(Verdict.WARN);
        assertThat(alarmed(result)).containsExactly("accuracy");
    }

    @Test
    void shouldFailTheSameFallWhenThePredictionsDoNotAdmitIt() throws IOException {
        GateResult result = checkAfter(1, 0.5);

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(alarmed(result)).contains("calibration-cusum", "moderate-miscalibration");
    }

    @Test
    void shouldPassAFallThatIsWellWithinTheTolerance() throws IOException {
        assertThat(checkAfter(1, 0.95).verdict()).isEqualTo(Verdict.PASS);
    }

    /** In the second half, the predicted and the true log odds shrink by these factors. */
    private GateResult checkAfter(double predicted, double actual) throws IOException {
        var random = new SplittableRandom(1);
        List<String> lines = new ArrayList<>(List.of("probability,outcome"));
        for (int row = 0; row < ROWS; row++) {
            double logit = random.nextGaussian(-1, 1.5);
            boolean changed = row >= ROWS / 2;
            boolean event = random.nextDouble() < Logistic.expit(changed ? actual * logit : logit);
            lines.add(Logistic.expit(changed ? predicted * logit : logit) + (event ? ",1" : ",0"));
        }
        return Gate.load(Files.write(folder.resolve("predictions.csv"), lines)).check();
    }

    private static Stream<String> alarmed(GateResult result) {
        return result.monitors().stream()
                .filter(it -> it.status() == Status.ALARM)
                .map(MonitorResult::name);
    }
}
