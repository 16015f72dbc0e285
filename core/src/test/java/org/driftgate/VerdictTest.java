package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.fixtures.Rate;
import org.driftgate.report.ReportHtml;
import org.driftgate.report.Reports;
import org.driftgate.result.GateResult;
import org.driftgate.result.MonitorResult;
import org.driftgate.result.Status;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictTest {
    private static final PredictionLog STABLE = PredictionLog.stable(1, 1500);
    private static final PredictionLog DRIFTING = PredictionLog.drifting(1, 1500, 700, 4);

    @TempDir
    Path folder;

    private GateResult check(String settings, PredictionLog log) {
        return new NightlyJob(folder, settings).checkWhole(log);
    }

    @Test
    void shouldPassAStableStreamAndFailADriftingOne() {
        GateResult failed = check("{}", DRIFTING);

        assertThat(check("{}", STABLE).verdict()).isEqualTo(Verdict.PASS);
        assertThat(failed.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(failed.monitors().get(0).changepoint().row()).isCloseTo(701, within(100L));
        assertThat(failed.recalibration().fit().deltaInterval().low()).isGreaterThan(2);
    }

    @Test
    void shouldCatchModerateMiscalibrationByDefault() {
        Rate caught = Rate.of(20, seed -> {
            Path file = PredictionLog.drifting(seed, 8000, 0, seed % 2 == 0 ? 1.3 : 1 / 1.3)
                    .write(folder.resolve(seed + ".csv"));
            return Gate.load(file).check().verdict() == Verdict.FAIL;
        });

        assertThat(caught.value()).as("caught %s", caught).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void shouldHoldItsBudgetWithEveryMonitorAndTenSegments() {
        Rate alarms = Rate.of(100, seed -> {
            Path file = PredictionLog.stable(seed, 3000).inRegions(10, seed).write(folder.resolve(seed + ".csv"));
            String settings = PredictionLog.EVERY_MONITOR + "segments: [region]\nhorizon: 3000\nseed: " + seed;
            return Gate.parse(settings, "gate", folder)
                            .withPredictions(file.toString())
                            .check()
                            .verdict()
                    == Verdict.FAIL;
        });

        assertThat(alarms.value()).as("false alarms %s", alarms).isLessThanOrEqualTo(alarms.ceiling(0.05));
    }

    @Test
    void shouldOnlyWarnWhereAskedToButNeverHideMissingEvidence() {
        String warning = "monitors: [{type: calibration-cusum, onAlarm: warn}]\n";

        assertThat(check(warning, DRIFTING).verdict()).isEqualTo(Verdict.WARN);
        assertThat(check(warning + "requirements: [{metric: accuracy, atLeast: 0.99}]", DRIFTING)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(check(
                                warning + "requirements: [{metric: auc, atLeast: "
                                        + check("{}", DRIFTING).metrics().get("auc") + "}]",
                                DRIFTING)
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void shouldSayHowManyRowsAreMissing() {
        GateResult result = check("{}", STABLE.slice(0, 10));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reasons()).singleElement().asString().contains("40 more rows");
        assertThat(ReportHtml.headline(result)).contains("about 40 more rows");
    }

    @Test
    void shouldNeverPassWithoutUsableRows() {
        PredictionLog few = STABLE.slice(0, 100);

        assertThat(check("{}", few.slice(0, 0)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(check("{}", few.with("outcome", row -> "")).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(check("data: {invalidRows: skip}", few.with("probability", row -> ""))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThatThrownBy(() -> check("monitors: []", few)).hasMessageContaining("has nothing to check");
    }

    @Test
    void shouldWriteOnlyFiniteNumbersForDegenerateData() {
        String everyType = PredictionLog.EVERY_MONITOR + "requirements: [{metric: auc, atLeast: 0.6}]";
        PredictionLog log = STABLE.slice(0, 601);

        for (PredictionLog odd : List.of(
                log.with("outcome", row -> "0"),
                log.with("probability", row -> "0.3"),
                log.with("probability", row -> log.cell(row, "outcome")),
                log.slice(0, 1))) {
            GateResult result = check(everyType, odd);

            assertThat(result.rows().used()).isEqualTo(odd.size());
            assertThat(Reports.render(result).values())
                    .allSatisfy(bytes -> assertThat(new String(bytes, StandardCharsets.UTF_8))
                            .doesNotContain("NaN", "Infinity"));
        }
    }

    @Test
    void shouldReportASmallSegmentWithoutBlockingTheRest() {
        GateResult result = check("segments: [region]", STABLE.with("region", 3, "Antarctica"));

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.monitors())
                .filteredOn(it -> "region=Antarctica".equals(it.segment()))
                .isNotEmpty()
                .allMatch(it -> it.status() == Status.INCONCLUSIVE);
        assertThat(result.monitors()).anyMatch(it -> it.summary().startsWith("This segment is too small"));
    }

    @Test
    void shouldListTheSegmentThatDriftedFirst() {
        PredictionLog europeDrifts = STABLE.with(
                "outcome", row -> (STABLE.cell(row, "region").equals("EU") ? DRIFTING : STABLE).cell(row, "outcome"));

        assertThat(check("segments: [region]", europeDrifts).segments())
                .extracting("segment", "status")
                .containsExactly(tuple("region=EU", Status.ALARM), tuple("region=US", Status.OK));
    }

    @Test
    void shouldKeepAllSharesWithinTheBudget() {
        PredictionLog log = STABLE.slice(0, 300).with("region", row -> "r" + row % 60);
        GateResult result = check(
                "segments: [region]\nfalseAlarm: 0.04\nmonitors: [{type: pit}, {type: pit}, {type: pit, name: own, falseAlarm: 0.01}]",
                log);

        Map<Boolean, List<MonitorResult>> byOwnBudget = result.monitors().stream()
                .collect(Collectors.partitioningBy(it -> it.name().equals("own")));
        assertThat(byOwnBudget.get(true)).hasSize(61).allMatch(it -> it.falseAlarm() == 0.01);
        assertThat(byOwnBudget.get(false).stream()
                        .mapToDouble(MonitorResult::falseAlarm)
                        .sum())
                .isBetween(0.035, 0.04);
        assertThat(byOwnBudget.get(false)).extracting(MonitorResult::name).containsOnly("pit", "pit-2");
    }

    @Test
    void shouldPromiseNothingForTheGateBesideARatePerTimePoint() {
        GateResult result =
                check("monitors: [{type: pit}, {type: calibration-cusum, ratePerTimePoint: 0.005}]", STABLE);

        assertThat(result.monitors()).extracting(MonitorResult::falseAlarm).containsExactly(0.025, 1.0);
        assertThat(new String(Reports.render(result).get("report.html"), StandardCharsets.UTF_8))
                .contains("Nothing is promised");
    }

    @Test
    void shouldTakeRowsInTimeOrder() {
        PredictionLog log = DRIFTING.with(
                "timestamp", row -> PredictionLog.START.plusSeconds(row).toString());
        List<List<String>> shuffled = new ArrayList<>(log.rows());
        Collections.shuffle(shuffled, new Random(1));

        NightlyJob.assertSameFindings(
                check("segments: [region]", new PredictionLog(log.columns(), shuffled)),
                check("segments: [region]", log));
    }

    @Test
    void shouldNotDependOnTheNumberOfThreads() {
        Gate gate = new NightlyJob(folder, "segments: [region]").gate(DRIFTING, "a.csv");

        assertThat(gate.check(CheckOptions.defaults().withThreads(5)))
                .isEqualTo(gate.check(CheckOptions.defaults().withThreads(1)));
    }

    @Test
    void shouldWarnOfAChampionTableThatIsACopy() {
        String settings = "data: {champion: champion.csv}\nrequirements: [{metric: brier, championMargin: 0.005}]";
        STABLE.write(folder.resolve("champion.csv"));

        assertThat(check(settings, STABLE).warnings()).anyMatch(it -> it.contains("predicts exactly what"));
        assertThat(check(settings, STABLE.with("probability", 9, "0.5")).warnings())
                .isEmpty();
    }

    @Test
    void shouldCompareWithAChampionOnAllRowsOfAllBuilds() {
        var job = new NightlyJob(
                folder,
                "monitors: []\ndata: {champion: champion.csv}\nrequirements: [{metric: brier, championMargin: 0.005}]");
        PredictionLog champion = STABLE.with("probability", row -> "0.4");
        champion.slice(0, 20).write(folder.resolve("champion.csv"));
        assertThat(job.check(STABLE.slice(0, 20)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);

        champion.slice(20, 1400).write(folder.resolve("champion.csv"));
        GateResult result = job.check(STABLE.slice(20, 1500));

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.requirements().get(0).rows()).isEqualTo(1400);
        assertThat(result.warnings()).anyMatch(it -> it.contains("no prediction for 100 rows"));
        champion.withOutcomeFlipped(7).write(folder.resolve("champion.csv"));
        assertThatThrownBy(() -> job.checkWhole(STABLE)).hasMessageContaining("different outcomes for the same id");
    }
}
