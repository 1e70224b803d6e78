package dev.routematch.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.SlugGrammar;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each grammar is written as a reader and as a shape. Texts near the edges of each keep the two in step. In a seed, _ is a space. */
class ShapesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            BYTE             | true  | 127 -128 0100
            SHORT            | true  | 32767 -32768
            INT              | true  | 2147483647 -2147483648 002147483599
            LONG             | true  | 9223372036854775807 -9223372036854775808
            BIG_INTEGER      | true  | -012
            BIG_DECIMAL      | true  | -1.5e400 .5E-0399 1e+1
            DOUBLE           | false | -1.5e300 .5E-0399
            BOOLEAN          | true  | true FALSE
            FLAG             | true  | true FALSE 1 0 on OFF yes no
            CHAR             | true  | a é 😀
            UUID             | true  | 01234567-89ab-cdef-ABCD-0123456789EF
            SLUG             | false | a-b é1 कि-क
            LOCAL_URL        | false | /a/b?c\\#d /\\ //
            URI              | false | s://u:p@h:1/a%20?b#c ./a:b a:b //[::1]
            LOCAL_DATE       | true  | 2024-02-29 2000-02-29 2100-02-28 2031-12-31 +12024-04-30 -1999-01-31 +999999999-01-01
            LOCAL_TIME       | true  | 23:59 19:09:59.123456789 00:00:00.
            LOCAL_DATE_TIME  | true  | 2024-02-29t23:59 2024-02-29_23:59
            OFFSET_DATE_TIME | true  | 2024-02-29T23:59z 2024-01-01T00:00+18:00:00 2024-01-01T00:00-17:59 2024-01-01T00:00+01 2024-01-01_00:00_0159 2024-01-01T00:00-180000
            INSTANT          | false | 2024-02-29T23:59:60.5Z 2024-01-01T24:00:00.0+18:00 +1000000000-02-29T00:00:00-01:00:01 2024-01-01_00:00:00_0159
            YEAR_MONTH       | true  | 2024-12 +12024-09 -1111-10
            YEAR             | true  | -999999999 +1 0001
            DURATION         | false | -P+1DT2H3M-4,5S pt1.s P1Dt PT1M
            PERIOD           | false | -P+1Y2M-3W4D p1w P0D
            OFFSET_TIME      | true  | 23:59z 00:00:01.5+18:00 00:00_0159 00:00-01
            ZONED_DATE_TIME  | false | 2024-02-29_23:59_0100 2024-02-29T23:59Z[Etc/GMT_1] 2024-01-01T00:00+01[Europe/Paris]
            MONTH_DAY        | true  | --02-29 --12-31 --04-30
            ZONE_OFFSET      | true  | Z +1 _1800 -17:59:59
            CURRENCY         | true  | EUR usd xXx CHF
            JAVA_URI         | false | s://u:p@h:1/a%20?b#c ./a:b a:b //[::1]
            ZONE_ID          | true  | Z UT UTC+1 GMT-17:59:59 +1800 -175959 Etc/GMT+1 Asia/Tokyo
            """)
    void aShapeHasAllThatItsTypeReads(BuiltIn type, boolean exact, String seeds) {
        check(type.shape(), text -> !(type.read(text) instanceof Refusal), exact, seeds);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LOCAL_DATE       | dd.MM.yyyy                  | 29.02.2024 01.01.+12024
            LOCAL_DATE       | uuuuMMdd                    | 20240229 -20240229
            LOCAL_DATE       | EEE, d MMM yy               | Thu,_29_Feb_24 Fri,_01_Mar_24
            LOCAL_DATE       | y-DDD G                     | 2024-366_AD 1-001_BC
            LOCAL_DATE       | YYYY-'W'ww-e                | 2024-W09-5
            YEAR_MONTH       | MMMM ''yy                   | March_'24
            LOCAL_TIME       | h 'o''clock' a              | 9_o'clock_PM
            LOCAL_TIME       | ppH:mm[:ss[.SSS             | _9:00 19:00:01.123
            OFFSET_DATE_TIME | yyyy-MM-dd HH:mm:ss Z       | 2024-02-29_23:59:00_+0100 2024-02-29_23:59:00__0100
            INSTANT          | yyyyMMdd'T'HHmmssX          | 20240229T235900Z 20240229T235900-0130
            """)
    void aFormatsShapeHasAllThatItReads(BuiltIn type, String pattern, String seeds) {
        Scalar format = new FormattedScalar(type, pattern);
        check(format.shape(), text -> !(format.read(text) instanceof Refusal), false, seeds);
    }

    @ParameterizedTest
    @ValueSource(longs = {10, 127, 400, 1_090})
    void theShapeOfAnIntegerEndsAtItsBounds(long max) {
        Pattern shape = Pattern.compile(Numbers.integerShape(max));
        for (long n = -12 * max; n <= 12 * max; n++) {
            assertEquals(
                    n >= -max - 1 && n <= max, shape.matcher(Long.toString(n)).matches(), "For " + n);
        }
    }

    @Test
    void theShapeOfASlugHasOnlyLowerCaseWords() {
        check(SlugGrammar.defaultShape(), SlugGrammar::isDefaultSlug, true, "a-b1 A-b a--b a.b");
    }

    @Test
    void theShapeOfAListIsExact() {
        Scalar list = new ListScalar(BuiltIn.BYTE, ",", false);
        check(list.shape(), text -> !(list.read(text) instanceof Refusal), true, "1,-128,,7 ,1, ,");
    }

    @Test
    void theShapesOfSegmentsAreExact() {
        check(
                Automaton.ofRegex(PathText.SEGMENT_SHAPE),
                text -> PathText.flaw(text) == null,
                true,
                "a/..;b .\\a ... /\t");
        check(
                Automaton.ofRegex(PathText.REST_START_SHAPE),
                text -> !text.isEmpty() && PathText.fitsRest(text, true),
                true,
                "C: z1: a/\\");
    }

    private static void check(Automaton shape, Predicate<String> reads, boolean exact, String seeds) {
        Random random = new Random(seeds.length());
        int[] alphabet = (seeds.replace('_', ' ') + "0123456789").codePoints().toArray();
        int read = 0;
        for (String seed : seeds.split(" ", -1)) {
            for (int i = 0; i < 600; i++) {
                StringBuilder text = new StringBuilder(seed.replace('_', ' '));
                for (int edits = Math.min(i, 1 + random.nextInt(2)); edits > 0; edits--) {
                    int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
                    int end = at < text.length() && random.nextInt(4) > 0 ? text.offsetByCodePoints(at, 1) : at;
                    text.replace(
                            at,
                            end,
                            random.nextInt(5) == 0
                                    ? ""
                                    : Character.toString(alphabet[random.nextInt(alphabet.length)]));
                }
                boolean expected = reads.test(text.toString());
                if (exact || expected) {
                    assertEquals(expected, shape.matches(text.toString()), text.toString());
                }
                read += expected ? 1 : 0;
            }
        }
        assertTrue(read > 0);
    }
}
