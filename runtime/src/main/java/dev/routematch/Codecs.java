package dev.routematch;

import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.FormatShape;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.ListScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The built-in codecs, and ways to make others.
 *
 * <p>{@link #UUID}, {@link #LOCAL_DATE} and {@link #OFFSET_DATE_TIME} agree with the {@code uuid}, {@code date} and
 * {@code date-time} cases of the JSON Schema Test Suite, with four exceptions. They refuse a leap second and more than
 * nine digits of a second, which the type cannot hold. They read a signed year, since every value needs a text, and an
 * offset without minutes, as ISO 8601 and the JDK do.
 */
public final class Codecs {
    /** Any text. */
    public static final Codec<String> STRING = new ScalarCodec<>(BuiltIn.STRING);

    /** Any text but {@code ""}. */
    public static final Codec<NonEmptyString> NON_EMPTY_STRING =
            new ScalarCodec<>(new ValueType(BuiltIn.NON_EMPTY_STRING));

    /** {@code my-post}, and not {@code My post}. */
    public static final Codec<Slug> SLUG = new ScalarCodec<>(new ValueType(BuiltIn.SLUG));

    /** {@code /home?tab=1}, and not {@code //example.com}. */
    public static final Codec<LocalUrl> LOCAL_URL = new ScalarCodec<>(new ValueType(BuiltIn.LOCAL_URL));

    /** An RFC 3986 reference: {@code https://example.com/a} or {@code ../a}, and not {@code a b}. */
    public static final Codec<Uri> URI = new ScalarCodec<>(new ValueType(BuiltIn.URI));

    /** One UTF-16 unit: {@code a}, and not {@code ab} or an emoji. */
    public static final Codec<Character> CHAR = new ScalarCodec<>(BuiltIn.CHAR);

    /** As {@link #INT}: {@code -128}, and not {@code 128}. */
    public static final Codec<Byte> BYTE = new ScalarCodec<>(BuiltIn.BYTE);

    /** As {@link #INT}: {@code 32767}, and not {@code 32768}. */
    public static final Codec<Short> SHORT = new ScalarCodec<>(BuiltIn.SHORT);

    /** ASCII digits after an optional minus: {@code -007}, and not {@code +7}, {@code 7.0} or one out of range. */
    public static final Codec<Integer> INT = new ScalarCodec<>(BuiltIn.INT);

    /** As {@link #INT}: {@code 4294967296}, and not {@code 12abc}. */
    public static final Codec<Long> LONG = new ScalarCodec<>(BuiltIn.LONG);

    /** As {@link #INT}, in at most 1,000 characters: not {@code 1e3}. */
    public static final Codec<BigInteger> BIG_INTEGER = new ScalarCodec<>(BuiltIn.BIG_INTEGER);

    /** As {@link #DOUBLE}: {@code 1.5}, and not {@code 1e39}. */
    public static final Codec<Float> FLOAT = new ScalarCodec<>(BuiltIn.FLOAT);

    /** A finite decimal: {@code -1.5e3}, and not {@code NaN}, {@code Infinity}, {@code 1e999} or {@code 1d}. */
    public static final Codec<Double> DOUBLE = new ScalarCodec<>(BuiltIn.DOUBLE);

    /** A decimal with its scale, in at most 1,000 characters: {@code 1.50}, and not {@code 1e401}. */
    public static final Codec<BigDecimal> BIG_DECIMAL = new ScalarCodec<>(BuiltIn.BIG_DECIMAL);

    /** {@code true} or {@code false} in any case, and not {@code 1}. */
    public static final Codec<Boolean> BOOLEAN = new ScalarCodec<>(BuiltIn.BOOLEAN);

    /**
     * What a form sends: also {@code 1/0}, {@code on/off} and {@code yes/no}, and not {@code maybe}. In a query a bare
     * key is true, and of repeats any true wins.
     */
    public static final Codec<Boolean> FLAG = new ScalarCodec<>(BuiltIn.FLAG);

    /** 8-4-4-4-12 hex digits, and not {@code 1-1-1-1-1}. */
    public static final Codec<java.util.UUID> UUID = new ScalarCodec<>(BuiltIn.UUID);

    /** {@code 2030-12-31}, and not {@code 2030-02-30}. */
    public static final Codec<LocalDate> LOCAL_DATE = new ScalarCodec<>(BuiltIn.LOCAL_DATE);

    /** {@code 23:59}, and not {@code 24:00}. */
    public static final Codec<LocalTime> LOCAL_TIME = new ScalarCodec<>(BuiltIn.LOCAL_TIME);

    /** {@code 2030-12-31T23:59}, also with a space for the T, and not {@code 2030-12-31}. */
    public static final Codec<LocalDateTime> LOCAL_DATE_TIME = new ScalarCodec<>(BuiltIn.LOCAL_DATE_TIME);

    /** {@code 2030-12-31T23:59+01:00} or {@code 2030-12-31 23:59 0100}, and not {@code 2030-12-31T23:59}. */
    public static final Codec<OffsetDateTime> OFFSET_DATE_TIME = new ScalarCodec<>(BuiltIn.OFFSET_DATE_TIME);

    /** {@code 2030-12-31T23:59:00Z}, and not {@code 2030-12-31T23:59Z}. */
    public static final Codec<Instant> INSTANT = new ScalarCodec<>(BuiltIn.INSTANT);

    /** {@code 2030-12}, and not {@code 2030-13}. */
    public static final Codec<YearMonth> YEAR_MONTH = new ScalarCodec<>(BuiltIn.YEAR_MONTH);

    /** {@code 2030}, and not {@code MMXXX}. */
    public static final Codec<Year> YEAR = new ScalarCodec<>(BuiltIn.YEAR);

    /** {@code PT15M}, and not {@code 15m}. */
    public static final Codec<Duration> DURATION = new ScalarCodec<>(BuiltIn.DURATION);

    /** {@code P1Y2M}, and not {@code PT15M}. */
    public static final Codec<Period> PERIOD = new ScalarCodec<>(BuiltIn.PERIOD);

    /** {@code Europe/Paris} or {@code +01:00}, and not {@code Paris}. */
    public static final Codec<ZoneId> ZONE_ID = new ScalarCodec<>(BuiltIn.ZONE_ID);

    /** {@code 23:59+01:00} or {@code 23:59 0100}, and not {@code 23:59}. */
    public static final Codec<OffsetTime> OFFSET_TIME = new ScalarCodec<>(BuiltIn.OFFSET_TIME);

    /** As {@link #OFFSET_DATE_TIME}, with or without a zone: {@code 2030-12-31T23:59+01:00[Europe/Paris]}. */
    public static final Codec<ZonedDateTime> ZONED_DATE_TIME = new ScalarCodec<>(BuiltIn.ZONED_DATE_TIME);

    /** {@code --12-31}, and not {@code 12-31}. */
    public static final Codec<MonthDay> MONTH_DAY = new ScalarCodec<>(BuiltIn.MONTH_DAY);

    /** {@code +01:00} or {@code Z}, and not {@code UTC}. */
    public static final Codec<ZoneOffset> ZONE_OFFSET = new ScalarCodec<>(BuiltIn.ZONE_OFFSET);

    /** A well-formed language tag of at most 128 characters: {@code pt-BR} or {@code pt_br}, and not {@code pt-}. */
    public static final Codec<Locale> LOCALE = new ScalarCodec<>(BuiltIn.LOCALE);

    /** An ISO 4217 code in any case: {@code eur}, and not {@code euro}. */
    public static final Codec<Currency> CURRENCY = new ScalarCodec<>(BuiltIn.CURRENCY);

    /** What {@link #URI} reads, as the JDK's type: {@code ../a}, and not {@code about:}, which that cannot hold. */
    public static final Codec<java.net.URI> JAVA_URI = new ScalarCodec<>(BuiltIn.JAVA_URI);

    private Codecs() {}

    /**
     * Reads a constant by its name in any ASCII case, with {@code -} for {@code _}, and prints it in lower case.
     *
     * <pre>{@code
     * ofEnum(State.values())
     *
     * "In-Progress"  ->  IN_PROGRESS
     * "started"      ->  400, expected one of open, in_progress
     * }</pre>
     */
    public static <E extends Enum<E>> Codec<E> ofEnum(E[] constants) {
        return ofEnum(constants, Map.of());
    }

    /**
     * The same, with exact texts for some constants, as {@link Literal} gives them. It throws an
     * {@code IllegalArgumentException} if two constants read alike.
     *
     * <pre>{@code
     * ofEnum(Vote.values(), Map.of(Vote.UP, "+1"))
     *
     * "+1"  ->  UP
     * "up"  ->  400, expected one of +1, down
     * }</pre>
     */
    public static <E extends Enum<E>> Codec<E> ofEnum(E[] constants, Map<E, String> literals) {
        EnumScalar scalar = new EnumScalar(Arrays.asList(constants), literals);
        if (!scalar.alike().isEmpty()) {
            throw new IllegalArgumentException("The constants " + scalar.alike().get(0) + " read alike.");
        }
        return new ScalarCodec<>(scalar);
    }

    /**
     * Makes a codec of a parser that refuses by returning null, or by throwing an {@code IllegalArgumentException} or
     * a {@code DateTimeException}.
     *
     * <pre>{@code
     * of("a character set", Charset::forName, Charset::name)
     *
     * "utf-8"  ->  UTF-8
     * "runes"  ->  400
     * }</pre>
     */
    public static <T> Codec<T> of(
            String expected, Function<String, ? extends T> parse, Function<? super T, String> print) {
        return new ScalarCodec<>(new ParserScalar<T>(expected, parse, Objects.requireNonNull(print, "print")));
    }

    /**
     * Makes a codec of a parser that refuses with an empty {@code Optional}.
     *
     * <pre>{@code
     * ofOptional("a colour", Colour::parse, Colour::toString)
     *
     * "ff8800"  ->  ff8800
     * "orange"  ->  400, expected a colour
     * }</pre>
     */
    public static <T> Codec<T> ofOptional(
            String expected, Function<String, Optional<T>> parse, Function<? super T, String> print) {
        Objects.requireNonNull(parse, "parse");
        return of(expected, text -> parse.apply(text).orElse(null), print);
    }

    /**
     * Gives a codec a second way to print, for the values whose text would not parse back equal. A generated router uses
     * it for an id that has a parser and may have no {@code toString} of its own.
     *
     * <pre>{@code
     * Codec<Id> ids = orPrinting(of("an id", Id::parse, Id::toString), id -> "" + id.value());
     *
     * ids.print(new Id(7))  ->  "7", as Id.parse refuses "Id[value=7]"
     * }</pre>
     */
    public static <T> Codec<T> orPrinting(Codec<T> codec, Function<? super T, String> print) {
        Objects.requireNonNull(print, "print");
        Scalar scalar = ScalarCodec.scalarOf(codec);
        return new ScalarCodec<>(new ParserScalar<T>(scalar.expected(), scalar::read, value -> {
            String own = ownText(scalar, value);
            return own != null ? own : print.apply(value);
        }));
    }

    /** Null unless it parses back equal. */
    private static @Nullable String ownText(Scalar scalar, Object value) {
        String text = scalar.print(value);
        try {
            return value.equals(scalar.read(text)) ? text : null;
        } catch (RuntimeException unforeseen) {
            // The parser was not written for such a text, so any exception is its refusal.
            return null;
        }
    }

    /**
     * Refuses the values below a bound. The codec keeps its shape and rank, so bounds tell no two routes apart.
     *
     * <pre>{@code
     * atLeast(INT, 1)
     *
     * "1"  ->  1
     * "0"  ->  400, expected an integer of at least 1
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Codec<T> atLeast(Codec<T> codec, T min) {
        return new ScalarCodec<>(new BoundedScalar(ScalarCodec.scalarOf(codec), min, null));
    }

    /**
     * Refuses the values above a bound.
     *
     * <pre>{@code
     * atMost(LOCAL_DATE, LocalDate.of(2030, 12, 31))
     *
     * "2030-12-31"  ->  2030-12-31
     * "2031-01-01"  ->  400, expected a date no later than 2030-12-31
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Codec<T> atMost(Codec<T> codec, T max) {
        return new ScalarCodec<>(new BoundedScalar(ScalarCodec.scalarOf(codec), null, max));
    }

    /**
     * Refuses the values outside two bounds, and throws an {@code IllegalArgumentException} if they leave none. Times
     * with an offset compare as instants.
     *
     * <pre>{@code
     * between(INT, 1, 100)
     *
     * "100"  ->  100
     * "101"  ->  400, expected an integer from 1 to 100
     * }</pre>
     */
    public static <T extends Comparable<? super T>> Codec<T> between(Codec<T> codec, T min, T max) {
        return new ScalarCodec<>(new BoundedScalar(
                ScalarCodec.scalarOf(codec), Objects.requireNonNull(min, "min"), Objects.requireNonNull(max, "max")));
    }

    /**
     * Refuses the texts that a regex does not match as a whole, and throws an {@code IllegalArgumentException} for a bad
     * regex. It ranks as a capture with a regex, and prints an integer with the leading zeros that the regex needs.
     *
     * <pre>{@code
     * matching(STRING, "[A-Z]{3}")
     *
     * "AMS"  ->  "AMS"
     * "ams"  ->  400, expected text that matches [A-Z]{3}
     * }</pre>
     */
    public static <T> Codec<T> matching(Codec<T> codec, String regex) {
        return new ScalarCodec<>(new MatchingScalar(ScalarCodec.scalarOf(codec), regex));
    }

    /**
     * Reads and prints one of the dates and times above in a pattern of {@link java.time.format.DateTimeFormatter}. It
     * reads strictly, names are in English, and {@code yyyy} needs no era. An {@code Instant} is in UTC unless the text
     * says otherwise. It throws an {@code IllegalArgumentException} if the pattern cannot be read back as the type,
     * or if its letters contradict each other, as in {@code yyyy-MM-DD}.
     *
     * <pre>{@code
     * formatted(LOCAL_DATE, "dd.MM.yyyy")
     *
     * "29.02.2024"  ->  2024-02-29
     * "30.02.2024"  ->  400, expected a date as dd.MM.yyyy
     * }</pre>
     */
    public static <T extends TemporalAccessor> Codec<T> formatted(Codec<T> codec, String pattern) {
        String mixUp = FormatShape.mixUpIn(pattern);
        if (mixUp != null) {
            throw new IllegalArgumentException(mixUp);
        }
        return new ScalarCodec<>(new FormattedScalar(ScalarCodec.scalarOf(codec), pattern));
    }

    /**
     * Reads one or more values from one text, for a list in a segment. Empty values are dropped, and one that is a dot
     * segment is refused. It ranks as its element does.
     *
     * <pre>{@code
     * listOf(LONG, ",")
     *
     * "3,1,2"  ->  [3, 1, 2]
     * "3,x"    ->  400, expected values separated by ",", each an integer
     * }</pre>
     */
    public static <T> Codec<List<T>> listOf(Codec<T> element, String separator) {
        return new ScalarCodec<>(new ListScalar(ScalarCodec.scalarOf(element), separator, false));
    }

    /**
     * As {@link #listOf}, but a repeat counts once, and the values print sorted by their text.
     *
     * <pre>{@code
     * setOf(LONG, ",")
     *
     * "3,1,3"  ->  [3, 1]
     * ","      ->  400, as it needs a value
     * }</pre>
     */
    public static <T> Codec<Set<T>> setOf(Codec<T> element, String separator) {
        return new ScalarCodec<>(new ListScalar(ScalarCodec.scalarOf(element), separator, true));
    }
}
