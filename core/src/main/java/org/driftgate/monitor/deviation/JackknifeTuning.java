package org.driftgate.monitor.deviation;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.base.Draws;

/** The jackknife rules' bandwidth and long-run variance, from the baseline alone. */
final class JackknifeTuning {
    private static final int FOLDS = 10;
    private static final int LAGS = 4;

    /** Up to a baseline of 200 every whole bandwidth is tried; beyond it, about this many. */
    private static final int CANDIDATES = 50;

    private JackknifeTuning() {}

    /** The bandwidth between n/4 and n/2 whose local linear fit is best in cross-validation with random folds. */
    static int bandwidth(double[] baseline, long seed) {
        int n = baseline.length;
        int padding = n / 2;
        var padded = new double[n + 2 * padding];
        Arrays.setAll(padded, j -> baseline[Math.min(Math.max(j - padding, 0), n - 1)]);
        int[] folds = randomFolds(n, seed);
        var presence = new double[FOLDS][padded.length];
        Stream.of(presence).forEach(fold -> Arrays.fill(fold, 1));
        for (int i = 0; i < n; i++) {
            presence[folds[i]][padding + i] = 0;
        }
        int best = n / 2;
        double leastError = Double.POSITIVE_INFINITY;
        for (int bandwidth = (n + 3) / 4; bandwidth <= n / 2; bandwidth += Math.max(1, n / 4 / CANDIDATES)) {
            var smoother = new LocalLinear(bandwidth);
            double error = 0;
            for (int i = 0; i < n; i++) {
                double miss = baseline[i] - smoother.fit(padded, presence[folds[i]], padding + i);
                error += miss * miss;
            }
            if (error < leastError) {
                leastError = error;
                best = bandwidth;
            }
        }
        return best;
    }

    private static int[] randomFolds(int n, long seed) {
        var folds = new int[n];
        for (int i = 0; i < n; i++) {
            int other = (int) (Draws.uniform(seed, i) * (i + 1));
            folds[i] = folds[other];
            folds[other] = i % FOLDS;
        }
        return folds;
    }

    /** The cube root of n, scaled down where the residuals show little autocovariance. */
    static int blockLength(double[] baseline, int bandwidth) {
        int n = baseline.length;
        double[] fitted = LocalLinear.jackknife(baseline, bandwidth);
        var residuals = new double[n];
        Arrays.setAll(residuals, i -> baseline[i] - fitted[i]);
        double mean = Arrays.stream(residuals).average().orElseThrow();
        var covariances = new double[LAGS + 1];
        Arrays.setAll(
                covariances,
                lag -> Math.abs(IntStream.range(lag, n)
                        .mapToDouble(i -> (residuals[i] - mean) * (residuals[i - lag] - mean))
                        .sum()));
        double all = Arrays.stream(covariances).sum();
        return all == 0 ? 1 : Math.max(1, (int) (StrictMath.cbrt(n) * Math.sqrt(1 - covariances[0] / all)));
    }

    /** Wu and Zhao's (2007) estimate, from the differences between the sums of neighbouring blocks. */
    static double longRunVariance(double[] baseline, int block) {
        return IntStream.rangeClosed(0, baseline.length - 2 * block)
                .mapToDouble(start -> IntStream.range(start, start + block)
                        .mapToDouble(i -> baseline[i] - baseline[i + block])
                        .sum())
                .map(difference -> difference * difference / (2 * block))
                .average()
                .orElseThrow();
    }
}
