package org.driftgate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.driftgate.result.GateResult;
import org.driftgate.result.Status;
import org.junit.jupiter.api.Test;

class ConsoleSummaryTest {
    @Test
    void shouldGiveALineToEachMonitorAndFoldQuietSegments() {
        List<String> lines = ConsoleSummary.lines(Samples.everything(10).build());

        assertThat(lines)
                .containsSubsequence(
                        "Model: churn version 7, against churn version 6",
                        "Columns: outcome = y_true, probability = y_pred_proba",
                        "Rows: 4,100 read, 4,000 used, 84 pending, 16 skipped",
                        "  OK           accuracy: Nothing was found.",
                        "Segments: 1 alarmed, 2 without an alarm, 1 too small to judge",
                        "  UNDECIDED    accuracy at least 0.7: The estimate is 0.71. It needs about 2,500 more rows.",
                        "Warning: Neighbouring errors are correlated.",
                        "MLflow: Version 7 was not promoted: the verdict is FAIL.",
                        "Verdict: FAIL. 1 requirement was missed, and 2 monitors alarmed on all rows and in region=EU.",
                        "  - auc at least 0.8 was missed.");
        assertThat(lines)
                .anyMatch(line -> line.startsWith("  ALARM        calibration-cusum [region=EU]: "))
                .anyMatch(line -> line.startsWith("  WARN         pit: "))
                .noneMatch(line -> line.contains("region=US"));
    }

    @Test
    void shouldNotRepeatAFindingAmongTheReasons() {
        var sample = Samples.everything(10);
        sample.reasons = List.of("pit alarmed at row 3,200. The odds are higher than predicted.");

        assertThat(ConsoleSummary.lines(sample.build())).contains("  - pit alarmed at row 3,200.");
    }

    @Test
    void shouldStayShortWhenManySegmentsAlarm() {
        var sample = Samples.passed();
        for (int i = 0; i < 200; i++) {
            sample.segment("shop=" + i, Status.ALARM, 0.2, 1, 10);
        }

        assertThat(ConsoleSummary.lines(sample.build()))
                .hasSizeLessThan(40)
                .contains("  ... and 180 more in result.json");
    }

    @Test
    void shouldSpellOutOnlyWhatTheConsoleCannotShow() {
        GateResult result = Samples.withText("δ ≥ 2 in Zürich").build();

        assertThat(ConsoleSummary.lines(result))
                .contains("Note: delta >= 2 in Z\\u00fcrich")
                .allMatch(line -> line.matches("[ -~]+"));
        assertThat(ConsoleSummary.lines(result, StandardCharsets.ISO_8859_1)).contains("Note: delta >= 2 in Zürich");
        assertThat(ConsoleSummary.lines(result, StandardCharsets.UTF_8)).contains("Note: δ ≥ 2 in Zürich");
    }

    @Test
    void shouldNotLetANameForgeALineOrDriveTheTerminal() {
        List<String> lines =
                ConsoleSummary.lines(Samples.withText(Samples.HOSTILE).build(), StandardCharsets.UTF_8);

        assertThat(lines).noneMatch(line -> line.chars().anyMatch(c -> Character.isISOControl(c) || c == 0x202e));
        assertThat(lines)
                .filteredOn(line -> line.startsWith("Verdict: "))
                .singleElement()
                .asString()
                .startsWith("Verdict: FAIL");
    }
}
