package org.driftgate.monitor.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.driftgate.base.Logistic;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.monitor.curve.TreatedRuns;
import org.driftgate.result.Histogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The posterior from draws, beside a direct sum over a grid of parameters and every changepoint. */
class QuadratureTest {
    private static final TreatedRuns RUNS = new TreatedRuns(new BayesianChangepointType());
    private static final int ROWS = 40;
    private static final int BASELINE = 100;

    @ParameterizedTest
    @CsvSource({"logit, 0.5", "risk, 0.1"})
    void shouldMatchForAKnownCurve(String scale, double shift) {
        double[][] table = TreatedRuns.drawn(3, ROWS, (i, random) -> {
            double probability = random.nextDouble(0.1, 0.9);
            return new double[] {probability, 0, i < 20 ? probability : Math.min(1, probability + 0.35)};
        });
        var posterior = new Posterior(table, scale.equals("risk"), ROWS);
        for (double intercept = -5; intercept <= 5; intercept += 0.1) {
            for (double slope = -5; slope <= 5; slope += 0.1) {
                posterior.add(density(intercept) * density(slope), 0, shift * intercept, shift * slope);
            }
        }

        posterior.check(run("calibration: known, scale: " + scale, table));
    }

    /** With every prediction at 1/2, the baseline gives the intercept a normal prior in closed form. */
    @ParameterizedTest
    @CsvSource({"logit, 0.5", "risk, 0.1"})
    void shouldMatchForAnEstimatedCurve(String scale, double shift) {
        double[][] table = TreatedRuns.drawn(4, BASELINE + ROWS, (i, random) -> {
            double risk = i < BASELINE ? (i % 5 < 2 ? 1 : 0) : (i < BASELINE + 15 ? 0.4 : 0.8);
            return new double[] {0.5, 0, risk};
        });
        var posterior =
                new Posterior(Arrays.copyOfRange(table, BASELINE, table.length), scale.equals("risk"), table.length);
        for (double error = -5; error <= 5; error += 0.1) {
            double curve = Logistic.logit(0.4) + error / Math.sqrt(BASELINE * 0.4 * 0.6);
            for (double intercept = -5; intercept <= 5; intercept += 0.1) {
                posterior.add(density(error) * density(intercept), curve, shift * intercept, 0);
            }
        }

        posterior.check(run("baseline: " + BASELINE + ", scale: " + scale, table));
    }

    private static Finding run(String settings, double[][] table) {
        return RUNS.run("{draws: 50000, covariates: [], " + settings + "}", new Budget(1e-6, (long) ROWS), table, 1);
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2);
    }

    private static final class Posterior {
        private final double[][] rows;
        private final boolean onRiskScale;

        /** By the index of the first changed row; the last entry is for no change. */
        private final double[] prior = new double[ROWS + 1];

        private final double[] mass = new double[ROWS + 1];

        Posterior(double[][] rows, boolean onRiskScale, int allRows) {
            this.rows = rows;
            this.onRiskScale = onRiskScale;
            Arrays.setAll(prior, start -> Math.pow(1 - 1.0 / allRows, start));
            prior[ROWS] = Arrays.stream(prior, 0, ROWS).sum();
        }

        void add(double weight, double curve, double intercept, double slope) {
            var before = new double[ROWS];
            var after = new double[ROWS];
            for (int i = 0; i < ROWS; i++) {
                double logit = Logistic.logit(rows[i][0]);
                double shift = intercept + slope * logit;
                before[i] = Logistic.expit(curve + logit);
                after[i] = Logistic.clip(onRiskScale ? before[i] + shift : Logistic.expit(curve + logit + shift));
            }
            for (int start = 0; start <= ROWS; start++) {
                double likelihood = weight * prior[start];
                for (int i = 0; i < ROWS; i++) {
                    double risk = i < start ? before[i] : after[i];
                    likelihood *= rows[i][3] == 1 ? risk : 1 - risk;
                }
                mass[start] += likelihood;
            }
        }

        void check(Finding finding) {
            double change = Arrays.stream(mass, 0, ROWS).sum();
            double probability = change / (change + mass[ROWS]);
            assertThat(probability).as("a case that moves the prior").isBetween(0.55, 0.99);
            assertThat(finding.figures().get("changeProbability")).isCloseTo(probability, within(0.005));
            List<Histogram.Bar> bars = finding.histograms().get(0).bars();
            assertThat(bars).hasSize(ROWS / 10);
            for (int i = 0; i < bars.size(); i++) {
                assertThat(bars.get(i).share())
                        .isCloseTo(Arrays.stream(mass, 10 * i, 10 * i + 10).sum() / change, within(0.005));
            }
        }
    }
}
