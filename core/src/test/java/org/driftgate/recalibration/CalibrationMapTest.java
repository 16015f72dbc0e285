package org.driftgate.recalibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.driftgate.base.DriftgateException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationMapTest {
    @Test
    void shouldMapABinaryProbability() {
        assertThat(applied(2, 1, 0.5)).containsExactly(new double[] {2.0 / 3}, within(1e-12));
        assertThat(applied(1, 2, 0.25)).containsExactly(new double[] {0.1}, within(1e-12));
        assertThat(applied(1, 0.5, 0)).containsExactly(new double[] {0.001}, within(1e-5));
    }

    @Test
    void shouldMapTheTopLabelAndShareTheRestInProportion() {
        assertThat(applied(0.25, 1, 0.05, 0.8, 0.15)).containsExactly(new double[] {0.125, 0.5, 0.375}, within(1e-12));
        assertThat(applied(1, 0.5, 0, 0, 1)).containsExactly(new double[] {0.0005, 0.0005, 0.999}, within(1e-5));
    }

    @Test
    void shouldNeverChangeThePredictedClass() {
        var random = new SplittableRandom(1);
        for (int run = 0; run < 2000; run++) {
            double[] weights =
                    random.ints(random.nextInt(2, 6), 0, 5).asDoubleStream().toArray();
            weights[random.nextInt(weights.length)]++;
            double total = Arrays.stream(weights).sum();
            double[] raw = Arrays.stream(weights).map(weight -> weight / total).toArray();

            double[] mapped = applied(Math.exp(2 * random.nextGaussian()), random.nextDouble(0.05, 4), raw);

            assertThat(top(mapped)).isEqualTo(top(raw));
            assertThat(Arrays.stream(mapped).sum()).isCloseTo(1, within(1e-12));
            assertThat(Arrays.stream(mapped).min().orElseThrow()).isNotNegative();
        }
    }

    @Test
    void shouldReadBackExactlyWhatItWrites() {
        CalibrationMap map = CalibrationMap.of(Math.PI, 1.0 / 3);

        assertThat(CalibrationMap.parse(map.toJson(), "map.json")).isEqualTo(map);
    }

    @Test
    void shouldReadVersionOneWithAByteOrderMarkAndUnknownKeys() {
        String json =
                "\uFEFF{\"formatVersion\": 1, \"type\": \"llo\", \"delta\": 2, \"gamma\": 0.5, \"by\": \"me\"}\r\n";

        assertThat(CalibrationMap.parse(json, "map.json")).isEqualTo(CalibrationMap.of(2, 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                | holds no JSON object
            [1, 2]                                            | holds no JSON object
            <html>Sign in</html>                              | not valid JSON
            {"formatVersion": 1, "delta": 2                   | not valid JSON
            {"delta": 2, "gamma": 1}                          | has no 'formatVersion'
            {"formatVersion": 2}                              | Upgrade Driftgate
            {"formatVersion": 1, "type": "isotonic"}          | isotonic
            {"formatVersion": 1, "delta": 2}                  | has no 'gamma'
            {"formatVersion": 1, "delta": 0, "gamma": 1}      | 'delta' is '0', not a number above 0
            {"formatVersion": 1, "delta": 1e999, "gamma": 1}  | not a number above 0
            {"formatVersion": 1, "delta": 2, "gamma": null}   | 'gamma' is 'null'
            {"formatVersion": 1, "delta": [[2]], "gamma": 1}  | 'delta' is a list or object
            """)
    void shouldNameWhatIsWrongWithAFile(String json, String problem) {
        assertThatThrownBy(() -> CalibrationMap.parse(json, "map.json"))
                .isInstanceOf(DriftgateException.class)
                .hasMessageStartingWith("map.json")
                .hasMessageContaining(problem);
    }

    @Test
    void shouldRefuseAMapThatReversesTheScores() {
        assertThatThrownBy(() -> CalibrationMap.of(1, -1))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContaining("above 0");
    }

    private static double[] applied(double delta, double gamma, double... probabilities) {
        double[] mapped = probabilities.clone();
        CalibrationMap.of(delta, gamma).apply(mapped);
        return mapped;
    }

    private static int top(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, k) -> values[k] > values[best] ? k : best)
                .orElseThrow();
    }
}
