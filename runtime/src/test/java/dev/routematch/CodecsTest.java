package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {
    @ParameterizedTest(name = "{0} on {1}")
    @CsvSource(delimiter = '|', textBlock = """
            INT              | -007                      | -7
            INT              | 2147483647                | 2147483647
            INT              | -2147483648               | -2147483648
            INT              | 2147483648                |
            INT              | -2147483649               |
            INT              | +7                        |
            INT              | -                         |
            INT              | ''                        |
            INT              | ٧                         |
            INT              | 1:                        |
            INT              | 1/                        |
            BYTE             | -128                      | -128
            BYTE             | 128                       |
            SHORT            | 32767                     | 32767
            SHORT            | -32769                    |
            LONG             | -9223372036854775808      | -9223372036854775808
            LONG             | 9223372036854775807       | 9223372036854775807
            LONG             | 9223372036854775808       |
            LONG             | 18446744073709551617      |
            BIG_INTEGER      | -0018446744073709551617   | -18446744073709551617
            BIG_INTEGER      | 1e3                       |
            BIG_INTEGER      | -                         |
            DOUBLE           | -0                        | -0.0
            DOUBLE           | .5E+1                     | 5.0
            DOUBLE           | 1e-0400                   | 0.0
            DOUBLE           | 1e309                     |
            DOUBLE           | 1.                        |
            DOUBLE           | 1e                        |
            DOUBLE           | 1e--1                     |
            DOUBLE           | 1d                        |
            DOUBLE           | 0x10                      |
            DOUBLE           | ' 1'                      |
            FLOAT            | 3e38                      | 3.0E38
            FLOAT            | 1e39                      |
            BIG_DECIMAL      | 1.50                      | 1.50
            BIG_DECIMAL      | 1e400                     | 1E+400
            BIG_DECIMAL      | 1e401                     |
            BIG_DECIMAL      | 1e-401                    |
            BOOLEAN          | FaLsE                     | false
            BOOLEAN          | falſe                     |
            BOOLEAN          | 1                         |
            BOOLEAN          | no                        |
            FLAG             | ON                        | true
            FLAG             | 0                         | false
            CHAR             | é                         | é
            CHAR             | 😀                        |
            NON_EMPTY_STRING | ''                        |
            UUID             | 0000000A-0000-0000-0000-000000000000 | 0000000a-0000-0000-0000-000000000000
            UUID             | 1-1-1-1-1                 |
            UUID             | +000000a-0000-0000-0000-000000000000 |
            OFFSET_DATE_TIME | 2030-01-02T03:04 01:00    | 2030-01-02T03:04:00+01:00
            OFFSET_DATE_TIME | 2030-01-02 03:04Z         | 2030-01-02T03:04:00Z
            OFFSET_DATE_TIME | 2030-01-02 03:04:05.5 0530 | 2030-01-02T03:04:05.500+05:30
            OFFSET_DATE_TIME | 2030-01-02T03:04-013015   | 2030-01-02T03:04:00-01:30:15
            OFFSET_DATE_TIME | 2030-01-02T03:04+013      |
            OFFSET_DATE_TIME | 2030-01-02 03:04          |
            LOCAL_DATE_TIME  | 2030-01-02 03:04:05.123456 | 2030-01-02T03:04:05.123456
            LOCAL_DATE_TIME  | 2030-01-02  03:04         |
            INSTANT          | 2030-01-02 03:04:05-0100  | 2030-01-02T04:04:05Z
            INSTANT          | 2030-01-02 03:04:05+00    | 2030-01-02T03:04:05Z
            DOUBLE           | 5e-4                      | 0.0005
            DOUBLE           | -1e-7                     | -0.0000001
            DOUBLE           | 9.9e-8                    | 9.9E-8
            DOUBLE           | 12345678.5                | 12345678.5
            DOUBLE           | 9.9e20                    | 990000000000000000000.0
            DOUBLE           | 1e21                      | 1.0E21
            FLOAT            | 1e-7                      | 0.0000001
            FLOAT            | 1e10                      | 10000000000.0
            OFFSET_DATE_TIME | ' 12030-01-02T03:04Z'     |
            INSTANT          | 2030-01-02T03:04:05 01:00 | 2030-01-02T02:04:05Z
            PERIOD           | p1w                       | P7D
            PERIOD           | P999999999W               |
            OFFSET_TIME      | 03:04 0100                | 03:04:00+01:00
            ZONED_DATE_TIME  | 2030-01-02 03:04 0100[Europe/Paris] | 2030-01-02T03:04+01:00[Europe/Paris]
            ZONED_DATE_TIME  | 2030-01-02T03:04-01:00[Etc/GMT 1]   | 2030-01-02T03:04-01:00[Etc/GMT+1]
            MONTH_DAY        | --02-30                   |
            ZONE_OFFSET      | ' 0100'                   | +01:00
            LOCALE           | PT_br                     | pt-BR
            LOCALE           | zh-hant-TW-u-ca-roc       | zh-Hant-TW-u-ca-roc
            LOCALE           | i-klingon                 | tlh
            LOCALE           | und                       | und
            LOCALE           | pt-                       |
            LOCALE           | ''                        |
            LOCALE           | en_US.UTF-8               |
            CURRENCY         | eur                       | EUR
            CURRENCY         | uſd                       |
            CURRENCY         | ABC                       |
            JAVA_URI         | ../a%20?b                 | ../a%20?b
            JAVA_URI         | /é                        |
            JAVA_URI         | about:                    |
            ZONE_ID          | Etc/GMT 1                 | Etc/GMT+1
            ZONE_ID          | Mars/Olympus              |
            YEAR_MONTH       | +10000-01                 | +10000-01
            YEAR_MONTH       | 9999-01                   | 9999-01
            DURATION         | P99999999999999999D       |
            """)
    @SuppressWarnings("unchecked")
    void readsAndPrints(String name, String text, String printed) throws ReflectiveOperationException {
        Codec<Object> codec = (Codec<Object>) Codecs.class.getField(name).get(null);
        assertEquals(
                Optional.ofNullable(printed),
                codec.parse(text).map(codec::print).toOptional());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Infinity", "-Infinity", "NaN", "1e999", "12abc", "1", "-1.5", "true", "99999999999"})
    void pathAndQueryShareTheirCodecs(String text) {
        assertSameAnswer(Match.integer(), Match.paramInt("x"), Codecs.INT, text);
        assertSameAnswer(Match.num(), Match.paramNum("x"), Codecs.DOUBLE, text);
        assertSameAnswer(Match.bool(), Match.paramBool("x"), Codecs.BOOLEAN, text);
        assertEquals(text.matches("[-0-9.]+"), Codecs.DOUBLE.parse(text).isRight());
    }

    private static <T> void assertSameAnswer(Match<T> path, Match<T> query, Codec<T> codec, String text) {
        Optional<T> expected = codec.parse(text).toOptional();
        assertEquals(expected, path.match("/" + text).toOptional());
        assertEquals(expected, query.match("/?x=" + text).toOptional());
        assertEquals(expected, Match.paramWith("x", codec).match("/?x=" + text).toOptional());
    }

    @Test
    void aNumberHasAtMostAThousandCharacters() {
        for (Codec<?> codec : List.of(Codecs.INT, Codecs.BIG_INTEGER, Codecs.DOUBLE, Codecs.BIG_DECIMAL)) {
            assertTrue(codec.parse("0".repeat(1000)).isRight(), codec::toString);
            assertFalse(codec.parse("0".repeat(1001)).isRight(), codec::toString);
        }
    }

    @Test
    void aTinyDecimalIsWrittenOutSoThatItComesBack() {
        BigDecimal tiny = new BigDecimal("1e-500");
        assertEquals(Either.right(tiny), Codecs.BIG_DECIMAL.parse(Codecs.BIG_DECIMAL.print(tiny)));
        assertEquals("1E-5000", Codecs.BIG_DECIMAL.print(new BigDecimal("1e-5000")));
        assertEquals("1E+500", Codecs.BIG_DECIMAL.print(new BigDecimal("1e500")));
    }

    @Test
    void aRefusalSaysWhatWasExpected() {
        assertEquals(
                "400 found \"x\": expected an integer",
                Answers.error(Codecs.INT.parse("x")).toString());
        assertEquals("an integer from -2147483648 to 2147483647", expected(Codecs.INT, "2147483648"));
        assertEquals(
                "one of monday, tuesday, wednesday, thursday, friday, saturday, sunday",
                expected(Codecs.ofEnum(DayOfWeek.values()), "x"));
        assertTrue(expected(Codecs.ofEnum(Month.values()), "x").endsWith("december"));
        assertTrue(expected(Codecs.ofEnum(ChronoUnit.values()), "x").endsWith("decades and 4 more"));
        assertEquals("a name", expected(Codecs.ofOptional("a name", text -> Optional.empty(), Object::toString), "x"));
        assertEquals("Codec[an integer]", Codecs.INT.wrap(n -> n, n -> n).toString());
    }

    private static String expected(Codec<?> codec, String text) {
        return Answers.error(codec.parse(text)).problems().get(0).expected();
    }

    @Test
    void enumsReadByNameOrByLiteral() {
        Codec<DayOfWeek> days = Codecs.ofEnum(DayOfWeek.values(), Map.of(DayOfWeek.MONDAY, "Mo"));
        assertEquals(Either.right(DayOfWeek.FRIDAY), days.parse("FriDay"));
        assertEquals(Either.right(DayOfWeek.MONDAY), days.parse("Mo"));
        assertFalse(days.parse("mo").isRight()
                || days.parse("monday").isRight()
                || days.parse("frıday").isRight());
        assertEquals("Mo friday", days.print(DayOfWeek.MONDAY) + " " + days.print(DayOfWeek.FRIDAY));
        assertThrows(
                IllegalArgumentException.class,
                () -> Codecs.ofEnum(DayOfWeek.values(), Map.of(DayOfWeek.MONDAY, "Friday")));
        assertThrows(
                IllegalArgumentException.class,
                () -> Codecs.ofEnum(DayOfWeek.values(), Map.of(DayOfWeek.MONDAY, "x", DayOfWeek.SUNDAY, "x")));
        assertThrows(
                IllegalArgumentException.class,
                () -> Codecs.ofEnum(new DayOfWeek[] {DayOfWeek.MONDAY}).print(DayOfWeek.FRIDAY));
    }

    @Test
    void onlyTwoKindsOfExceptionAreRefusals() {
        assertEquals("odd", expected(throwing(new NumberFormatException("odd")), "1"));
        assertEquals("late", expected(throwing(new DateTimeException("late")), "1"));
        assertEquals("a valid value", expected(throwing(new IllegalArgumentException()), "1"));
        assertThrows(
                IllegalStateException.class,
                () -> throwing(new IllegalStateException()).parse("1"));
    }

    private static Codec<Object> throwing(RuntimeException thrown) {
        return Codecs.INT.wrap(
                n -> {
                    throw thrown;
                },
                value -> 0);
    }
}
