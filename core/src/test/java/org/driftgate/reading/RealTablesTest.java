package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.driftgate.fixtures.RealData;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTablesTest extends ReadingTestBase {
    @Test
    void shouldNameTheLineOfTheFirstTie() {
        List<SourceFile> games = files(RealData.file("nfl_games.csv"));

        assertThatThrownBy(() -> read(games, ""))
                .hasMessageContainingAll("nfl_games.csv, line 14, column 'result1': '0.5'", "invalidRows: skip");
        Reading reading = read(games, "invalidRows: skip");
        assertThat(reading.predictions()).hasSize(16_810);
        assertThat(invalidRows(reading)).hasSize(316);
        assertThat(reading.columns())
                .isEqualTo(Map.of("time", "date", "probability", "elo_prob1", "outcome", "result1"));
    }

    @ParameterizedTest
    @CsvSource({"hockey_2020_21.csv, 0.234555", "foreclosure_2010.csv, 0.304176"})
    void shouldTakeXAsTheForecastOfY(String name, double brier) {
        Observations rows = read(files(RealData.file(name)), "").predictions();

        assertThat(mean(rows, row -> Math.pow(row.probability() - row.outcome(), 2)))
                .isCloseTo(brier, within(1e-6));
    }

    @Test
    void shouldReadThreeWayForecastsWithOneHotOutcomes() {
        List<SourceFile> matches = files(RealData.file("soccer_matches.csv"));

        Observations rows = read(matches, """
                columns: {probabilities: {home: prob1, draw: probtie, away: prob2},
                  outcome: {home: prob1_outcome, draw: probtie_outcome, away: prob2_outcome}}
                """).predictions();

        assertThat(mean(rows, row -> -Math.log(row.probabilityOf((int) row.outcome()))))
                .isCloseTo(1.002960, within(1e-6));
        assertThatThrownBy(() -> read(matches, "")).hasMessageContainingAll("'prob1'", "data.columns.probabilities");
    }

    @Test
    void shouldReadAnEnsemble() {
        Observations rows = read(
                        files(RealData.file("innsbruck_rain_ensemble.csv")),
                        "columns: {members: rainfc.*, outcome: rain}")
                .predictions();

        assertThat(rows.layout().width(Role.MEMBERS)).isEqualTo(11);
        assertThat(mean(rows, row -> row.prediction() - row.outcome())).isCloseTo(6.516357, within(1e-6));
    }

    @Test
    void shouldOfferEachForecasterOfNiamey() {
        assertThat(ColumnSurvey.of(files(RealData.file("niamey_precip_2016.csv")))
                        .candidates())
                .containsEntry("probability", List.of("Logistic", "EMOS", "ENS", "EPC"))
                .containsEntry("outcome", List.of("obs"));
    }

    private static double mean(Observations rows, ToDoubleFunction<Observation> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }
}
