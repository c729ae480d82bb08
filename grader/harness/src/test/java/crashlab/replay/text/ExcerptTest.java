package crashlab.replay.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExcerptTest {
    @Test
    void aTextWithinTheLimitKeepsItsLinesAndLetters() {
        assertThat(Excerpt.of("é\n\tb", 4)).isEqualTo("é\n\tb");
    }

    @Test
    void aLongerTextSaysHowMuchIsLeftOut() {
        assertThat(Excerpt.of("abcdef", 4)).isEqualTo("abcd... (2 more characters)");
    }

    @Test
    void controlCharactersAreSpeltOut() {
        assertThat(Excerpt.of("\033[2J\r\0", 40)).isEqualTo("\\u001b[2J\\u000d\\u0000");
    }

    @Test
    void halfOfASurrogatePairIsNeverPrinted() {
        String clef = Character.toString(0x1D11E);

        assertThat(Excerpt.of(clef + clef.charAt(0), 40)).isEqualTo(clef + "\\ud834");
        assertThat(Excerpt.of(clef.repeat(3), 3).codePoints())
                .noneMatch(point -> Character.getType(point) == Character.SURROGATE);
    }
}
