package org.driftgate.monitor.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observation;
import org.driftgate.result.Status;
import org.driftgate.summary.SampleRows;
import org.junit.jupiter.api.Test;

class CalibrationCusumRealDataTest {
    @Test
    void shouldPassTheHockeyForecasts() {
        assertThat(Cusums.run("{}", SampleRows.hockey("x")).status()).isEqualTo(Status.OK);
    }

    @Test
    void shouldFindRandomNumbersTooExtreme() {
        Finding finding = Cusums.run("{}", SampleRows.hockey("rand"));

        assertThat(finding.status()).isEqualTo(Status.ALARM);
        assertThat(finding.summary()).contains("predictions too extreme");
    }

    @Test
    void shouldFailTheForeclosureForecastsWithinSixtyRows() {
        Finding finding = Cusums.run("{}", SampleRows.binary("foreclosure_2010.csv", "x", "y"));

        assertThat(finding.alarm().row()).isLessThanOrEqualTo(60);
        assertThat(finding.summary()).contains("odds higher than predicted");
    }

    @Test
    void shouldFirstPassElevenAtTheNflsGame391() {
        List<Observation> games = SampleRows.nfl();
        String settings = "{alternatives: {delta: 2}}";

        assertThat(games).hasSize(16_494);
        assertThat(Cusums.run(settings, games.subList(0, 390)).charts().get(0).points())
                .allMatch(point -> point.value() <= 11);
        assertThat(Cusums.statistic(Cusums.run(settings, games.subList(0, 391))))
                .isGreaterThan(11);
    }

    @Test
    void shouldCountWrongCertaintiesAgainstTheRainEnsemble() {
        Finding finding = Cusums.run("{}", SampleRows.binary("niamey_precip_2016.csv", "ENS", "obs"));

        assertThat(finding.status()).isEqualTo(Status.ALARM);
        assertThat(finding.warnings()).singleElement().asString().contains("wrong on 6 rows");
        assertThat(Cusums.run("{}", SampleRows.binary("niamey_precip_2016.csv", "EMOS", "obs"))
                        .status())
                .isEqualTo(Status.OK);
    }
}
