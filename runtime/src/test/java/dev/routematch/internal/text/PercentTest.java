package dev.routematch.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.routematch.internal.text.Percent.Keep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The code points at which UTF-8 takes one more byte. */
class PercentTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            0x7F,    %7F
            0x80,    %C2%80
            0x7FF,   %DF%BF
            0x800,   %E0%A0%80
            0xFFFF,  %EF%BF%BF
            0x10000, %F0%90%80%80
            """)
    void anEscapeHasThreeCharactersForEachByte(int codePoint, String escaped) {
        String text = Character.toString(codePoint);
        assertEquals(escaped, Percent.escape(text, Keep.UNRESERVED));
        assertEquals(text, Percent.decodePath(escaped, 0, escaped.length()));
        assertEquals(escaped.length(), Percent.escapedLength(codePoint));
        assertEquals(escaped.length() + 1, Percent.rawOffset(escaped + "ab", 0, text.length() + 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {Character.MIN_SURROGATE, Character.MAX_SURROGATE})
    void aLoneSurrogateIsNoText(int surrogate) {
        assertFalse(Percent.isWellFormed("a" + (char) surrogate));
    }
}
