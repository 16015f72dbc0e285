package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gate without {@code monitors}. */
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probability,outcome         | 0.4,1     | calibration-cusum moderate-miscalibration pit accuracy
            prob_0,prob_1,prob_2,y      | 0.2,0.3,0.5,2 | calibration-cusum moderate-miscalibration pit accuracy
            probability,treated,outcome | 0.4,0,1   | score-cusum untreated-calibration
            probability                 | 0.4       | confidence
            prediction,stddev,outcome   | 3,1,2.5   | pit mae
            prediction,outcome          | 3,2.5     | mae
            pit                         | 0.4       | pit
            """)
    void shouldSuitTheColumns(String header, String row, String monitors) throws IOException {
        GateResult result = Gate.load(Files.write(folder.resolve("one.csv"), List.of(header, row)))
                .check();

        assertThat(result.monitors()).extracting(MonitorResult::name).containsExactly(monitors.split(" "));
        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void shouldAskForTheToleranceOfAValueSeries() throws IOException {
        Gate gate = Gate.load(Files.write(folder.resolve("series.csv"), List.of("value", "0.9")));

        assertThatThrownBy(gate::check).hasMessageContainingAll("nothing to check", "metric: value");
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
