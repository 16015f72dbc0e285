package org.driftgate.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.Logistic;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.observation.RowMetric;
import org.driftgate.result.Calibration;
import org.driftgate.result.ReliabilityBin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SummaryTest {
    private static final Layout BINARY = Layout.of(Role.PROBABILITY, Role.OUTCOME);

    /** The expected values come from NumPy and SciPy, and the fits were confirmed with R's glm. */
    @ParameterizedTest
    @CsvSource({
        "hockey_2020_21.csv, x, y, 0.234555, 0.661657, 0.945385, 1.401401, 4.2674",
        "hockey_2020_21.csv, rand, y, 0.267527, 0.731373, 1.139557, 0.072170, 70.6692",
        "foreclosure_2010.csv, x, y, 0.304176, 0.834435, 11.107460, 1.270487, 4201.5973",
        "soccer_matches.csv, prob1, prob1_outcome, 0.221580, 0.632911, 0.972808, 0.950997, 5.6501",
        "niamey_precip_2016.csv, EMOS, obs, 0.232025, 0.653682, 1.284928, 1.169468, 1.4968",
        "niamey_precip_2016.csv, ENS, obs, 0.266168, 1.513757, 0.875611, 0.105542, 160.0461"
    })
    void shouldMatchReferenceValues(
            String file,
            String probability,
            String outcome,
            double brier,
            double logLoss,
            double delta,
            double gamma,
            double ratio) {
        Summary summary = Summary.of(SampleRows.read(file, BINARY, probability, outcome), BINARY);

        assertThat(summary.metrics().get("brier")).isCloseTo(brier, within(1e-6));
        assertThat(summary.metrics().get("logLoss")).isCloseTo(logLoss, within(1e-6));
        assertThat(summary.calibration().delta()).isCloseTo(delta, within(1e-6));
        assertThat(summary.calibration().gamma()).isCloseTo(gamma, within(1e-6));
        assertThat(summary.calibration().likelihoodRatio()).isCloseTo(ratio, within(1e-4));
    }

    @Test
    void shouldMatchTheHockeyAucAndPValue() {
        Summary summary = Summary.of(SampleRows.hockey("x"), BINARY);

        assertThat(summary.metrics().get("auc")).isCloseTo(0.647538, within(1e-6));
        assertThat(summary.calibration().pValue()).isCloseTo(0.118396594, within(1e-6));
        assertThat(summary.warnings()).isEmpty();
        assertThat(summary.notes()).isEmpty();
    }

    @Test
    void shouldScoreSeveralClassesAndFitTheTopLabel() {
        Observations rows = SampleRows.soccer("prob1", "probtie", "prob2");
        Observations topLabel = SampleRows.generate(BINARY, rows.size(), i ->
                new double[] {RowMetric.CONFIDENCE.of(rows.get(i)), RowMetric.ACCURACY.of(rows.get(i))});

        Summary summary = Summary.of(rows, rows.layout());

        assertThat(summary.metrics()).containsOnlyKeys("accuracy", "brier", "logLoss", "confidence");
        assertThat(summary.metrics().get("brier")).isCloseTo(0.599437, within(1e-6));
        assertThat(summary.metrics().get("logLoss")).isCloseTo(1.002960, within(1e-6));
        assertThat(summary.calibration()).isEqualTo(Summary.of(topLabel, BINARY).calibration());
        assertThat(summary.warnings()).isEmpty();
        assertThat(summary.notes())
                .anyMatch(note -> note.contains("46 rows"))
                .anyMatch(note -> note.contains("top label"));
    }

    @Test
    void shouldGiveTheSameAucForTwoColumnsAsForOne() {
        Observations one = SampleRows.distorted(1, 500, 1, 1);
        Observations two = SampleRows.generate(SampleRows.classes(2), 500, i -> new double[] {
            1 - one.get(i).probability(), one.get(i).probability(), one.get(i).outcome()
        });

        assertThat(Summary.of(two, two.layout()).metrics())
                .containsEntry("auc", Metrics.of(one, BINARY).get("auc"));
    }

    @Test
    void shouldAgreeWithTheDefinitionsOnTiesAndExtremes() {
        var random = new SplittableRandom(2);
        double[] special = {0, -0.0, 1, 0.5, 1e-300, 1e-9, 1 - 1e-9, 0.25};
        Observations rows = SampleRows.generate(BINARY, 1500, i -> new double[] {
            i % 2 == 0 ? special[random.nextInt(special.length)] : random.nextDouble(), random.nextInt(2)
        });
        double wins = 0;
        double pairs = 0;
        for (Observation hit : rows) {
            for (Observation miss : rows) {
                if (hit.outcome() > miss.outcome()) {
                    wins += (1 + Math.signum(hit.probability() - miss.probability())) / 2;
                    pairs++;
                }
            }
        }

        Map<String, Double> metrics = Metrics.of(rows, BINARY);

        assertThat(metrics.get("auc")).isEqualTo(wins / pairs);
        Map.of(
                        "accuracy",
                        RowMetric.ACCURACY,
                        "brier",
                        RowMetric.BRIER,
                        "logLoss",
                        RowMetric.LOG_LOSS,
                        "confidence",
                        RowMetric.CONFIDENCE)
                .forEach((name, metric) ->
                        assertThat(metrics.get(name)).isCloseTo(Metrics.mean(rows, metric), within(1e-10)));
    }

    @Test
    void shouldSolveTheLikelihoodEquationsOfTheUngroupedRows() {
        Observations rows = SampleRows.distorted(3, 200_000, 2, 0.7);
        Calibration fit = Summary.of(rows, BINARY).calibration();
        double levelScore = 0;
        double slopeScore = 0;
        for (Observation row : rows) {
            double residual =
                    row.outcome() - CalibrationStream.llo(Logistic.clip(row.probability()), fit.delta(), fit.gamma());
            levelScore += residual / rows.size();
            slopeScore += residual * Logistic.logit(row.probability()) / rows.size();
        }

        assertThat(levelScore).isCloseTo(0, within(1e-6));
        assertThat(slopeScore).isCloseTo(0, within(1e-6));
    }

    @Test
    void shouldHoldTheLevelOfItsTestAndIntervals() {
        List<Calibration> fits = IntStream.range(0, 1000)
                .mapToObj(seed -> Summary.of(SampleRows.distorted(seed, 300, 1, 1), BINARY)
                        .calibration())
                .toList();
        List<Predicate<Calibration>> rejections = List.of(
                fit -> fit.pValue() < 0.05,
                fit -> fit.deltaInterval().low() > 1 || fit.deltaInterval().high() < 1,
                fit -> fit.gammaInterval().low() > 1 || fit.gammaInterval().high() < 1);

        for (Predicate<Calibration> rejection : rejections) {
            Rate rate = Rate.of(fits.size(), i -> rejection.test(fits.get(i)));
            assertThat(rate.value()).isCloseTo(0.05, within(rate.ceiling(0.05) - 0.05));
        }
    }

    static Stream<Arguments> tablesWithoutAFit() {
        return Stream.of(
                Arguments.of(new double[] {0.3}, new double[] {1}),
                Arguments.of(new double[] {0.2, 0.6, 0.9}, new double[] {1, 1, 1}),
                Arguments.of(new double[] {0.1, 0.1, 0.1, 0.1, 0.1}, new double[] {0, 1, 0, 0, 1}),
                Arguments.of(new double[] {0.1, 0.2, 0.8, 0.9}, new double[] {0, 0, 1, 1}),
                Arguments.of(new double[] {0.1, 0.2, 0.8, 0.9}, new double[] {1, 1, 0, 0}),
                Arguments.of(new double[] {0.1, 0.4, 0.4, 0.9}, new double[] {0, 1, 0, 1}),
                Arguments.of(new double[] {0, 1e-9, 1e-8, 1e-7}, new double[] {0, 1, 0, 1}));
    }

    @ParameterizedTest
    @MethodSource("tablesWithoutAFit")
    void shouldLeaveOutAFitThatDoesNotExist(double[] probabilities, double[] outcomes) {
        Summary summary = Summary.of(Observations.binary(probabilities, outcomes), BINARY);

        assertThat(summary.calibration()).isNull();
        assertThat(summary.notes()).anyMatch(note -> note.startsWith("There is no calibration fit"));
        assertThat(summary.metrics()).containsKeys("accuracy", "brier", "logLoss");
        assertThat(summary.toString()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void shouldStayFiniteOnSmallAwkwardTables() {
        double[] values = {0, 1e-7, 0.3, Math.nextUp(0.3), 0.3000001, 0.5, 0.999, 1};
        for (int seed = 0; seed < 3000; seed++) {
            var random = new SplittableRandom(seed);
            int first = random.nextInt(values.length);
            Observations rows = SampleRows.generate(BINARY, random.nextInt(12), i ->
                    new double[] {values[(first + random.nextInt(3)) % values.length], random.nextInt(2)});

            assertThat(Summary.of(rows, BINARY).toString()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void shouldSayNothingOfNoRows() {
        assertThat(Summary.of(List.of(), BINARY))
                .isEqualTo(new Summary(Map.of(), null, List.of(), List.of(), List.of()));
        assertThat(Metrics.of(List.of(), BINARY)).isEmpty();
    }

    @Test
    void shouldLeaveTreatedRowsOutOfOutcomeFiguresOnly() {
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME));
        rows.append(0.75, 0, 1);
        rows.append(1, 1, 0);

        Summary summary = Summary.of(rows, rows.layout());

        assertThat(summary.metrics())
                .contains(entry("accuracy", 1.0), entry("brier", 0.0625), entry("confidence", 0.875));
        assertThat(summary.metrics()).isEqualTo(Metrics.of(rows, rows.layout()));
        assertThat(summary.notes()).anyMatch(note -> note.contains("1 treated row"));
        assertThat(summary.warnings()).isEmpty();
    }

    @Test
    void shouldChooseMetricsByTheColumns() {
        Layout regression = Layout.of(Role.PREDICTION, Role.OUTCOME);
        Observations unlabelled =
                SampleRows.generate(Layout.of(Role.PROBABILITY, Role.VALUE), 1, i -> new double[] {0.25, 7});

        assertThat(Metrics.of(SampleRows.errors(0.5, -3.5), regression)).isEqualTo(Map.of("mae", 2.0, "rmse", 2.5));
        assertThat(Metrics.of(SampleRows.errors(0, 1), regression)).containsEntry("accuracy", 0.5);
        assertThat(Metrics.of(SampleRows.errors(0.5, 1e200), regression)).containsOnlyKeys("mae");
        assertThat(Summary.of(unlabelled, unlabelled.layout()).metrics())
                .isEqualTo(Map.of("confidence", 0.75, "value", 7.0));
    }

    @Test
    void shouldFillTenBinsEqually() {
        List<ReliabilityBin> bins =
                Summary.of(SampleRows.distorted(4, 5000, 1, 1), BINARY).reliability();

        assertThat(bins).hasSize(10).isSortedAccordingTo(Comparator.comparing(ReliabilityBin::predicted));
        assertThat(bins).allMatch(bin -> bin.rows() == 500 && Math.abs(bin.observed() - bin.predicted()) < 0.07);
    }

    @Test
    void shouldKeepEqualPredictionsInOneBinWithAWilsonInterval() {
        Observations rows = SampleRows.generate(BINARY, 100, i -> new double[] {0.25, i % 5 == 0 ? 1 : 0});

        assertThat(Summary.of(rows, BINARY).reliability()).singleElement().satisfies(bin -> {
            assertThat(List.of(bin.predicted(), bin.observed())).containsExactly(0.25, 0.2);
            assertThat(bin.low()).isCloseTo(0.1334, within(1e-4));
            assertThat(bin.high()).isCloseTo(0.2888, within(1e-4));
        });
    }

    @Test
    void shouldStopWhenInterrupted() {
        Observations rows = SampleRows.distorted(5, 100, 1, 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Summary.of(rows, BINARY)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
