package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.report.Documents.select;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.driftgate.report.chart.ControlChart;
import org.driftgate.report.chart.HistogramChart;
import org.driftgate.report.text.Markup;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Histogram;
import org.driftgate.result.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlChartTest {
    private static final String X_LABELS = "//g[@text-anchor='middle']/text";
    private static final String Y_LABELS = "//g[@text-anchor='end']/text";

    @Test
    void shouldUseDatesWhereManyRowsShareEachOfManyDays() {
        assertThat(select(draw(row -> day(row / 4), row -> 1), X_LABELS))
                .containsExactly("1 Jan", "15 Jan", "29 Jan", "12 Feb", "26 Feb", "11 Mar", "25 Mar", "8 Apr");
    }

    @Test
    void shouldKeepDatesWhenOutcomesAreALittleLate() {
        String svg = draw(row -> day(row - row % 3 * 2), row -> 1);

        assertThat(select(svg, X_LABELS)).contains("Jul 2024");
        assertThat(coordinates(svg, 0)).isSorted();
    }

    @Test
    void shouldUseRowsWhereDatesWouldMislead() {
        assertThat(select(draw(row -> null, row -> 1), "//div[@class='dg-axis-name']"))
                .containsExactly("Row");
        assertThat(select(draw(row -> day(row / 200), row -> 1), "//div[@class='dg-axis-name']"))
                .containsExactly("Row, 2024-01-01 to 2024-01-03");
        String late = draw(row -> day(row % 200), row -> 1);
        assertThat(select(late, "//div[@class='dg-axis-name']")).containsExactly("Row, in order of arrival");
        assertThat(coordinates(late, 0)).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 10, 1000, 60_000, 3_600_000, 86_400_000, 2_000_000_000L, 400_000_000_000L})
    void shouldLabelAnyPeriod(long millisPerRow) {
        assertThat(select(draw(row -> SampleCharts.START.plusMillis(row * millisPerRow), row -> 1), X_LABELS))
                .hasSizeBetween(2, 9)
                .doesNotHaveDuplicates()
                .allMatch(label -> label.length() <= 8);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "7, 0", "-3, 0.01", "0, 1e-12", "1e9, 0.001", "0, 1e20", "0.21, 1e-7", "-1e290, 1e288"})
    void shouldLabelAnyRangeWithinTheMargin(double first, double slope) {
        String svg = draw(
                new Chart("Value", "Mean", points(row -> null, row -> first + slope * row, null), null, null), null);

        assertThat(select(svg, Y_LABELS))
                .hasSizeBetween(2, 7)
                .doesNotHaveDuplicates()
                .allMatch(label -> label.length() <= 6);
        assertThat(coordinates(svg, 1)).allMatch(y -> y >= 0 && y <= 2000);
    }

    @Test
    void shouldSayWhenLabelsCountFromAnOffset() {
        String svg =
                draw(new Chart("Value", "Mean", points(row -> null, row -> 1e6 + row / 100.0, null), null, null), null);

        assertThat(select(svg, "//div[@class='dg-vertical-name']")).containsExactly("Mean, minus 1000000");
        assertThat(select(svg, Y_LABELS)).containsExactly("0", "1", "2", "3", "4");
    }

    @Test
    void shouldKeepTheLimitInViewWhenTheStatisticRunsAway() {
        String svg = draw(row -> null, row -> 5.0 * row);

        assertThat(svg).contains("compressed scale");
        assertThat(select(svg, Y_LABELS)).containsExactly("0", "10", "100", "1000");
    }

    @Test
    void shouldShowAPeakOfOnePointAndTellItsValue() {
        String svg = draw(row -> null, row -> row == 123 ? 9.5 : 1);

        assertThat(Collections.min(coordinates(svg, 1))).isLessThan(300);
        assertThat(select(svg, "//title")).contains("At row 123\nValue 9.5\nUpper limit 10");
    }

    @Test
    void shouldBreakALimitWhereThereIsNone() {
        List<ChartPoint> points = IntStream.rangeClosed(1, 9)
                .mapToObj(row -> new ChartPoint(row, null, 1, null, row % 4 == 0 ? null : 5.0))
                .toList();

        assertThat(select(
                                draw(new Chart("Gaps", "Sum", points, null, null), null),
                                "//g[@stroke-dasharray]/path[@vector-effect]/@d")
                        .get(0))
                .matches("(M[^M]+){3}");
    }

    @Test
    void shouldPlaceTheAlarmAndAChangeBeforeTheFirstPoint() {
        List<ChartPoint> points = List.of(
                new ChartPoint(151, null, 1, null, 5.0),
                new ChartPoint(176, null, 6, null, 5.0),
                new ChartPoint(201, null, 7, null, 5.0));

        String svg = draw(new Chart("Late start", "Sum", points, null, new Mark(176, null)), new Mark(101, null));

        assertThat(select(svg, "//text[.='change' or .='alarm']/@x")).containsExactly("0.0%", "75.0%");
    }

    @Test
    void shouldDrawASinglePoint() {
        String svg = draw(
                new Chart("One", "Sum", List.of(new ChartPoint(1, SampleCharts.START, 0, null, null)), null, null),
                null);

        assertThat(select(svg, "//circle")).hasSize(1);
    }

    @Test
    void shouldNotDrawALongStretchOfRowsAsLikelier() {
        var out = new Markup();
        HistogramChart.drawAll(
                out,
                List.of(new Histogram(
                        "When",
                        Histogram.Axis.ROW,
                        List.of(new Histogram.Bar(0, 300, 0.75), new Histogram.Bar(300, 400, 0.25)))));

        assertThat(select(out.toString(), "//rect[@fill]/@height")).containsExactly("113", "113");
    }

    private static Instant day(int day) {
        return SampleCharts.START.plus(Duration.ofDays(day));
    }

    private static List<ChartPoint> points(IntFunction<Instant> time, IntToDoubleFunction value, Double limit) {
        return IntStream.rangeClosed(1, 400)
                .mapToObj(row -> new ChartPoint(row, time.apply(row), value.applyAsDouble(row), null, limit))
                .toList();
    }

    private static String draw(IntFunction<Instant> time, IntToDoubleFunction value) {
        return draw(new Chart("Odds higher", "Sum", points(time, value, 10.0), null, null), null);
    }

    private static String draw(Chart chart, Mark change) {
        var out = new Markup();
        ControlChart.draw(out, chart, change);
        assertThat(out.toString()).doesNotContain("NaN", "Infinity");
        return out.toString();
    }

    /** The statistic's x (0) or y (1) coordinates, from its second point. */
    private static List<Integer> coordinates(String svg, int which) {
        String[] numbers = select(svg, "//g[not(@stroke-dasharray)]/path[@vector-effect]/@d")
                .get(0)
                .split(" ");
        return IntStream.range(2, numbers.length / 2)
                .mapToObj(i -> Integer.parseInt(numbers[2 * i + which]))
                .toList();
    }
}
