package org.driftgate.monitor.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.driftgate.fixtures.RealData;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;

class CalibrationCusumRealDataTest {
    @Test
    void shouldPassTheHockeyForecasts() throws IOException {
        assertThat(Cusums.run("{}", read("hockey_2020_21.csv", "x", "y")).status())
                .isEqualTo(Status.OK);
    }

    @Test
    void shouldFindRandomNumbersTooExtreme() throws IOException {
        Finding finding = Cusums.run("{}", read("hockey_2020_21.csv", "rand", "y"));

        assertThat(finding.status()).isEqualTo(Status.ALARM);
        assertThat(finding.summary()).contains("predictions too extreme");
    }

    @Test
    void shouldFailTheForeclosureForecastsWithinSixtyRows() throws IOException {
        Finding finding = Cusums.run("{}", read("foreclosure_2010.csv", "x", "y"));

        assertThat(finding.alarm().row()).isLessThanOrEqualTo(60);
        assertThat(finding.summary()).contains("odds higher than predicted");
    }

    @Test
    void shouldFirstPassElevenAtTheNflsGame391() throws IOException {
        Observations games = read("nfl_games.csv", "elo_prob1", "result1");
        String settings = "{alternatives: {delta: 2}}";

        assertThat(games).hasSize(16_494);
        assertThat(Cusums.run(settings, games.subList(0, 390)).charts().get(0).points())
                .allMatch(point -> point.value() <= 11);
        assertThat(Cusums.statistic(Cusums.run(settings, games.subList(0, 391))))
                .isGreaterThan(11);
    }

    @Test
    void shouldCountWrongCertaintiesAgainstTheRainEnsemble() throws IOException {
        Finding finding = Cusums.run("{}", read("niamey_precip_2016.csv", "ENS", "obs"));

        assertThat(finding.status()).isEqualTo(Status.ALARM);
        assertThat(finding.warnings()).singleElement().asString().contains("wrong on 6 rows");
        assertThat(Cusums.run("{}", read("niamey_precip_2016.csv", "EMOS", "obs"))
                        .status())
                .isEqualTo(Status.OK);
    }

    /** The rows whose outcome is 0 or 1. */
    private static Observations read(String file, String probability, String outcome) throws IOException {
        List<List<String>> lines = Files.readAllLines(RealData.file(file)).stream()
                .map(line -> List.of(line.replace("\"", "").split(",")))
                .toList();
        List<String> header = lines.get(0);
        var rows = new Observations(Layout.of(Role.PROBABILITY, Role.OUTCOME));
        for (List<String> cells : lines.subList(1, lines.size())) {
            double y = Double.parseDouble(cells.get(header.indexOf(outcome)));
            if (y == 0 || y == 1) {
                rows.append(Double.parseDouble(cells.get(header.indexOf(probability))), y);
            }
        }
        return rows;
    }
}
