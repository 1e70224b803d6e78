package dev.routematch.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharSetTest {
    @ParameterizedTest(name = "{0} with flags {1}")
    @CsvSource(delimiter = '|', textBlock = """
            [q-t]       | 0
            [^q-t]      | 0
            \\p{IsThai} | 0
            [j-l]       | 2
            [j-l]       | 66
            [\\d]       | 256
            """)
    void aClassHasTheMembersThatTheJdkGivesIt(String source, int flags) {
        Matcher matcher = Pattern.compile(source, flags).matcher("");
        BitSet expected = new BitSet();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            expected.set(c, matcher.reset(Character.toString(c)).matches());
        }
        expected.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        expected.xor(CharSet.ofClass(source, flags).members());
        assertEquals(-1, expected.nextSetBit(0), "The first code point on which they differ");
    }

    @Test
    void aSingleCharacterIsItsOnlyMember() {
        assertEquals("{0}", CharSet.of(0).members().toString());
        assertEquals("{233}", CharSet.of('é').members().toString());
    }
}
