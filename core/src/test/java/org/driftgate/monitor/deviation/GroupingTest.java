package org.driftgate.monitor.deviation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.driftgate.limit.Budget;
import org.driftgate.monitor.Finding;
import org.driftgate.settings.SettingsDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
    private final List<Point> points = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "hour, 2024-03-04T10:00:00Z, 2024-03-04T11:00:00Z",
        "day, 2024-03-04T00:00:00Z, 2024-03-05T00:00:00Z",
        "week, 2024-03-04T00:00:00Z, 2024-03-11T00:00:00Z",
        "week, 1920-09-27T00:00:00Z, 1920-10-04T00:00:00Z"
    })
    void shouldHoldAPeriodUntilALaterOneBegins(String per, Instant start, Instant next) {
        PointMaker maker = maker(per);
        maker.add(1, start.toEpochMilli());
        maker.add(0, next.toEpochMilli() - 1);
        assertThat(points).isEmpty();

        maker.add(7, next.toEpochMilli());

        assertThat(points).containsExactly(new Point(1, 0.5, 1, start.toEpochMilli(), 2, next.toEpochMilli() - 1));
    }

    @Test
    void shouldCountALateRowInTheOpenPeriodAndSkipEmptyOnes() {
        PointMaker maker = maker("day");
        for (int day : new int[] {1, 5, 2, 5, 6}) {
            maker.add(day, Duration.ofDays(day).toMillis());
        }

        assertThat(points).extracting(Point::value).containsExactly(1.0, 4.0);
        assertThat(points).extracting(Point::lastRow).containsExactly(1L, 4L);
    }

    @Test
    void shouldEstimateMissingRowsFromThePeriodsSoFar() {
        PointMaker maker = maker("day");
        IntStream.range(0, 35)
                .forEach(row -> maker.add(1, Duration.ofDays(row / 10).toMillis()));

        assertThat(maker.rowsUntil(50)).isEqualTo(501 - 35);
    }

    @Test
    void shouldMarkRowsRatherThanPoints() {
        Finding finding = Trial.of("{tolerance: 0.05, per: 10}").run(Trial.step(2005, 1000, -0.2, 1));

        assertThat(finding.changepoint().row()).isEqualTo(1001);
        assertThat(finding.alarm().row()).isBetween(1010L, 1100L).matches(row -> row % 10 == 0);
    }

    @Test
    void shouldTurnAHorizonOfRowsIntoPointsAtTheRecentRate() {
        var epochs = new Epochs(new Budget(0.05, 2000L), 40);

        epochs.advance(new Point(50, 0, 0, 0, 500, 0));
        assertThat(List.of(epochs.from(), epochs.to())).containsExactly(40L, 200L);

        epochs.advance(new Point(201, 0, 0, 0, 500 + 151 * 20, 0));
        assertThat(List.of(epochs.from(), epochs.to())).containsExactly(200L, 300L);
        assertThat(epochs.falseAlarm()).isEqualTo(0.05);
    }

    private PointMaker maker(String per) {
        return new PointMaker(Grouping.KIND.parse(SettingsDocument.parse(per, "per")), points::add);
    }
}
