package org.driftgate.monitor.pit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.driftgate.fixtures.Rate;
import org.driftgate.fixtures.RealData;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;

class PitRealDataTest {
    private static final int MEMBERS = 11;

    /** The five weeks without spectators are too short and too mild to stand out from four years. */
    @Test
    void shouldStayQuietOnSoccerForecasts() throws IOException {
        var rows = new Observations(Layout.of(Role.OUTCOME).with(Role.PROBABILITIES, List.of("home", "draw", "away")));
        for (double[] it : lastColumns("soccer_matches.csv", 6)) {
            rows.append(it[0], it[2], it[4], it[3] + 2 * it[5]);
        }

        Finding finding = PitMonitorTest.run("{}", rows, 1);

        assertThat(finding.status()).isEqualTo(Status.OK);
        assertThat(finding.histograms().get(0).bars()).allMatch(bar -> Math.abs(bar.share() - 0.1) < 0.01);
    }

    /** The three-day totals overlap, so a wet spell looks like a change. Seeds differ in how ties fall. */
    @Test
    void shouldAlarmOnInnsbruckRainOnlyWhileTheRowsOverlap() throws IOException {
        List<double[]> days = lastColumns("innsbruck_rain_ensemble.csv", MEMBERS + 1);

        Rate daily = Rate.of(20, seed -> onEveryNthDay(days, 1, seed).status() == Status.ALARM);
        Rate thinned = Rate.of(150, seed -> onEveryNthDay(days, 3, seed).status() == Status.ALARM);

        assertThat(daily).isEqualTo(new Rate(20, 20));
        assertThat(thinned.value()).as("%s", thinned).isLessThanOrEqualTo(thinned.ceiling(0.05));
    }

    private static Finding onEveryNthDay(List<double[]> days, int step, int seed) {
        var rows = new Observations(Layout.of(Role.OUTCOME).with(Role.MEMBERS, Collections.nCopies(MEMBERS, "member")));
        for (int day = seed % step; day < days.size(); day += step) {
            double[] values = Arrays.copyOfRange(days.get(day), 1, MEMBERS + 2);
            values[MEMBERS] = days.get(day)[0];
            rows.append(values);
        }
        return PitMonitorTest.run("{}", rows, seed);
    }

    private static List<double[]> lastColumns(String file, int count) throws IOException {
        return Files.readAllLines(RealData.file(file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> Arrays.stream(cells, cells.length - count, cells.length)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
