package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomesTest extends ReadingTestBase {
    private static final String THREE_CLASSES = "columns: {probabilities: {'007': a, '7': b, NA: c}}";

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "nan", "NA", "N/A", "#N/A", "<NA>", "null", "NULL", "\\N"})
    void shouldTakeAMissingOutcomeAsPending(String missing) {
        Reading reading = read("p,y\n0.5," + missing + "\n");

        assertThat(values(reading, Role.OUTCOME)[0]).isNaN();
        assertThat(invalidRows(reading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"yes,no", "churn,stay", "-1,1", "2,1"})
    void shouldAskWhichLabelIsPositiveEvenWhenSkipping(String first, String second) {
        String table = "p,y\n0.5," + first + "\n0.5," + second + "\n";

        refusal(table, "invalidRows: skip")
                .hasMessageContainingAll("line 2", "column 'y'", "'" + first + "', '" + second + "'", "positive:");
        assertThat(values(read(table, "positive: " + first), Role.OUTCOME)).containsExactly(1, 0);
    }

    @Test
    void shouldNotCountAThirdLabelAsNegativeUnasked() {
        String table = "p,y\n0.5,Home\n0.5,away\n0.5,draw\n0.5,hmoe\n";

        refusal(table, "positive: home").hasMessageContainingAll("line 4", "'draw'", "'hmoe'", "data.negative");
        Reading reading = read(table, "positive: home, negative: [away, draw], invalidRows: skip");
        assertThat(values(reading, Role.OUTCOME)).startsWith(1, 0, 0);
        assertThat(invalidRows(reading)).containsExactly(3);
    }

    @Test
    void shouldWarnWhenThePositiveLabelNeverComes() {
        assertThat(read("p,y\n0.5,churn\n", "positive: chrun").warnings())
                .singleElement()
                .asString()
                .contains("'chrun'");
    }

    @Test
    void shouldTakeAStrayWordAmongDigitsAsAnInvalidRow() {
        assertThat(invalidRows(read("p,y\n0.5,tie\n0.5,1\n", "invalidRows: skip")))
                .containsExactly(0);
    }

    @Test
    void shouldNotTakeATieForTheOtherLabel() {
        assertThat(invalidRows(read("p,y\n0.5,0.5\n0.5,0\n0.5,1\n0.5,9\n", "positive: 1, invalidRows: skip")))
                .containsExactly(0, 3);
    }

    @Test
    void shouldKeepTheOutcomeRoleOnADayWhenNoRecordHasOne() {
        Reading reading = read("{\"p\": 0.5}", "columns: {outcome: churned}");

        assertThat(values(reading, Role.OUTCOME)[0]).isNaN();
        assertThat(reading.warnings()).singleElement().asString().contains("'churned'", "pending");
        refusal("p\n0.5\n", "columns: {outcome: churned}").hasMessageContaining("no such column");
    }

    @ParameterizedTest
    @CsvSource({
        "7.0,7",
        "-7.00,-7",
        "0.0,0",
        "1e+05,100000",
        "007,007",
        "007.0,007.0",
        "1.10,1.10",
        "12e345,12e345",
        "v1.0,v1.0"
    })
    void shouldKeepIdsAsTextApartFromTheSpellingOfWholeNumbers(String written, String id) {
        assertThat(read("id,p\n" + written + ",0.5\n").predictions().idKey(0)).isEqualTo(Observations.keyOf(id));
    }

    @Test
    void shouldKeepClassNamesAsText() {
        Reading reading = read("a,b,c,y\n0.2,0.3,0.5,007\n0.2,0.3,0.5,7.0\n0.2,0.3,0.5,NA\n", THREE_CLASSES);

        assertThat(values(reading, Role.OUTCOME)).containsExactly(0, 1, 2);
        refusal("a,b,c,y\n0.2,0.3,0.5,07\n", THREE_CLASSES).hasMessageContainingAll("'07'", "'007', '7', 'NA'");
    }

    @Test
    void shouldReadOneHotOutcomes() {
        Reading reading = read(
                "a,b,is_a,is_b\n0.5,0.5,0,1\n0.5,0.5,,\n0.5,0.5,1,1\n0.5,0.5,0,0\n",
                "invalidRows: skip, columns: {probabilities: {x: a, y: b}, outcome: {y: is_b, x: is_a}}");

        assertThat(values(reading, Role.OUTCOME)[0]).isEqualTo(1);
        assertThat(values(reading, Role.OUTCOME)[1]).isNaN();
        assertThat(invalidRows(reading)).containsExactly(2, 3);
    }

    @Test
    void shouldDecodeHardLabelsLikeOutcomes() {
        Reading reading = read("prediction,label\nspam,ham\nham,spam\n", "positive: spam");

        assertThat(values(reading, Role.PREDICTION)).containsExactly(1, 0);
        assertThat(values(reading, Role.OUTCOME)).containsExactly(0, 1);
    }

    @Test
    void shouldGiveOutcomeFilesTheSameIdsAndLabels() {
        List<SourceFile> predictions =
                write("p.csv", "customer_id,p\n7.0,0.1\n007,0.2\n9007199254740993,0.3\nNA,0.4\n");
        List<SourceFile> outcomes = write("o.jsonl", """
                {"Customer ID": 7, "churned": "yes"}
                {"Customer ID": "007", "churned": "no"}
                {"Customer ID": 9007199254740993}
                {"Customer ID": "NA", "churned": "no"}
                """);
        ObservationReader reader = reader("positive: yes");

        Reading reading = reader.read(predictions, outcomes);

        List<Long> keys = Stream.of("7", "007", "9007199254740993", "NA")
                .map(Observations::keyOf)
                .toList();
        assertThat(IntStream.range(0, 4).mapToObj(reading.predictions()::idKey)).isEqualTo(keys);
        assertThat(IntStream.range(0, 4).mapToObj(reading.outcomes()::idKey)).isEqualTo(keys);
        assertThat(values(reading.outcomes(), Role.OUTCOME, 0)).startsWith(1, 0);
        assertThat(values(reading, Role.OUTCOME)[0]).isNaN();
        assertThat(reading.columns()).containsEntry("outcome", "churned");
        assertThat(reader.findIds(outcomes, Set.of(keys.get(1), keys.get(3), 5L)))
                .isEqualTo(Map.of(keys.get(1), "007", keys.get(3), "NA"));
    }

    @Test
    void shouldNotGuessTheIdOfOutcomeFiles() {
        List<SourceFile> predictions = write("p.csv", "request_id,p\n1,0.1\n");
        List<SourceFile> outcomes = write("o.csv", "id,request,label\n9,1,1\n");

        assertThatThrownBy(() -> reader("").read(predictions, outcomes)).hasMessageContainingAll("o.csv", "outcomeId");
        assertThat(reader("columns: {outcomeId: request}")
                        .read(predictions, outcomes)
                        .outcomes()
                        .idKey(0))
                .isEqualTo(Observations.keyOf("1"));
        assertThatThrownBy(() -> reader("").read(write("bare.csv", "p\n0.1\n"), outcomes))
                .hasMessageContainingAll("bare.csv", "data.columns.id");
    }
}
