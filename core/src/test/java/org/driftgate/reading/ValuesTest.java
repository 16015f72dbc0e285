package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driftgate.observation.Observation;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest extends ReadingTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaN", "1.01", "-0.1", "inf", "Infinity", "1e999", "1f", "0x1p-1", "#DIV/0!", "1e", ".", "%"
            })
    void shouldTakeABadProbabilityAsAnInvalidRow(String value) {
        String table = "p,y\n0.5,1\n" + value + ",0\n";

        refusal(table).hasMessageContainingAll("data.csv, line 3, column 'p'", value, "invalidRows: skip");
        assertThat(invalidRows(read(table, "invalidRows: skip"))).containsExactly(1);
    }

    @Test
    void shouldKeepWhatCanBeReadOfSkippedRowsAndCountThemByCause() {
        Reading reading = read("""
                id,time,p,y
                a,never,0.1,1
                b,2024-01-02,0.2,0
                ,2024-01-03,0.3,1
                d,soon,0.4,1
                e,2024-01-05,0.5
                """, "invalidRows: skip");

        assertThat(invalidRows(reading)).containsExactly(0, 2, 3, 4);
        assertThat(values(reading, Role.PROBABILITY)).startsWith(0.1, 0.2, 0.3, 0.4);
        assertThat(times(reading)).extracting(it -> it.substring(8, 10)).containsExactly("02", "02", "03", "03", "03");
        assertThat(reading.predictions().idKey(2)).isZero();
        assertThat(reading.notes())
                .contains(
                        "Skipped 2 rows where the value in column 'time' is not a time"
                                + " (data.csv, line 2: 'never'; data.csv, line 5: 'soon').",
                        "Skipped 1 row where the value in column 'id' is missing (data.csv, line 4).",
                        "Skipped 1 row where the row has fewer fields than the header's 4 (data.csv, line 6).");
    }

    @Test
    void shouldRecogniseLogitsAndPercentagesEvenWhenSkipping() {
        String logits = table(i -> (i - 20) / 5.0);
        String percentages = table(i -> i * 2.5);

        refusal(logits, "invalidRows: skip").hasMessageContainingAll("line 2", "logits", "probabilityScale: logit");
        refusal(percentages, "invalidRows: skip").hasMessageContainingAll("percentages", "probabilityScale: percent");
        refusal("p,y\n73,1\n20,0\n").hasMessageContainingAll("percentages", "invalidRows: skip");
        assertThat(values(read(logits, "probabilityScale: logit"), Role.PROBABILITY)[25])
                .isCloseTo(0.7310586, within(1e-7));
        assertThat(values(read(percentages, "probabilityScale: percent"), Role.PROBABILITY))
                .startsWith(0, 0.025, 0.05);
        refusal(table(i -> i == 7 ? 1.2 : 0.5)).hasMessageNotContaining("looks like");
    }

    @Test
    void shouldLeaveCertainProbabilitiesUnclipped() {
        assertThat(values(read("p,y\n0,1\n1,0\n-0.0,0\n"), Role.PROBABILITY)).containsExactly(0, 1, 0);
    }

    @Test
    void shouldAcceptClassProbabilitiesThatMissOneByRounding() {
        Observation row =
                read("prob_0,prob_1,prob_2,y\n0.33,0.33,0.33,2\n").predictions().get(0);

        assertThat(row.probabilityOf(1)).isCloseTo(1 / 3.0, within(1e-15));
        refusal("prob_0,prob_1,prob_2,y\n0.33,0.33,0.3,2\n").hasMessageContainingAll("line 2", "sum to 0.96");
    }

    @Test
    void shouldTurnClassLogitsIntoProbabilities() {
        Observation row = read("{\"p\": [1000, 1000, 0], \"y\": 2}", "probabilityScale: logit")
                .predictions()
                .get(0);

        assertThat(List.of(row.probabilityOf(0), row.probabilityOf(1), row.probabilityOf(2)))
                .containsExactly(0.5, 0.5, 0.0);
    }

    @Test
    void shouldAskWhereAMarkCouldGroupThousands() {
        refusal("value;n\n1,234;1\n").hasMessageContainingAll("line 2", "'1,234'", "decimalMark");
        refusal("value;n\n0,5;1\n1.234;2\n").hasMessageContainingAll("line 3", "'1.234'", "decimalMark");

        assertThat(values(read("value;n\n1,234;1\n0,5;2\n1.234,5;3\n"), Role.VALUE))
                .containsExactly(1.234, 0.5, 1234.5);
        assertThat(values(read("value;n\n1,234;1\n1.234;2\n", "decimalMark: comma"), Role.VALUE))
                .containsExactly(1.234, 1234);
        assertThat(values(read("value,n\n\"1,234,567\",1\n1.234,2\n"), Role.VALUE))
                .containsExactly(1_234_567, 1.234);
        assertThat(values(read("{\"value\": 1.234}", "decimalMark: comma"), Role.VALUE))
                .containsExactly(1.234);
    }

    @Test
    void shouldGiveEachSegmentOneSpelling() {
        Reading reading = read("p,s\n.5,Zu\u0308rich\n.5, Zürich \n.5,2.0\n.5,True\n.5,NA\n.5,\n.5,1.10\n", "", "s");

        assertThat(segments(reading)).containsExactly("Zürich", "Zürich", "2", "true", "NA", "(missing)", "1.10");
    }

    private static String table(IntToDoubleFunction probability) {
        return IntStream.range(0, 40)
                .mapToObj(i -> probability.applyAsDouble(i) + "," + i % 2)
                .collect(Collectors.joining("\n", "p,y\n", "\n"));
    }
}
