package org.driftgate.monitor.deviation;

import java.util.SplittableRandom;

/** The default rule's largest statistic in one epoch of pure noise, with no tolerance. */
record WindowSimulation(WindowPlan plan, int sides, long from, long to) implements SimulatedMaxima.Experiment {
    /** The paper's three noises, as ARMA(1, 1) coefficients: independent, moving average, autoregressive. */
    private static final double[] CARRIED_SHOCK = {0, 0.5, 0};

    private static final double[] CARRIED_VALUE = {0, 0, 0.25};

    @Override
    public long work() {
        return to;
    }

    @Override
    public int noises() {
        return CARRIED_SHOCK.length;
    }

    @Override
    public double maximum(int noise, SplittableRandom random) {
        var scan = new WindowScan(plan, 0);
        var largest = new Largest(scan.series());
        double shock = random.nextGaussian();
        double value = shock;
        for (long point = 1; point <= to; point++) {
            double carried = CARRIED_SHOCK[noise] * shock + CARRIED_VALUE[noise] * value;
            shock = random.nextGaussian();
            value = carried + shock;
            scan.add(value, largest);
        }
        return Math.sqrt(largest.square);
    }

    private final class Largest implements WindowScan.Viewer {
        private final Series series;

        /** Starting at two standard errors saves much work, and can only raise a limit. */
        private double square = 4;

        Largest(Series series) {
            this.series = series;
        }

        @Override
        public void compare(int window, Stretch latest, Stretch longest, Stretch early) {
            if (series.count() > from) {
                consider(latest, longest);
                if (early.points() != longest.points()) {
                    consider(latest, early);
                }
            }
        }

        private void consider(Stretch latest, Stretch reference) {
            double rise = latest.mean() - reference.mean();
            double signedSquare = rise * (sides == 2 ? rise : Math.abs(rise));
            // Two cheap upper bounds rule out most looks.
            double shortRun = series.shortRunVariance();
            if (signedSquare * latest.points() > square * shortRun
                    && squared(rise, latest, reference, shortRun) > square) {
                square = Math.max(square, squared(rise, latest, reference, series.longRunVariance()));
            }
        }

        private double squared(double rise, Stretch latest, Stretch reference, double variance) {
            return rise * rise / (latest.squaredError(variance) + reference.squaredError(variance));
        }
    }
}
