package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.result.GateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GateFileTest {
    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        "name: a\nfalseAlarms: 0.1",
                        "line 2: 'falseAlarms' is an unknown key. Did you mean 'falseAlarm'?"),
                Arguments.of(
                        "data:\n  columns:\n    probabilty: p",
                        "line 3: 'data.columns.probabilty' is an unknown key. Did you mean 'probability'?"),
                Arguments.of(
                        "monitors:\n  - type: pit\n  - type: cusum-calibration",
                        "line 3: 'monitors[2].type' is 'cusum-calibration', which is unknown."),
                Arguments.of(
                        "monitors:\n  - type: relevant-deviation\n    tolerence: 1",
                        "line 3: 'monitors[1].tolerence' is an unknown key. Did you mean 'tolerance'?"),
                Arguments.of("monitors: [pit]", "needs a type, as in '- type: pit'"),
                Arguments.of("monitors: [{type: pit, name: a}, {type: pit, name: a}]", "like an earlier monitor's"),
                Arguments.of("outcomeDelay: 30d", "'outcomeDelay' belongs under 'data'"),
                Arguments.of("falseAlarm: 5", "is '5', but must be a number between 0 and 1"),
                Arguments.of("falseAlarm: .nan", "must be a number between 0 and 1"),
                Arguments.of("horizon: 1.5", "must be a whole number from 1 to"),
                Arguments.of("data: {maxAge: 3}", "must be a duration like"),
                Arguments.of("seed: 1\nseed: 2", "line 2: 'seed' is already set on line 1"),
                Arguments.of("name:", "'name' has no value"),
                Arguments.of("data:\n\tpredictions: a.csv", "line 2, column 1: this is not valid YAML"),
                Arguments.of("# nothing", "is empty"),
                Arguments.of("just words", "the file must be a map"),
                Arguments.of("name: " + "[".repeat(5000), "nested deeper than 50 levels"),
                Arguments.of("a: &a [x]\nb: [" + "*a, ".repeat(60) + "]", "more than 50 aliases"),
                Arguments.of("segments: &loop [*loop]", "must be a single value"),
                Arguments.of("\"bad\\nkey\": 1", "'bad\\u000akey' is an unknown key"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void shouldNameThePlaceAndTheFix(String yaml, String message) {
        assertThatThrownBy(() -> Gate.parse(yaml, "gate.yaml", Path.of("")))
                .isInstanceOf(DriftgateException.class)
                .hasMessageStartingWith("gate.yaml")
                .hasMessageContaining(message);
    }

    @Test
    void shouldShowARequirementToAddToAGateThatPromotes() {
        Gate gate = Gate.parse("model: models:/churn@challenger", "gate.yaml", Path.of(""))
                .withPromoteTo("champion");

        assertThatThrownBy(gate::check).hasMessageContainingAll("has no requirement", "requirements:");
    }

    @Test
    void shouldNotPromoteOnABoundThatPointsTheWrongWay() {
        Gate gate = Gate.parse(
                "{model: models:/churn/1, promoteTo: champion, requirements: [{metric: brier, atLeast: 0.1}]}",
                "gate.yaml",
                Path.of(""));

        assertThatThrownBy(gate::check).hasMessageContaining("no requirement that a bad model would miss");
    }

    @Test
    void shouldReadAGateFileFromWindowsWithPathsRelativeToIt(@TempDir Path folder) throws IOException {
        PredictionLog.stable(1, 60)
                .write(Files.createDirectory(folder.resolve("sub")).resolve("donnees.csv"));
        Path file = Files.writeString(
                folder.resolve("sub/churn.yml"),
                "# Prévisions\r\ndata:\r\n  predictions: donnees.csv\r\n",
                StandardCharsets.UTF_16);

        assertThat(Gate.load(file).check())
                .extracting(GateResult::name, it -> it.rows().used())
                .containsExactly("churn", 60L);
    }
}
