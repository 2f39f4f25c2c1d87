package dev.splitq.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void numbersLoseNoiseButNoWholeDigit() {
        assertThat(Text.number(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Text.number(123456789012345.0)).isEqualTo("123456789012345");
        assertThat(Text.number(-0.0)).isEqualTo("0");
        assertThat(Text.number(1.5e-9)).isEqualTo("1.5E-9");
        assertThat(Text.brief(0.123456)).isEqualTo("0.1235");
        assertThat(Text.brief(123456.7)).isEqualTo("123457");
    }

    @Test
    void wrappingKeepsLongWordsWhole() {
        assertThat(Text.wrap("a bb unbreakable c d", 4)).containsExactly("a bb", "unbreakable", "c d");
    }
}
