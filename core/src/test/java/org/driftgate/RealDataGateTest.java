package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.fixtures.RealData;
import org.driftgate.result.GateResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealDataGateTest {
    private static final String NFL =
            "data: {invalidRows: skip, columns: {time: date, probability: elo_prob1, outcome: result1}}";

    private static GateResult check(String file, String settings) {
        return Gate.parse(settings, "gate.yaml", Path.of(""))
                .withPredictions(RealData.file(file).toString())
                .check();
    }

    @Test
    void shouldPassTheHockeyForecasts() {
        GateResult result = check("hockey_2020_21.csv", "data: {columns: {probability: x, outcome: y}}");

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.calibration().delta()).isCloseTo(0.945385, within(1e-6));
        assertThat(result.calibration().gamma()).isCloseTo(1.401401, within(1e-6));
        assertThat(result.calibration().likelihoodRatio()).isCloseTo(4.2674, within(1e-4));
        assertThat(result.metrics().get("auc")).isCloseTo(0.647538, within(1e-6));
    }

    @Test
    void shouldFailRandomNumbers() {
        assertThat(check("hockey_2020_21.csv", "data: {columns: {probability: rand, outcome: y}}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void shouldFailTheForeclosureForecastsWithinSixtyRows() {
        GateResult result = check("foreclosure_2010.csv", "data: {columns: {probability: x, outcome: y}}");

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.rows().used()).isEqualTo(5000);
        assertThat(result.monitors().get(0).alarm().row()).isLessThanOrEqualTo(60);
    }

    @Test
    void shouldStopAtTheFirstTiedGameOrSkipThemAll() {
        assertThatThrownBy(() -> check("nfl_games.csv", NFL.replace("skip", "fail")))
                .hasMessageContainingAll("line 14", "invalidRows: skip");
        assertThat(check("nfl_games.csv", NFL).rows()).isEqualTo(new RowCounts(16_810, 16_494, 0, 316));
    }

    @Test
    void shouldCountCertainButWrongRainForecastsAgainstTheModel() {
        GateResult result = check("niamey_precip_2016.csv", "data: {columns: {probability: ENS, outcome: obs}}");

        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.metrics().get("logLoss")).isCloseTo(1.513757, within(1e-6));
    }

    @Test
    void shouldEndTheSameAfterOneRunPerSeason(@TempDir Path folder) {
        PredictionLog games = PredictionLog.read(RealData.file("nfl_games.csv"));
        Map<String, List<List<String>>> seasons = games.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get(1), TreeMap::new, Collectors.toList()));
        var job = new NightlyJob(folder, NFL);

        GateResult last = null;
        for (var season : seasons.entrySet()) {
            last = job.check(new PredictionLog(games.columns(), season.getValue()), season.getKey() + ".csv");
        }

        assertThat(seasons).hasSize(101);
        NightlyJob.assertSameFindings(last, job.checkWhole(games));
    }

    @Test
    void shouldKeepRepeatedForeclosureRowsWhenFedInPieces(@TempDir Path folder) {
        PredictionLog sales = PredictionLog.read(RealData.file("foreclosure_2010.csv"));
        var job = new NightlyJob(folder, NightlyJob.CUSUM + "data: {columns: {probability: x, outcome: y}}");

        GateResult last = null;
        for (int from = 0; from < sales.size(); from += 100) {
            last = job.check(sales.slice(from, from + 100));
        }

        NightlyJob.assertSameFindings(last, job.checkWhole(sales));
    }
}
