package org.driftgate.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void shouldKeepPeaksTheAlarmAndTheNewestPointWhenThinning() {
        var trace = new Trace();
        for (int row = 1; row <= 1_000_000; row++) {
            trace.add(row, row, row == 123_457 ? 9 : row == 765_431 ? -9 : Math.sin(row), Double.NaN, 5);
            if (row >= 500_003) {
                trace.markAlarm();
            }
        }

        Chart chart = trace.chart("title", "statistic", null);

        assertThat(chart.points())
                .hasSizeBetween(200, 402)
                .extracting(ChartPoint::row)
                .isSorted()
                .contains(123_457L, 765_431L, 500_003L, 1_000_000L);
        assertThat(chart.alarm().row()).isEqualTo(500_003);
        assertThat(chart.points()).allMatch(point -> point.lower() == null && point.upper() == 5);
    }
}
