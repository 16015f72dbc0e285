package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.base.DriftgateException;
import org.driftgate.result.Chart;
import org.driftgate.result.ChartPoint;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultJsonTest {
    @Test
    void shouldReadBackWhatItWrote() {
        GateResult result = Samples.everything(50).build();

        assertThat(ResultJson.read(ResultJson.write(result))).isEqualTo(result);
    }

    @Test
    void shouldKeepAnyText() {
        GateResult result = Samples.withText(Samples.HOSTILE).build();

        assertThat(ResultJson.read(ResultJson.write(result))).isEqualTo(result);
    }

    @Test
    void shouldHaveTheDocumentedShape() {
        JsonObject json = JsonParser.parseString(
                        ResultJson.write(Samples.everything(10).build()))
                .getAsJsonObject();

        assertThat(json.get("formatVersion").getAsInt()).isEqualTo(1);
        assertThat(json.get("verdict").getAsString()).isEqualTo("FAIL");
        assertThat(json.get("rows")).hasToString("{\"read\":4100,\"used\":4000,\"pending\":84,\"skipped\":16}");
        JsonObject pit = json.getAsJsonArray("monitors").get(1).getAsJsonObject();
        assertThat(pit.get("segment").isJsonNull()).isTrue();
        assertThat(pit.get("changepoint")).hasToString("{\"row\":2400,\"time\":\"2024-04-10T00:00:00Z\"}");
        JsonObject accuracy = json.getAsJsonArray("monitors").get(0).getAsJsonObject();
        assertThat(accuracy.getAsJsonArray("charts")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("points")
                        .get(0))
                .hasToString("[400,\"2024-01-17T16:00:00Z\",0.91,null,null]");
    }

    /** The file is what the first release wrote. It never changes. */
    @Test
    void shouldRenderAResultOfFormatVersion1() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("result-version-1.json")) {
            GateResult result = ResultJson.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));

            assertThat(result).isEqualTo(Samples.everything(10).build());
            assertThat(ReportHtml.fragment(result))
                    .contains("churn version 7", "Odds higher (δ = 2)", "A feed was down.");
        }
    }

    @Test
    void shouldIgnoreFieldsOfLaterReleases() {
        GateResult result = Samples.passed().build();
        String later = ResultJson.write(result)
                .replace("\"verdict\"", "\"added\": [{}], \"verdict\"")
                .replace("]]", ",7]]");

        assertThat(ResultJson.read(later)).isEqualTo(result);
    }

    @Test
    void shouldRefuseANewerFormatWhateverItsShape() {
        assertThatThrownBy(() -> ResultJson.read("{\"verdict\": {\"new\": 1}, \"formatVersion\": 2}"))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContainingAll("formatVersion 2", "Upgrade");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "PASS"               | "FINE"               | $.verdict
            "status": "OK"       | "status": null       | $.monitors[0].status
            "reasons"            | "reasoms"            | $.reasons
            "notes": []          | "notes": [null]      | $.notes
            0.2117               | NaN                  | malformed
            0.2117               | 1e999                | Infinity
            2024-01-05T04:00:00Z | yesterday            | yesterday
            "formatVersion": 1   | "formatVersion": 0   | formatVersion
            """)
    void shouldNameWhatIsDamaged(String sound, String damaged, String named) {
        String json = ResultJson.write(Samples.passed().build()).replace(sound, damaged);

        assertThatThrownBy(() -> ResultJson.read(json))
                .isInstanceOf(DriftgateException.class)
                .hasMessageContainingAll("damaged", named);
    }

    @Test
    void shouldRefuseTextThatIsCutOffOrNoResult() {
        String json = ResultJson.write(Samples.everything(3).build()).strip();
        List<String> texts = new ArrayList<>(List.of("null", "[]", "<html>", "{\"formatVersion\": 1}", json + json));
        for (int length = 0; length < json.length(); length += 97) {
            texts.add(json.substring(0, length));
        }

        assertThat(texts)
                .allSatisfy(text -> assertThatThrownBy(() -> ResultJson.read(text))
                        .isInstanceOf(DriftgateException.class)
                        .hasMessageContaining("damaged"));
    }

    @Test
    void shouldNeverWriteNaN() {
        var inMetric = Samples.passed();
        inMetric.metrics.put("auc", Double.NaN);

        assertThatThrownBy(() -> ResultJson.write(inMetric.build())).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> reread(1, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void shouldRoundPointsWithoutFlatteningTheChart() {
        assertThat(reread(0, Math.PI)).containsExactly(0.0, 3.14159);
        assertThat(reread(1e9 + 0.25, 1e9 + 0.5)).containsExactly(1e9 + 0.25, 1e9 + 0.5);
    }

    @Test
    void shouldKeepEveryEntryButOnlyTheChartsThatTheReportDraws() {
        var sample = Samples.passed();
        for (int i = 0; i < 200; i++) {
            sample.segment("shop=" + i, i == 3 ? Status.ALARM : Status.OK, i / 1000.0, 2, 20);
        }

        GateResult stored = ResultJson.read(ResultJson.write(sample.build()));

        assertThat(stored.monitors()).hasSize(201);
        assertThat(stored.monitors())
                .filteredOn(monitor -> !monitor.charts().isEmpty())
                .extracting(MonitorResult::segment)
                .hasSize(5)
                .contains(null, "shop=3", "shop=199");
        assertThat(ReportHtml.fragment(stored)).isEqualTo(ReportHtml.fragment(sample.build()));
    }

    private static List<Double> reread(double first, double second) {
        var sample = new Samples();
        var points = List.of(new ChartPoint(1, null, first, null, null), new ChartPoint(2, null, second, null, null));
        sample.monitors.add(Samples.monitor(
                "value", null, Status.OK, false, List.of(new Chart("Value", "Mean", points, null, null))));
        return ResultJson.read(ResultJson.write(sample.build())).monitors().get(0).charts().get(0).points().stream()
                .map(ChartPoint::value)
                .toList();
    }
}
