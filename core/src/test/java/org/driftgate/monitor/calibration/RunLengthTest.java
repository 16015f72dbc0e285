package org.driftgate.monitor.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.driftgate.base.Workers;
import org.driftgate.fixtures.CalibrationStream;
import org.driftgate.limit.Allowance;
import org.driftgate.limit.CusumLimits;
import org.driftgate.limit.Increments;
import org.driftgate.limit.LimitEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A quick version of the first rows of Tables 1 and 2 of Franck et al. (2025). */
class RunLengthTest {
    private static final int ROWS = 4000;
    private static final int PREDICTION_DRAWS = 10;
    private static final int RUNS_PER_DRAW = 1000;

    /** The standard error is about 2.5 in control, and 1 out of control. */
    @ParameterizedTest
    @CsvSource({"2, 1, 36.8", "1, 2, 43.1"})
    void shouldHaveThePapersAverageRunLengths(double delta, double gamma, double publishedDelay) {
        ChartDesign design = ChartDesign.of(delta, gamma);

        assertThat(averageRunLength(design, 1, 1)).isBetween(195.0, 245.0);
        // The paper's figure rests on one draw of the predictions, whose standard deviation is about a tenth.
        assertThat(averageRunLength(design, delta, gamma)).isCloseTo(publishedDelay, within(publishedDelay / 5));
    }

    private static double averageRunLength(ChartDesign design, double delta, double gamma) {
        var engine = new LimitEngine(new Workers(1));
        double rows = 0;
        for (int draw = 0; draw < PREDICTION_DRAWS; draw++) {
            double[] predictions = CalibrationStream.uniform(draw, ROWS, 0, 1);
            double[] truth = Arrays.stream(predictions)
                    .map(p -> CalibrationStream.llo(p, delta, gamma))
                    .toArray();
            CusumLimits exact = engine.exact(design.cellForRate(), Allowance.perTimePoint(0.005));
            Increments increments = design.increments(predictions, CalibrationStream.closingEvery(1, ROWS), exact);
            double[] limits = exact.advance(increments);
            var random = new SplittableRandom(draw).split();
            for (int run = 0; run < RUNS_PER_DRAW; run++) {
                double statistic = 0;
                int row = 0;
                do {
                    statistic = Math.max(0, statistic + increments.observed(row, random.nextDouble() < truth[row]));
                } while (statistic <= limits[row++]);
                rows += row;
            }
        }
        return rows / (PREDICTION_DRAWS * RUNS_PER_DRAW);
    }
}
