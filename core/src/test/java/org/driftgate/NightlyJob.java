package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;

/** A gate that is checked again and again on one state, as a scheduled job would. */
final class NightlyJob {
    /** One cheap monitor, for tests that are about rows rather than statistics. */
    static final String CUSUM = "monitors: [{type: calibration-cusum, alternatives: [{delta: 2, gamma: 1}]}]\n";

    private final Path folder;
    private String settings;
    private CheckOptions options;

    NightlyJob(Path folder, String settings) {
        this.folder = folder;
        this.settings = settings;
        this.options = CheckOptions.defaults().withState(folder.resolve("state"));
    }

    void edit(String newSettings) {
        settings = newSettings;
    }

    void setTime(Instant now) {
        options = options.withClock(Clock.fixed(now, ZoneOffset.UTC));
    }

    Gate gate(PredictionLog log, String file) {
        log.write(folder.resolve(file));
        return Gate.parse(settings, "gate.yaml", folder).withPredictions(file);
    }

    CheckOptions options() {
        return options;
    }

    GateResult check(PredictionLog log) {
        return check(log, "predictions.csv");
    }

    GateResult check(PredictionLog log, String file) {
        return gate(log, file).check(options);
    }

    GateResult check(PredictionLog predictions, PredictionLog outcomes) {
        outcomes.write(folder.resolve("outcomes.csv"));
        return gate(predictions, "predictions.csv").withOutcomes("outcomes.csv").check(options);
    }

    /** The same gate on all rows at once, without state. */
    GateResult checkWhole(PredictionLog log) {
        return gate(log, "whole.csv").check(options.withState(null));
    }

    GateState state() {
        return GateState.of(folder.resolve("state"), "gate");
    }

    Path stateFile() {
        return folder.resolve("state/gate/chart.state");
    }

    /** Equal in all but where the rows came from. */
    static void assertSameFindings(GateResult actual, GateResult expected) {
        assertThat(findings(actual)).isEqualTo(findings(expected));
    }

    private static List<Object> findings(GateResult it) {
        return Arrays.asList(
                it.verdict(),
                it.rows(),
                it.reasons(),
                it.metrics(),
                it.calibration(),
                it.reliability(),
                it.segments(),
                it.requirements(),
                it.recalibration(),
                it.monitors());
    }
}
