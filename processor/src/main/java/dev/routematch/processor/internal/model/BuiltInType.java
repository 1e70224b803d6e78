package dev.routematch.processor.internal.model;

import dev.routematch.LocalUrl;
import dev.routematch.NonEmptyString;
import dev.routematch.Slug;
import dev.routematch.Uri;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.SlugGrammar;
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
import java.util.Currency;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the processor knows of a built-in type. The runtime's {@link BuiltIn} has its grammar, and {@link #rowOf}
 * has one row for each of those, so a missing row does not compile.
 *
 * @param manifestName how a manifest spells it, which can never change. A type that an earlier release read with its
 *     static parser keeps that spelling, such as {@code parser java.time.Period.parse}
 * @param manifestVersion the first format version that has this spelling
 * @param shortCapture the combinator that reads a segment without naming the codec, if there is one
 * @param shortParameter the same for a query parameter
 * @param schema its JSON Schema
 * @param samples texts for the baseline to try, the most ordinary first. It drops those that the type refuses
 */
public record BuiltInType(
        Class<?> javaType,
        String manifestName,
        int manifestVersion,
        @Nullable String shortCapture,
        @Nullable String shortParameter,
        Map<String, Object> schema,
        List<String> samples) {
    private static final String[] TEXTS = {"a", "b", "1", "a-b", "a.b", "a_b", "A", "a b", "\u00e9", "a/b"};

    /** The number types share these, which have the first value past each one's range. */
    private static final String[] NUMBERS = ("1 2 0 -1 128 32768 2147483648 9223372036854775808 1.5 1e39 1e309 1"
                    + "0".repeat(39) + " 1" + "0".repeat(309))
            .split(" ", -1);

    private static final Map<BuiltIn, BuiltInType> ROWS = new EnumMap<>(BuiltIn.class);

    static {
        for (BuiltIn grammar : BuiltIn.values()) {
            ROWS.put(grammar, rowOf(grammar));
        }
    }

    private static BuiltInType rowOf(BuiltIn grammar) {
        return switch (grammar) {
            case STRING -> row(String.class, "String", TEXTS).shortForms("str", "param");
            case NON_EMPTY_STRING ->
                row(NonEmptyString.class, "NonEmptyString", TEXTS)
                        .shortForms("nonEmpty", null)
                        .with("minLength", 1);
            case SLUG ->
                row(Slug.class, "Slug", TEXTS)
                        .shortForms("slug", null)
                        .described(grammar)
                        .with("minLength", 1)
                        .with("maxLength", SlugGrammar.MAX_LENGTH);
            case LOCAL_URL ->
                row(LocalUrl.class, "LocalUrl", "/a", "/b", "/a?b=c", "/a b")
                        .described(grammar)
                        .with("pattern", "^/");
            case URI ->
                row(Uri.class, "Uri", "https://example.com/a", "https://example.com/b", "a")
                        .with("format", "uri-reference");
            case CHAR ->
                row(Character.class, "char", TEXTS).with("minLength", 1).with("maxLength", 1);
            case BYTE -> row(Byte.class, "byte", NUMBERS).range(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> row(Short.class, "short", NUMBERS).range(Short.MIN_VALUE, Short.MAX_VALUE);
            case INT ->
                row(Integer.class, "int", NUMBERS)
                        .shortForms("integer", "paramInt")
                        .typed("integer", "int32");
            case LONG ->
                row(Long.class, "long", NUMBERS).shortForms("longInt", null).typed("integer", "int64");
            case BIG_INTEGER -> row(BigInteger.class, "BigInteger", NUMBERS).with("type", "integer");
            case FLOAT -> row(Float.class, "float", NUMBERS).typed("number", "float");
            case DOUBLE ->
                row(Double.class, "double", NUMBERS)
                        .shortForms("num", "paramNum")
                        .typed("number", "double");
            case BIG_DECIMAL -> row(BigDecimal.class, "BigDecimal", NUMBERS).with("type", "number");
            case BOOLEAN, FLAG ->
                row(Boolean.class, "boolean", "true", "false", "1", "0", "on", "off", "yes", "no", "TRUE")
                        .shortForms("bool", null)
                        .with("type", "boolean");
            case UUID ->
                row(
                                java.util.UUID.class,
                                "UUID",
                                "123e4567-e89b-12d3-a456-426614174000",
                                "123E4567-E89B-12D3-A456-426614174001")
                        .with("format", "uuid");
            case LOCAL_DATE ->
                row(LocalDate.class, "LocalDate", "2030-12-31", "2030-01-01").with("format", "date");
            // JSON Schema's formats time and date-time need an offset, so the local types have none.
            case LOCAL_TIME ->
                row(LocalTime.class, "LocalTime", "23:59", "00:00:01.5").described(grammar);
            case LOCAL_DATE_TIME ->
                row(LocalDateTime.class, "LocalDateTime", "2030-12-31T23:59", "2030-01-01T00:00:01.5")
                        .described(grammar);
            case OFFSET_DATE_TIME ->
                row(OffsetDateTime.class, "OffsetDateTime", "2030-12-31T23:59:00Z", "2030-01-01T00:00+01:00")
                        .with("format", "date-time");
            case INSTANT ->
                row(Instant.class, "Instant", "2030-12-31T23:59:00Z", "2030-01-01T00:00:01.5Z")
                        .with("format", "date-time");
            case YEAR_MONTH ->
                row(YearMonth.class, "YearMonth", "2030-12", "2030-01").described(grammar);
            case YEAR -> row(Year.class, "Year", "2030", "2031").range(Year.MIN_VALUE, Year.MAX_VALUE);
            // The format duration has no signs or fractions, and has months, which a Duration refuses.
            case DURATION -> row(Duration.class, "Duration", "PT15M", "P1D").described(grammar);
            case PERIOD ->
                row(Period.class, "parser java.time.Period.parse", "P1M", "P1Y2W")
                        .described(grammar);
            case ZONE_ID ->
                row(ZoneId.class, "ZoneId", "UTC", "Europe/Paris", "+01:00").described(grammar);
            case OFFSET_TIME ->
                row(OffsetTime.class, "parser java.time.OffsetTime.parse", "23:59:00Z", "00:00+01:00")
                        .with("format", "time");
            case ZONED_DATE_TIME ->
                row(
                                ZonedDateTime.class,
                                "parser java.time.ZonedDateTime.parse",
                                "2030-12-31T23:59Z",
                                "2030-01-01T00:00+01:00[Europe/Paris]")
                        .described(grammar);
            case MONTH_DAY ->
                row(MonthDay.class, "parser java.time.MonthDay.parse", "--12-31", "--01-01")
                        .described(grammar);
            case ZONE_OFFSET ->
                row(ZoneOffset.class, "parser java.time.ZoneOffset.of", "Z", "+01:00")
                        .described(grammar);
            // From JDK 19 on, an earlier release found that method.
            case LOCALE ->
                row(Locale.class, "parser java.util.Locale.of", "en", "pt-BR", "de_CH")
                        .described(grammar);
            case CURRENCY ->
                row(Currency.class, "Currency", "EUR", "usd").since(2).described(grammar);
            case JAVA_URI ->
                row(java.net.URI.class, "java.net.URI", "https://example.com/a", "https://example.com/b", "a")
                        .since(2)
                        .with("format", "uri-reference");
        };
    }

    public static BuiltInType of(BuiltIn grammar) {
        return Objects.requireNonNull(ROWS.get(grammar));
    }

    /** The first type whose row passes a test. */
    public static Optional<BuiltIn> find(Predicate<BuiltInType> test) {
        return Stream.of(BuiltIn.values())
                .filter(grammar -> test.test(of(grammar)))
                .findFirst();
    }

    /** A type of format version 1 that is a string in JSON Schema and has no short combinators. */
    private static BuiltInType row(Class<?> javaType, String manifestName, String... samples) {
        return new BuiltInType(javaType, manifestName, 1, null, null, Map.of("type", "string"), List.of(samples));
    }

    private BuiltInType since(int version) {
        return new BuiltInType(javaType, manifestName, version, shortCapture, shortParameter, schema, samples);
    }

    private BuiltInType shortForms(String capture, @Nullable String parameter) {
        return new BuiltInType(javaType, manifestName, manifestVersion, capture, parameter, schema, samples);
    }

    /** Sets a keyword of the schema. */
    private BuiltInType with(String keyword, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(schema);
        changed.put(keyword, value);
        return new BuiltInType(javaType, manifestName, manifestVersion, shortCapture, shortParameter, changed, samples);
    }

    private BuiltInType typed(String type, String format) {
        return with("type", type).with("format", format);
    }

    private BuiltInType range(int least, int most) {
        return typed("integer", "int32").with("minimum", least).with("maximum", most);
    }

    private BuiltInType described(BuiltIn grammar) {
        return with("description", grammar.expected());
    }
}
