package org.driftgate.benchmarks.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.driftgate.base.Words;
import org.driftgate.fixtures.OddsShift;
import org.driftgate.fixtures.Rate;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.recalibration.Recalibrator;
import org.driftgate.result.Calibration;
import org.driftgate.result.Interval;
import org.driftgate.result.Mark;
import org.driftgate.result.Recalibration;

/** How near a proposed δ comes to the truth when a CUSUM has picked the rows, with and without shrinking. */
public final class RecalibrationTables {
    private static final int STREAMS = 1000;

    private RecalibrationTables() {}

    public static void main(String[] args) {
        MarkdownTable table = MarkdownTable.start(
                "Proposals after an alarm",
                "True δ",
                "Rows after the alarm",
                "Plain fit: median δ",
                "RMSE of ln δ",
                "Interval covers",
                "Proposal: median δ",
                "RMSE of ln δ",
                "Interval covers");
        for (double delta : new double[] {1.5, 2, 4}) {
            for (int later : new int[] {0, 1000}) {
                List<Object> cells = new ArrayList<>(List.of(Words.number(delta), Words.count(later)));
                cells.addAll(measure(delta, later, Recalibrator::proposeForChosenRows));
                cells.addAll(measure(delta, later, Recalibrator::propose));
                table.row(cells.toArray());
            }
        }
    }

    private static List<Object> measure(
            double delta, int later, BiFunction<List<Observation>, Mark, Optional<Recalibration>> method) {
        List<Calibration> fits = IntStream.range(0, STREAMS)
                .mapToObj(seed -> OddsShift.sinceEstimatedChange(seed, delta, later))
                .flatMap(rows ->
                        method
                                .apply(Observations.binary(rows.predictions(), rows.outcomes()), new Mark(1, null))
                                .stream())
                .map(Recalibration::fit)
                .sorted(Comparator.comparingDouble(Calibration::delta))
                .toList();
        double squaredErrors = fits.stream()
                .mapToDouble(fit -> Math.pow(Math.log(fit.delta() / delta), 2))
                .sum();
        return List.of(
                MarkdownTable.fixed(fits.get(fits.size() / 2).delta(), 2),
                MarkdownTable.fixed(Math.sqrt(squaredErrors / fits.size()), 2),
                Rate.of(fits.size(), i -> covers(fits.get(i).deltaInterval(), delta)));
    }

    private static boolean covers(Interval interval, double value) {
        return (interval.low() == null || interval.low() <= value)
                && (interval.high() == null || value <= interval.high());
    }
}
