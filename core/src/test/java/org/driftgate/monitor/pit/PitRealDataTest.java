package org.driftgate.monitor.pit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.fixtures.Rate;
import org.driftgate.monitor.Finding;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.result.Status;
import org.driftgate.summary.SampleRows;
import org.junit.jupiter.api.Test;

class PitRealDataTest {
    /** The five weeks without spectators are too short and too mild to stand out from four years. */
    @Test
    void shouldStayQuietOnSoccerForecasts() {
        Finding finding = PitMonitorTest.run("{}", SampleRows.soccer("prob1", "probtie", "prob2"), 1);

        assertThat(finding.status()).isEqualTo(Status.OK);
        assertThat(finding.histograms().get(0).bars()).allMatch(bar -> Math.abs(bar.share() - 0.1) < 0.01);
    }

    /** The three-day totals overlap, so a wet spell looks like a change. Seeds differ in how ties fall. */
    @Test
    void shouldAlarmOnInnsbruckRainOnlyWhileTheRowsOverlap() {
        Observations days = SampleRows.innsbruck();

        Rate daily = Rate.of(20, seed -> onEveryNthDay(days, 1, seed).status() == Status.ALARM);
        Rate thinned = Rate.of(150, seed -> onEveryNthDay(days, 3, seed).status() == Status.ALARM);

        assertThat(daily).isEqualTo(new Rate(20, 20));
        assertThat(thinned.value()).as("%s", thinned).isLessThanOrEqualTo(thinned.ceiling(0.05));
    }

    private static Finding onEveryNthDay(Observations days, int step, int seed) {
        List<Observation> rows = IntStream.iterate(seed % step, day -> day < days.size(), day -> day + step)
                .mapToObj(days::get)
                .toList();
        return PitMonitorTest.run("{}", rows, seed);
    }
}
