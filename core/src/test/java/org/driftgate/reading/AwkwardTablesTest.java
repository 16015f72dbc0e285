package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driftgate.Gate;
import org.driftgate.report.ConsoleSummary;
import org.driftgate.report.Reports;
import org.driftgate.result.GateResult;
import org.driftgate.result.RowCounts;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables that are valid but awkward, taken through a whole gate of default monitors. */
class AwkwardTablesTest extends ReadingTestBase {
    /** One more than a round number, so that any batch of rows ends with a batch of one. */
    private static final int ROWS = 601;

    static Stream<Arguments> degenerateTables() {
        return Stream.of(
                table("only 0s", "p,y", i -> (1 + i % 9) / 100.0 + ",0"),
                table("only 1s", "p,y", i -> (1 + i % 9) / 10.0 + ",1"),
                table("a constant probability", "p,y", i -> "0.5," + i % 2),
                table("both constant", "p,y", i -> "0.3,0"),
                table("certain and right", "p,y", i -> i % 2 + "," + i % 2),
                table("certain and wrong", "p,y", i -> "1,0"),
                table("no outcome yet", "p,y", i -> "0.3,"),
                table("no outcome column", "p", i -> "0.3"),
                table(
                        "one time for all but the last",
                        "date,p,y",
                        i -> "2024-01-0" + (i < ROWS - 1 ? 1 : 2) + ",0.5," + i % 2),
                table("all treated", "p,y,treated", i -> "0.5," + i % 2 + ",1"),
                table("one class of three", "prob_0,prob_1,prob_2,y", i -> "0.5,0.5,0,2"),
                table("a perfect regression", "y_pred,y_true", i -> "3,3"),
                table("a tiny spread", "y_pred,y_std,y_true", i -> "3,1e-300," + i),
                table("huge errors", "y_pred,y_true", i -> "1e19," + (i % 7) + "e18"),
                table("members without spread", "member_1,member_2,y", i -> "0,0,0"),
                table("a constant PIT", "pit", i -> "1"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("degenerateTables")
    void shouldAccountForEveryRowWithoutNaN(String name, String header, List<String> rows) {
        for (int size : List.of(1, ROWS)) {
            GateResult result = check(header, rows.subList(0, size));

            RowCounts counts = result.rows();
            assertThat(counts.read()).isEqualTo(size).isEqualTo(counts.used() + counts.pending());
            assertThat(ConsoleSummary.lines(result))
                    .noneMatch(line -> line.contains("NaN") || line.contains("Infinity"));
            Reports.render(result)
                    .forEach((file, bytes) -> assertThat(new String(bytes, StandardCharsets.UTF_8))
                            .as(file)
                            .doesNotContain("NaN", "Infinity"));
            assertThat(size > 1 || result.verdict() != Verdict.PASS)
                    .as("one row is no evidence")
                    .isTrue();
        }
    }

    @Test
    void shouldJudgeNewestFirstAndShuffledRowsLikeOrderedOnes() {
        var random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            double probability = 0.1 + 0.5 * random.nextDouble();
            boolean happened = random.nextDouble() < probability + (i < ROWS / 2 ? 0 : 0.3);
            rows.add(1_700_000_000 + 60 * i + "," + probability + "," + happened);
        }
        GateResult ordered = check("time,p,y", rows);
        Collections.reverse(rows);
        GateResult newestFirst = check("time,p,y", rows);
        Collections.shuffle(rows, random);
        GateResult shuffled = check("time,p,y", rows);

        assertThat(ordered.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(List.of(newestFirst, shuffled))
                .allSatisfy(result ->
                        assertThat(result.monitors()).usingRecursiveComparison().isEqualTo(ordered.monitors()));
    }

    private GateResult check(String header, List<String> rows) {
        write("data.csv", header + "\n" + String.join("\n", rows));
        // A plain regression has no default monitor, since a tolerance needs its units.
        String monitors = header.equals("y_pred,y_true")
                ? "monitors: [{type: relevant-deviation, metric: squared-error, tolerance: 1}]"
                : "";
        return Gate.parse("data: {predictions: data.csv}\n" + monitors, "gate.yaml", folder)
                .check();
    }

    private static Arguments table(String name, String header, IntFunction<String> row) {
        return Arguments.of(name, header, IntStream.range(0, ROWS).mapToObj(row).toList());
    }
}
