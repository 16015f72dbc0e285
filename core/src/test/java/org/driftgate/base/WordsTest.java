package org.driftgate.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void shouldNotRoundAConfidenceUpToCertainty() {
        assertThat(Words.exactPercent(0.9999)).isEqualTo("99.99%");
        assertThat(Words.exactPercent(0.9)).isEqualTo("90%");
    }

    @Test
    void shouldCutBetweenCharacters() {
        String face = Character.toString(0x1F600);

        assertThat(Words.cut("a" + face + "b", 2, "...")).isEqualTo("a" + face + "...");
        assertThat(Words.cut("a" + face, 2, "...")).isEqualTo("a" + face);
    }
}
