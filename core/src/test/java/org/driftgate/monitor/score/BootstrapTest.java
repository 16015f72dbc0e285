package org.driftgate.monitor.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.driftgate.base.Draws;
import org.driftgate.base.Logistic;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.Delays;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.TreatmentDesign;
import org.driftgate.limit.Budget;
import org.driftgate.limit.LimitEngine;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.Monitor;
import org.driftgate.monitor.MonitorContext;
import org.driftgate.monitor.MonitorPlan;
import org.driftgate.monitor.curve.TreatedRuns;
import org.driftgate.observation.Observation;
import org.driftgate.result.Chart;
import org.driftgate.result.Mark;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
    private static final TreatedRuns RUNS = new TreatedRuns(new ScoreCusumType());

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void shouldEqualTheQuadraticDefinition(int dimension) {
        var random = new SplittableRandom(dimension);
        var cusums = new SignedCusums(dimension, 1);
        List<double[]> scores = new ArrayList<>();
        for (int t = 0; t < 150; t++) {
            double[] score = random.doubles(dimension, -1, 1.1).toArray();
            scores.add(score);
            cusums.add(Arrays.stream(score).mapToObj(it -> new double[] {it}).toArray(double[][]::new), 0, 1);

            assertThat(cusums.statistic(0)).isCloseTo(largestNormFromAnyStart(scores), within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"logit", "risk"})
    void shouldChartThePapersStatistic(String scale) {
        double[][] table = TreatmentDesign.STEADY.stable(1, 150);
        String settings = "{calibration: known, covariates: [], batch: 1, scale: " + scale + "}";
        List<double[]> scores = Arrays.stream(table)
                .filter(row -> row[1] == 0)
                .map(row -> {
                    double residual = (row[3] - row[0]) / (scale.equals("risk") ? row[0] * (1 - row[0]) : 1);
                    return new double[] {Logistic.logit(row[0]) * residual, residual};
                })
                .toList();

        Chart chart =
                RUNS.run(settings, new Budget(0.1, 150L), table, 1).charts().get(0);

        assertThat(chart.points())
                .hasSize(150)
                .allSatisfy(point -> assertThat(point.value())
                        .isCloseTo(largestNormFromAnyStart(scores.subList(0, (int) point.row())), within(1e-8)));
    }

    @Test
    void shouldSpendTheSameAgainInALaterHorizon() {
        Delays runs = RUNS.delays(
                "{calibration: known, covariates: []}",
                new Budget(0.2, 100L),
                500,
                400,
                seed -> TreatmentDesign.STEADY.stable(seed, 500));

        Rate rate = runs.detected();
        double spent = 1 - Math.pow(1 - 0.02, 10);
        assertThat(rate.value()).as("%s", rate).isCloseTo(spent, within(rate.ceiling(spent) - spent));
    }

    @Test
    void shouldHoldItsLevelWhenMostPathsAreTied() {
        Rate rate = RUNS.alarms(
                "{calibration: known, covariates: []}",
                new Budget(0.1, 200L),
                400,
                seed -> TreatedRuns.drawn(seed, 200, (i, random) -> new double[] {0.01, 0, 0.01}));

        assertThat(rate.value()).as("%s", rate).isLessThanOrEqualTo(rate.ceiling(0.1));
    }

    @Test
    void shouldGiveTheSameBitsAcrossSnapshotsAndThreads() {
        double[][] table = TreatmentDesign.STEADY.shrinking(1, 800, 400, 0.8);
        List<Observation> rows =
                TreatedRuns.rows(table).stream().filter(row -> !row.isTreated()).toList();
        MonitorPlan plan = RUNS.plan("{}", rows.get(0).layout());
        Finding whole = RUNS.run("{}", TreatedRuns.PAPER, table, 1);

        try (var workers = new Workers(3)) {
            var context = new MonitorContext(TreatedRuns.PAPER, Draws.bits(1, "monitor"), new LimitEngine(workers));
            Monitor monitor = plan.start(context);
            for (int from = 0; from < rows.size(); from += 37) {
                monitor.update(rows.subList(from, Math.min(rows.size(), from + 37)));
                byte[] snapshot = SnapshotWriter.bytesOf(monitor);
                monitor = plan.start(context);
                monitor.restore(SnapshotReader.of(snapshot));
            }

            assertThat(monitor.finding()).isEqualTo(whole);
        }
        assertThat(whole.changepoint().row()).isBetween(201L, whole.alarm().row());
    }

    @Test
    void shouldDateAChangeThatComesLongAfterTheBaseline() {
        Rate close = Rate.of(15, seed -> {
            double[][] table = TreatmentDesign.STEADY.shrinking(seed, 2500, 2000, 0.8);
            Mark change = RUNS.run("{covariates: []}", new Budget(0.1, 2300L), table, seed)
                    .changepoint();
            return change != null && Math.abs(change.row() - 2001) <= 50;
        });

        assertThat(close.value()).as("%s", close).isGreaterThan(0.5);
    }

    @Test
    void shouldFindThePapersBigShiftWithinAFewBatches() {
        Delays delays = RUNS.delays(
                "{covariates: []}",
                TreatedRuns.PAPER,
                60,
                300,
                seed -> TreatmentDesign.STEADY.shrinking(seed, 800, 300, 0.8));

        assertThat(delays.median()).as("%s", delays).isLessThanOrEqualTo(100);
    }

    private static double largestNormFromAnyStart(List<double[]> scores) {
        var sum = new double[scores.get(0).length];
        double largest = 0;
        for (int start = scores.size() - 1; start >= 0; start--) {
            double[] score = scores.get(start);
            Arrays.setAll(sum, k -> sum[k] + score[k]);
            largest = Math.max(largest, Arrays.stream(sum).map(Math::abs).sum());
        }
        return largest;
    }
}
