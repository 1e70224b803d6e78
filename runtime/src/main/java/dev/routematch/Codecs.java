package dev.routematch;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The built-in codecs, and ways to make others. */
public final class Codecs {
    /** Any text. */
    public static final Codec<String> STRING = new ScalarCodec<>(BuiltIn.STRING);

    /** Any text but {@code ""}. */
    public static final Codec<NonEmptyString> NON_EMPTY_STRING = ValueType.codec(BuiltIn.NON_EMPTY_STRING);

    /** {@code my-post}, and not {@code My post}. */
    public static final Codec<Slug> SLUG = ValueType.codec(BuiltIn.SLUG);

    /** {@code /home?tab=1}, and not {@code //example.com}. */
    public static final Codec<LocalUrl> LOCAL_URL = ValueType.codec(BuiltIn.LOCAL_URL);

    /** An RFC 3986 reference: {@code https://example.com/a} or {@code ../a}, and not {@code a b}. */
    public static final Codec<Uri> URI = ValueType.codec(BuiltIn.URI);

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

    /** {@code 2030-12-31T23:59}, and not {@code 2030-12-31}. */
    public static final Codec<LocalDateTime> LOCAL_DATE_TIME = new ScalarCodec<>(BuiltIn.LOCAL_DATE_TIME);

    /** {@code 2030-12-31T23:59+01:00}, also with a space for the plus, and not {@code 2030-12-31T23:59}. */
    public static final Codec<OffsetDateTime> OFFSET_DATE_TIME = new ScalarCodec<>(BuiltIn.OFFSET_DATE_TIME);

    /** {@code 2030-12-31T23:59:00Z}, and not {@code 2030-12-31T23:59Z}. */
    public static final Codec<Instant> INSTANT = new ScalarCodec<>(BuiltIn.INSTANT);

    /** {@code 2030-12}, and not {@code 2030-13}. */
    public static final Codec<YearMonth> YEAR_MONTH = new ScalarCodec<>(BuiltIn.YEAR_MONTH);

    /** {@code 2030}, and not {@code MMXXX}. */
    public static final Codec<Year> YEAR = new ScalarCodec<>(BuiltIn.YEAR);

    /** {@code PT15M}, and not {@code 15m}. */
    public static final Codec<Duration> DURATION = new ScalarCodec<>(BuiltIn.DURATION);

    /** {@code Europe/Paris} or {@code +01:00}, and not {@code Paris}. */
    public static final Codec<ZoneId> ZONE_ID = new ScalarCodec<>(BuiltIn.ZONE_ID);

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
     * of("a currency", Currency::getInstance, Currency::getCurrencyCode)
     *
     * "EUR"    ->  EUR
     * "euros"  ->  400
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
     * "ff8800"  ->  the colour
     * "orange"  ->  400, expected a colour
     * }</pre>
     */
    public static <T> Codec<T> ofOptional(
            String expected, Function<String, Optional<T>> parse, Function<? super T, String> print) {
        Objects.requireNonNull(parse, "parse");
        return of(expected, text -> parse.apply(text).orElse(null), print);
    }
}
