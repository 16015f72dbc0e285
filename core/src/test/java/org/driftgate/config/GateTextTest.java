package org.driftgate.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.driftgate.Gate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTextTest {
    private static GateConfig parse(GateText text) {
        return GateConfig.parse(text.toString(), "", Path.of(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: b",
                "x\", seed: \"3",
                "# no comment",
                "größe",
                "back\\slash",
                "two\nlines",
                "null",
                "{a,b}.csv"
            })
    void shouldKeepTextAsOneValue(String name) {
        assertThat(parse(new GateText().put("name", name)).name()).isEqualTo(name);
    }

    @Test
    void shouldTakeListsAsTextOrAsObjects() {
        for (String list : List.of("[region, 'a, b']", GateText.of(List.of("region", "a, b")))) {
            assertThat(parse(new GateText().put("segments", list)).root().get(GateKeys.SEGMENTS))
                    .containsExactly("region", "a, b");
        }
    }

    @Test
    void shouldNestMapsAndLeaveOutWhatIsEmpty() {
        GateText monitor = new GateText()
                .put("type", "calibration-cusum")
                .put("alternatives", GateText.of(List.of(Map.of("delta", 1.5))));
        GateText text = new GateText()
                .put("seed", " ")
                .putMap("data", new GateText().put("outcomes", null))
                .putList("requirements", List.of())
                .putList("monitors", List.of(monitor));

        assertThat(text.keys()).containsExactly("monitors");
        assertThat(parse(text).root().get(GateKeys.MONITORS).get(0).describe())
                .containsEntry("alternatives", "[{delta: 1.5}]");
    }

    @Test
    void shouldNameTheKeyOfABrokenList() {
        assertThatThrownBy(() -> new GateText().put("segments", "[a], seed: [3]"))
                .hasMessageStartingWith("'segments', line 1");
    }

    @Test
    void shouldJudgeOneValueOfAPart() {
        assertThat(GatePart.top().problem("falseAlarm", "2").orElseThrow()).startsWith("'falseAlarm' is '2', but");
        assertThat(GatePart.data().problem("maxAge", "soon").orElseThrow()).startsWith("'maxAge' is 'soon', but");
        assertThat(GatePart.monitor("pit").problem("bet", "all").orElseThrow()).contains("mixture");
        assertThat(GatePart.requirement().problem("atLeast", "-1")).isPresent();
        assertThat(GatePart.requirement().problem("atLeast", "0.9")).isEmpty();
        assertThat(GatePart.columns().problem("time", "when")).isEmpty();
    }

    @Test
    void shouldListChoicesAndDefaults() {
        assertThat(GatePart.monitor("pit").keys())
                .filteredOn(key -> key.name().equals("onAlarm"))
                .extracting(key -> key.fallback() + " of " + key.choices())
                .containsExactly("fail of [fail, warn]");
        assertThat(GatePart.top().keys()).anyMatch(key -> key.description().endsWith("As a map: {experiment: …}."));
    }

    @Test
    void shouldRenameAGate() {
        Gate gate = Gate.parse("name: a", "gate.yaml", Path.of(""));

        assertThat(gate.withName("b").name()).isEqualTo("b");
        assertThat(gate.withName(null).name()).isEqualTo("a");
        assertThatThrownBy(() -> gate.withName(" ")).hasMessageContaining("blank");
    }
}
