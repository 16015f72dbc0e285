package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.driftgate.report.Documents.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.Mark;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Recalibration;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;

class ReportHtmlTest {
    private final String everything = ReportHtml.fragment(Samples.everything(40).build());

    @Test
    void shouldPutAlarmsFirstAndFoldTheOtherCharts() {
        assertThat(select(everything, "//section[h3='Monitors']/article/h4"))
                .containsExactly("ALARM calibration-cusum", "WARN pit", "OK accuracy");
        assertThat(select(everything, "//section[h3='Monitors']/details/article/h4"))
                .containsExactly("ALARM calibration-cusum [region=EU]");
        assertThat(select(everything, "//section[h3='Monitors']/article[1]/figure/figcaption"))
                .containsExactly("Odds higher (δ = 2)");
        assertThat(select(everything, "//section[h3='Monitors']/article[1]/details/figure/figcaption"))
                .containsExactly("Odds lower (δ = 0.5)");
    }

    @Test
    void shouldListSegmentsWorstFirstAndTheTooSmallApart() {
        assertThat(select(everything, "//section[h3='Segments']/div//tr[1]/td[1]"))
                .containsExactly("region=EU", "region=Asia", "region=US");
        assertThat(select(everything, "//details[summary='1 segment too small to judge']//td"))
                .contains("region=Antarctica", "INCONCLUSIVE", "Needs about 96 more rows.");
    }

    @Test
    void shouldShowEveryKindOfFigure() {
        assertThat(select(everything, "//figcaption"))
                .contains(
                        "auc: 0.71",
                        "PITs before the change",
                        "When the change began",
                        "Reliability diagram",
                        "Before recalibration",
                        "After recalibration");
        assertThat(everything)
                .contains(
                        "tolerated: at least 0.88",
                        "required: 0.5 to 2",
                        "0.2301 before, 0.2077 after: better by 0.0224");
    }

    @Test
    void shouldSayWhoAcknowledgedWhenAndWhy() {
        assertThat(select(everything, "//section[h3='Acknowledged alarms']/dl").get(0))
                .contains("2024-01-05 09:30 UTC", "release-bot", "A feed was down.", "Cleared pit");
    }

    @Test
    void shouldLinkToMlflowAndExplainAFirstModel() {
        assertThat(select(everything, "//a[.='churn version 7']/@href"))
                .containsExactly("https://mlflow.example.com/#/models/churn/versions/7");
        assertThat(answer(everything, "First model")).contains("no champion");
        assertThat(answer(everything, "Promotion")).contains("was not promoted");
    }

    @Test
    void shouldLeaveOutWhatAResultDoesNotHave() {
        String html = ReportHtml.fragment(Samples.passed().build());

        assertThat(select(html, "//h3")).containsExactly("What was checked", "Monitors", "How the data were read");
        assertThat(html).doesNotContain("Since when", "First model", "null");
    }

    @Test
    void shouldPromiseNoMoreThanTheMonitorsDo() {
        var sample = Samples.passed();
        assertThat(answer(ReportHtml.fragment(sample.build()), "False alarms")).contains("at most 5%, however long");

        sample.monitors.add(new MonitorResult(
                "own", "pit", null, Status.OK, "Quiet.", false, 0.2, 10_000L, "", 1, null, null, null, Map.of(),
                List.of(), List.of(), List.of()));
        assertThat(answer(ReportHtml.fragment(sample.build()), "False alarms"))
                .contains("at most 20% per 10,000 rows", "budget of their own");
    }

    @Test
    void shouldSayHowMuchIsMissing() {
        var sample = new Samples();
        sample.verdict = Verdict.INCONCLUSIVE;
        sample.reasons = List.of("pit needs about 96 more rows.");
        sample.monitors.add(Samples.monitor("pit", null, Status.INCONCLUSIVE, false, List.of()));

        assertThat(ReportHtml.headline(sample.build()))
                .isEqualTo("There is not enough evidence to decide; it takes about 96 more rows.");

        sample.reasons = List.of("The feed has been silent for 3 days.");
        assertThat(ReportHtml.headline(sample.build())).isEqualTo("There is not enough evidence to decide.");
    }

    @Test
    void shouldShowAnAlarmInASegmentWhenAllRowsAreQuiet() {
        var sample = Samples.passed();
        sample.verdict = Verdict.FAIL;
        sample.segment("region=EU", Status.ALARM, 0.2, 1, 40);

        String html = ReportHtml.fragment(sample.build());

        assertThat(select(html, "//section/article/h4")).startsWith("ALARM calibration-cusum [region=EU]");
        assertThat(answer(html, "Since when")).contains("row 2,400 (2024-04-10)", "counted within region=EU");
        assertThat(ReportHtml.headline(sample.build())).isEqualTo("1 monitor alarmed in region=EU.");
    }

    @Test
    void shouldGiveTheRangeOfEstimatesThatDisagree() {
        var sample = Samples.everything(40);
        sample.monitors.add(new MonitorResult(
                "late",
                "pit",
                null,
                Status.ALARM,
                "Changed.",
                false,
                0.001,
                null,
                "",
                4000,
                null,
                SampleCharts.at(3900),
                SampleCharts.at(3840),
                Map.of(),
                List.of(),
                List.of(),
                List.of()));

        assertThat(answer(ReportHtml.fragment(sample.build()), "Since when"))
                .contains("from row 2,400 (2024-04-10) to row 3,840 (2024-06-09)");
    }

    @Test
    void shouldNotRecommendAMapThatDidNotHelp() {
        var sample = Samples.everything(10);
        Recalibration good = sample.recalibration;
        sample.recalibration = new Recalibration(
                good.fit(),
                good.from(),
                good.rows(),
                new Recalibration.Holdout(500, 0.21, 0.22, 0.6, 0.61, List.of(), List.of()));

        String html = ReportHtml.fragment(sample.build());

        assertThat(answer(everything, "What to do")).contains("data.recalibration");
        assertThat(answer(html, "What to do")).contains("did not improve").doesNotContain("data.recalibration");
        assertThat(html).contains("No gain.", "worse by 0.01");
    }

    @Test
    void shouldSayWhenAnAlarmedChartHasComeBack() {
        var sample = new Samples();
        var points = List.of(new ChartPoint(1, null, 6, null, 5.0), new ChartPoint(2, null, 1, null, 5.0));
        sample.monitors.add(Samples.monitor(
                "cusum",
                null,
                Status.ALARM,
                false,
                List.of(new Chart("Spike", "Sum", points, null, new Mark(1, null)))));

        assertThat(ReportHtml.fragment(sample.build())).contains("back inside its limit");
        assertThat(everything).doesNotContain("back inside its limit");
    }

    @Test
    void shouldExplainAQuietMetricOutsideItsBand() {
        var sample = new Samples();
        var narrow =
                new Chart("Accuracy", "Mean", SampleCharts.banded(40).points(), new Chart.Band(0.9, 0.895, null), null);
        sample.monitors.add(Samples.monitor("accuracy", null, Status.OK, false, List.of(narrow)));

        assertThat(ReportHtml.fragment(sample.build())).contains("leaves the band");
        assertThat(everything).doesNotContain("leaves the band");
    }

    @Test
    void shouldLinkOnlyToPlacesThatExist() {
        assertThat(select(everything, "//a/@href[starts-with(., '#')]"))
                .hasSizeGreaterThan(4)
                .allMatch(link -> select(everything, "//*[@id='" + link.substring(1) + "']")
                                .size()
                        == 1);
    }

    @Test
    void shouldShareAPageWithAnotherGate() {
        var other = Samples.everything(10);
        other.name = Samples.HOSTILE;

        assertThat(select("<div>" + everything + ReportHtml.fragment(other.build()) + "</div>", "//@id"))
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("dg-[a-z0-9-]+"));
        assertThat(select(everything, "//script | //style | //@style | //h1")).isEmpty();
    }

    @Test
    void shouldStyleNothingOutsideItsOwnClass() {
        String rules = ReportHtml.stylesheet().replaceAll("(?s)/\\*.*?\\*/|@[^{]*\\{", "");

        assertThat(Pattern.compile("([^{}]+)\\{")
                        .matcher(rules)
                        .results()
                        .flatMap(rule -> Stream.of(rule.group(1).split(","))))
                .isNotEmpty()
                .allMatch(selector -> selector.strip().startsWith(".driftgate"));
    }

    @Test
    void shouldLinkTheNewestBuildsOfATrend() {
        List<TrendPoint> builds = new ArrayList<>();
        for (int i = 1; i <= 40; i++) {
            builds.add(new TrendPoint("#" + i, i + "/driftgate/", Verdict.PASS, Map.of("auc", 0.7, "brier", 0.2)));
        }
        builds.add(new TrendPoint("<b>", "javascript:alert(1)", Verdict.FAIL, Map.of()));

        String trend = TrendChart.svg(builds);

        assertThat(select(trend, "//a/@href"))
                .hasSize(24)
                .startsWith("17/driftgate/")
                .endsWith("40/driftgate/");
        assertThat(select(trend, "//title")).endsWith("#40: PASS\nBrier score 0.2000", "<b>: FAIL\nBrier score –");
        assertThat(select(TrendChart.svg(builds.subList(40, 41)), "//figcaption"))
                .containsExactly("Verdict by build");
        assertThat(TrendChart.svg(List.of())).isEmpty();
    }

    private static String answer(String html, String question) {
        return select(html, "//dt[.='" + question + "']/following-sibling::dd[1]")
                .get(0);
    }
}
