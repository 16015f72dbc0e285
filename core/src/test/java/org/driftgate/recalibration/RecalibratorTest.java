package org.driftgate.recalibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.fixtures.OddsShift;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Calibration;
import org.driftgate.result.Mark;
import org.driftgate.result.Recalibration;
import org.driftgate.result.ReliabilityBin;
import org.driftgate.summary.SampleRows;
import org.driftgate.summary.Summary;
import org.junit.jupiter.api.Test;

class RecalibratorTest {
    private static final Mark START = new Mark(1, null);

    @Test
    void shouldProposeAMapThatGainsOnLaterRows() {
        var from = new Mark(501, Instant.EPOCH);

        Recalibration proposal = Recalibrator.propose(SampleRows.distorted(1, 15_000, 2, 1), from)
                .orElseThrow();

        assertThat(proposal.from()).isEqualTo(from);
        assertThat(proposal.rows()).isEqualTo(15_000);
        assertThat(proposal.fit().delta()).isCloseTo(2, within(0.13));
        assertThat(proposal.fit().gamma()).isCloseTo(1, within(0.06));
        Recalibration.Holdout holdout = proposal.holdout();
        assertThat(holdout.rows()).isEqualTo(5000);
        assertThat(holdout.brierAfter()).isLessThan(holdout.brierBefore() - 0.005);
        assertThat(holdout.logLossAfter()).isLessThan(holdout.logLossBefore() - 0.02);
        assertThat(largestGap(holdout.before())).isGreaterThan(0.12);
        assertThat(largestGap(holdout.after())).isLessThan(0.07);
    }

    @Test
    void shouldScoreTheLaterRowsWithAMapThatNeverSawThem() {
        List<Observation> rows = new ArrayList<>(SampleRows.distorted(1, 2000, 3, 1));
        Calibration early = Recalibrator.propose(rows, START).orElseThrow().fit();
        Observations later = SampleRows.distorted(2, 1000, 1.0 / 3, 1);
        rows.addAll(later);
        double expected = later.stream()
                .mapToDouble(row -> Math.pow(
                        CalibrationStream.llo(row.probability(), early.delta(), early.gamma()) - row.outcome(), 2))
                .average()
                .orElseThrow();

        Recalibration.Holdout holdout =
                Recalibrator.propose(rows, START).orElseThrow().holdout();

        assertThat(holdout.brierAfter()).isCloseTo(expected, within(1e-9)).isGreaterThan(holdout.brierBefore());
    }

    @Test
    void shouldUndoMostOfTheExaggerationInRowsThatACusumPicked() {
        double plainBias = 0;
        double bias = 0;
        int runs = 300;
        int misses = 0;
        for (int seed = 0; seed < runs; seed++) {
            OddsShift shift = OddsShift.sinceEstimatedChange(seed, 2, 0);
            Observations rows = Observations.binary(shift.predictions(), shift.outcomes());
            Calibration fit = Recalibrator.propose(rows, START).orElseThrow().fit();
            plainBias += Math.log(Recalibrator.proposeForChosenRows(rows, START)
                                    .orElseThrow()
                                    .fit()
                                    .delta()
                            / 2)
                    / runs;
            bias += Math.log(fit.delta() / 2) / runs;
            misses += fit.deltaInterval().low() > 2 || fit.deltaInterval().high() < 2 ? 1 : 0;
        }

        // The standard error of either bias is about 0.013.
        assertThat(plainBias).isGreaterThan(0.1);
        assertThat(Math.abs(bias)).isLessThan(plainBias / 2);
        var missed = new Rate(misses, runs);
        assertThat(missed.value()).isLessThanOrEqualTo(missed.ceiling(0.05));
    }

    @Test
    void shouldGiveThePlainFitForChosenRows() {
        Calibration fit = Recalibrator.proposeForChosenRows(SampleRows.hockey("x"), START)
                .orElseThrow()
                .fit();

        assertThat(fit.delta()).isCloseTo(0.945385, within(1e-6));
        assertThat(fit.gamma()).isCloseTo(1.401401, within(1e-6));
    }

    @Test
    void shouldMendTheTopLabelOfAnOverconfidentNetwork() {
        var random = new SplittableRandom(1);
        Observations rows = SampleRows.generate(SampleRows.classes(3), 6000, i -> {
            double truth = random.nextDouble(0.5, 0.95);
            double claimed = CalibrationStream.llo(truth, 2, 2);
            return new double[] {
                (1 - claimed) / 2, claimed, (1 - claimed) / 2, random.nextDouble() < truth ? 1 : 2 * random.nextInt(2)
            };
        });

        Recalibration proposal = Recalibrator.proposeForChosenRows(rows, START).orElseThrow();
        Calibration after = Summary.of(new MappedRows(rows, CalibrationMap.of(proposal)), rows.layout())
                .calibration();

        assertThat(proposal.fit().gamma()).isCloseTo(0.5, within(0.08));
        assertThat(proposal.holdout().logLossAfter())
                .isLessThan(proposal.holdout().logLossBefore());
        assertThat(after.delta()).isCloseTo(1, within(1e-4));
        assertThat(after.gamma()).isCloseTo(1, within(1e-4));
    }

    @Test
    void shouldLeaveOutTreatedRows() {
        Observations plain = SampleRows.distorted(1, 300, 2, 1);
        Observations mixed = SampleRows.generate(
                Layout.of(Role.PROBABILITY, Role.TREATED, Role.OUTCOME),
                600,
                i -> i % 2 == 0
                        ? new double[] {
                            plain.get(i / 2).probability(), 0, plain.get(i / 2).outcome()
                        }
                        : new double[] {0.9, 1, 0});

        assertThat(Recalibrator.propose(mixed, START)).isPresent().isEqualTo(Recalibrator.propose(plain, START));
    }

    @Test
    void shouldGiveNoHoldoutForFewRows() {
        assertThat(Recalibrator.propose(SampleRows.distorted(1, 80, 2, 1), START)
                        .orElseThrow()
                        .holdout())
                .isNull();
    }

    @Test
    void shouldProposeNothingThatCannotBeFitted() {
        Layout binary = Layout.of(Role.PROBABILITY, Role.OUTCOME);
        List<List<Observation>> hopeless = List.of(
                List.of(),
                SampleRows.distorted(1, 20, 2, 1),
                SampleRows.distorted(1, 500, 1, -1),
                SampleRows.errors(new double[100]),
                SampleRows.generate(binary, 100, i -> new double[] {0.3, i % 2}),
                SampleRows.generate(binary, 100, i -> new double[] {i / 100.0, i < 50 ? 0 : 1}));

        assertThat(hopeless).allMatch(rows -> Recalibrator.propose(rows, START).isEmpty());
    }

    private static double largestGap(List<ReliabilityBin> bins) {
        return bins.stream()
                .mapToDouble(bin -> Math.abs(bin.observed() - bin.predicted()))
                .max()
                .orElseThrow();
    }
}
