package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.driftgate.fixtures.RealData;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealStreamsTest {
    @ParameterizedTest
    @ValueSource(strings = {"metric: accuracy", "metric: brier, per: day", "metric: log-loss, per: week, baseline: 52"})
    void shouldStayQuietOnSoccerForecastsButNotWhenTheyAreSwapped(String settings) throws IOException {
        Trial trial = Trial.of("{tolerance: 0.02, " + settings + "}");

        assertThat(trial.run(soccer(Integer.MAX_VALUE)).status()).isEqualTo(Status.OK);
        assertThat(trial.run(soccer(12_000)).changepoint().row()).isBetween(11_500L, 12_500L);
    }

    /** Home, draw and away; after so many matches the home and away probabilities trade places. */
    private static Observations soccer(int soundRows) throws IOException {
        var rows = new Observations(Layout.of(Role.OUTCOME)
                .with(Role.PROBABILITIES, List.of("home", "draw", "away"))
                .withTimes());
        List<String> lines = Files.readAllLines(RealData.file("soccer_matches.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            ToDoubleFunction<String> cell = name -> Double.parseDouble(cells[header.indexOf(name)]);
            boolean sound = rows.size() < soundRows;
            double[] values = {
                cell.applyAsDouble(sound ? "prob1" : "prob2"),
                cell.applyAsDouble("probtie"),
                cell.applyAsDouble(sound ? "prob2" : "prob1"),
                cell.applyAsDouble("probtie_outcome") + 2 * cell.applyAsDouble("prob2_outcome")
            };
            long day = LocalDate.parse(cells[header.indexOf("date")]).toEpochDay();
            rows.append(Duration.ofDays(day).toMillis(), 0, values, new int[0]);
        }
        return rows;
    }
}
