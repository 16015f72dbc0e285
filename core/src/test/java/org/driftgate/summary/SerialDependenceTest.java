package org.driftgate.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.driftgate.base.Draws;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialDependenceTest {
    @Test
    void shouldWarnOnOverlappingRainTotals() {
        Observations rows = SampleRows.innsbruck();

        Summary summary = Summary.of(rows, rows.layout());

        assertThat(summary.warnings())
                .singleElement()
                .asString()
                .contains("errors of neighbouring rows are not independent");
        assertThat(summary.metrics().get("mae")).isCloseTo(10.158982, within(1e-6));
        assertThat(summary.metrics().get("rmse")).isCloseTo(13.669098, within(1e-6));
    }

    @Test
    void shouldNotWarnOnGames() {
        assertThat(warns(SampleRows.hockey("x"))).isFalse();
        assertThat(warns(SampleRows.nfl())).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 1000, 3000})
    void shouldRarelyWarnOnIndependentRows(int count) {
        assertRare(seed -> SampleRows.distorted(seed, count, 1.5, 1));
        assertRare(seed -> series(seed, count, (random, row) -> Math.exp(random.nextGaussian())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 1000})
    void shouldNotMistakeLevelShiftsForDependence(double shift) {
        assertRare(seed ->
                series(seed, 400, (random, row) -> random.nextGaussian() + (row > 100 + seed % 200 ? shift : 0)));
        assertRare(seed -> series(seed, 3000, (random, row) -> random.nextGaussian() + (row / (700 + seed)) * shift));
    }

    @Test
    void shouldNotMistakeSlowlyChangingRareRisksForDependence() {
        assertRare(seed -> {
            double[] risks = IntStream.range(0, 2000)
                    .mapToDouble(i -> (1 + seed % 8) * 0.002 * (1.1 + Math.sin(i / 20.0)))
                    .toArray();
            return Observations.binary(risks, CalibrationStream.outcomes(seed, risks, risks.length, 1, 1));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1000", "0.5, 600", "0.95, 1000"})
    void shouldFindAutoregressiveErrors(double correlation, int count) {
        Rate found = Rate.of(200, seed -> {
            double[] errors = new SplittableRandom(seed).doubles(count, -1, 1).toArray();
            for (int i = 1; i < count; i++) {
                errors[i] += correlation * errors[i - 1];
            }
            return warns(SampleRows.errors(errors));
        });

        assertThat(found.value()).isGreaterThan(0.9);
    }

    @Test
    void shouldFindAnEffectThatTheRowsOfADayShare() {
        Observations rows = series(1, 40_000, (random, row) -> random.nextGaussian() + Draws.uniform(1, row / 200));

        assertThat(SerialDependence.warning(rows, rows.layout()).orElseThrow()).contains("neighbouring runs of");
    }

    @Test
    void shouldFindErrorsWhoseSizesComeInWaves() {
        Observations rows = series(1, 4000, (random, row) -> random.nextGaussian() * (row / 10 % 2 == 0 ? 1 : 5));

        assertThat(SerialDependence.warning(rows, rows.layout()).orElseThrow()).contains("sizes of the errors");
    }

    @Test
    void shouldNotWarnOnAConstantSeriesWithAStep() {
        assertThat(warns(series(1, 30_000, (random, row) -> row < 12_345 ? 0.1 : 0.7)))
                .isFalse();
    }

    private static void assertRare(IntFunction<List<Observation>> stream) {
        Rate warned = Rate.of(400, seed -> warns(stream.apply(seed)));

        assertThat(warned.value()).isLessThanOrEqualTo(warned.ceiling(0.003));
    }

    private static Observations series(int seed, int count, BiFunction<SplittableRandom, Integer, Double> error) {
        var random = new SplittableRandom(seed);
        return SampleRows.errors(IntStream.range(0, count)
                .mapToDouble(row -> error.apply(random, row))
                .toArray());
    }

    private static boolean warns(List<Observation> rows) {
        return SerialDependence.warning(rows, rows.get(0).layout()).isPresent();
    }
}
