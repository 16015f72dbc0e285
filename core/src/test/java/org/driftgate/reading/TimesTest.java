package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest extends ReadingTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2018-09-13                                    | 2018-09-13T00:00:00Z     | true
            2018-09                                       | 2018-09-01T00:00:00Z     | true
            20180913                                      | 2018-09-13T00:00:00Z     | true
            13-Sep-2018                                   | 2018-09-13T00:00:00Z     | true
            2018-09-13 15:45                              | 2018-09-13T15:45:00Z     | true
            9/13/2018 12:05 AM                            | 2018-09-13T00:05:00Z     | true
            2018-09-13T15:45:30.123456789Z                | 2018-09-13T15:45:30.123Z | false
            2018-09-13 15:45:30+02                        | 2018-09-13T13:45:30Z     | false
            2018-09-13 15:45:30 -0330                     | 2018-09-13T19:15:30Z     | false
            2018-09-13T15:45:30+02:00[Europe/Paris]       | 2018-09-13T13:45:30Z     | false
            1536853530.25                                 | 2018-09-13T15:45:30.250Z | false
            1536853530123456                              | 2018-09-13T15:45:30.123Z | false
            """)
    void shouldReadTheUsualSpellingsAndSayWhereUtcIsAssumed(String written, String expected, boolean assumed) {
        Reading reading = read(table(written));

        assertThat(times(reading)).containsExactly(expected);
        assertThat(reading.notes().stream().anyMatch(note -> note.contains("taken as UTC")))
                .isEqualTo(assumed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2018-02-30",
                "2018-09-13T25:00",
                "2018-09-13 10:00 EST",
                "13/09/18",
                "15:45",
                "2018-",
                "13/13/2018"
            })
    void shouldTakeABadTimeAsAnInvalidRow(String written) {
        refusal(table(written)).hasMessageContainingAll("line 2", "column 'time'", written, "timeFormat");
    }

    @Test
    void shouldLetOneDateSettleTheOrderForTheWholeColumn() {
        assertThat(times(read(table("01/09/2018", "13/09/2018"))).get(0)).startsWith("2018-09-01");
        assertThat(times(read(table("01/09/2018", "09/13/2018"))).get(0)).startsWith("2018-01-09");
        refusal(table("13/09/2018", "09/14/2018")).hasMessageContainingAll("line 3", "day first", "line 2");

        write("parts/1.csv", table("01/09/2018"));
        write("parts/2.csv", table("13/09/2018"));
        assertThat(times(read(files(folder.resolve("parts")), "")).get(0)).startsWith("2018-09-01");
    }

    @Test
    void shouldAskForAFormatWhereNothingSettlesTheOrder() {
        String table = table("01/09/2018", "02/09/2018");

        refusal(table, "invalidRows: skip").hasMessageContainingAll("line 2", "'01/09/2018'", "timeFormat: day-first");
        assertThat(times(read(table, "timeFormat: month-first")).get(0)).startsWith("2018-01-09");
        assertThat(times(read(table, "timeFormat: dd/MM/yyyy")).get(0)).startsWith("2018-09-01");
    }

    @Test
    void shouldGiveAColumnOfNumbersOneUnit() {
        assertThat(times(read(table("86400000", "1536853530000"))).get(0)).isEqualTo("1970-01-02T00:00:00Z");
        assertThat(times(read(table("86400", "-1554768000"))))
                .containsExactly("1970-01-02T00:00:00Z", "1920-09-25T00:00:00Z");
    }

    @Test
    void shouldAskWhatSmallNumbersCount() {
        refusal(table("43356.5")).hasMessageContainingAll("'43356.5'", "excel", "epoch-seconds", "time: none");
        assertThat(times(read(table("43356.5"), "timeFormat: excel"))).containsExactly("2018-09-13T12:00:00Z");
        assertThat(times(read(table("3"), "timeFormat: epoch-seconds"))).containsExactly("1970-01-01T00:00:03Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/mm/yyyy", "YYYY-MM-dd", "yyyy-MM-dd hh:mm", "%d/%m/%Y", "iso"})
    void shouldRefuseAPatternThatLosesPartOfTheTime(String pattern) {
        refusal(table("2018-09-13"), "timeFormat: '" + pattern + "'")
                .hasMessageContainingAll("timeFormat", "MM for the month");
    }

    private static String table(String... times) {
        return Arrays.stream(times).map(time -> time + ",0.5\n").collect(Collectors.joining("", "time,p\n", ""));
    }
}
