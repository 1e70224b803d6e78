package dev.routematch.processor.internal.model;

import static dev.routematch.processor.internal.model.JsType.Trait.EVIDENT;
import static dev.routematch.processor.internal.model.JsType.Trait.FROM_JDK_DATA;
import static dev.routematch.processor.internal.model.JsType.Trait.WIDER_SHAPE;
import static dev.routematch.processor.internal.model.JsType.text;
import static dev.routematch.processor.internal.model.ValueOrder.DAYS_OF_A_YEAR;
import static dev.routematch.processor.internal.model.ValueOrder.DECIMALS;
import static dev.routematch.processor.internal.model.ValueOrder.DOUBLES;
import static dev.routematch.processor.internal.model.ValueOrder.DURATIONS;
import static dev.routematch.processor.internal.model.ValueOrder.FLOATS;
import static dev.routematch.processor.internal.model.ValueOrder.INTEGERS;
import static dev.routematch.processor.internal.model.ValueOrder.TIMES;
import static dev.routematch.processor.internal.model.ValueOrder.YEARS;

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
import java.util.function.Function;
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
 * @param order null unless it may have bounds
 * @param schema its JSON Schema
 * @param samples texts for the baseline to try, the most ordinary first. It drops those that the type refuses
 */
public record BuiltInType(
        Class<?> javaType,
        String manifestName,
        int manifestVersion,
        ShortForms shortForms,
        @Nullable ValueOrder order,
        JsType js,
        Map<String, Object> schema,
        List<String> samples) {

    /**
     * What generated Java may write without naming the codec. Null stands for no such form.
     *
     * @param capture the combinator that reads a segment
     * @param parameter the same for a query parameter
     * @param literal gives the Java literal for a valid text
     */
    public record ShortForms(
            @Nullable String capture, @Nullable String parameter, Function<String, @Nullable String> literal) {}

    private static final String TEXTS = "a|b|1|a-b|a.b|a_b|A|a b|\u00e9|a/b";
    private static final String URIS = "https://example.com/a|https://example.com/b|a";
    private static final String TRUTHS = "true|false|1|0|on|off|yes|no|TRUE";
    private static final String UUIDS = "123e4567-e89b-12d3-a456-426614174000|123E4567-E89B-12D3-A456-426614174001";

    /** The number types share these, which have the first value past each one's range. */
    private static final String NUMBERS = "1|2|0|-1|128|32768|2147483648|9223372036854775808|1.5|1e39|1e309|1"
            + "0".repeat(39) + "|1" + "0".repeat(309);

    /** In JavaScript's syntax, a letter that lower-casing leaves as it is. */
    private static final String LOWER = "[^\\P{L}\\p{Changes_When_Lowercased}]";

    private static final String WORD = "(?:" + LOWER + "|\\p{Nd})(?:" + LOWER + "|[\\p{Nd}\\p{M}])*";
    private static final String ZONE = "[A-Z][\\w\\/+ -]*|(?:UTC?|GMT)?[-+ ][0-9:]+";

    private static final Map<BuiltIn, BuiltInType> ROWS = new EnumMap<>(BuiltIn.class);

    static {
        for (BuiltIn grammar : BuiltIn.values()) {
            ROWS.put(grammar, rowOf(grammar));
        }
    }

    private static BuiltInType rowOf(BuiltIn grammar) {
        return switch (grammar) {
            case STRING ->
                row(String.class, "String", text("string", EVIDENT), TEXTS).shortForms("str", "param");
            case NON_EMPTY_STRING ->
                row(NonEmptyString.class, "NonEmptyString", text("nonEmptyString"), TEXTS)
                        .shortForms("nonEmpty", null)
                        .with("minLength", 1);
            case SLUG ->
                row(Slug.class, "Slug", text("slug", WIDER_SHAPE).shaped(WORD + "(?:-" + WORD + ")*", null), TEXTS)
                        .shortForms("slug", null)
                        .described(grammar)
                        .with("minLength", 1)
                        .with("maxLength", SlugGrammar.MAX_LENGTH);
            case LOCAL_URL ->
                row(LocalUrl.class, "LocalUrl", text("localUrl", WIDER_SHAPE), "/a|/b|/a?b=c|/a b")
                        .described(grammar)
                        .with("pattern", "^/");
            case URI -> row(Uri.class, "Uri", text("uri", WIDER_SHAPE), URIS).with("format", "uri-reference");
            case CHAR ->
                row(Character.class, "char", text("char"), TEXTS)
                        .with("minLength", 1)
                        .with("maxLength", 1);
            case BYTE -> integer(Byte.class, "byte", "number", Byte.SIZE).range(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> integer(Short.class, "short", "number", Short.SIZE).range(Short.MIN_VALUE, Short.MAX_VALUE);
            case INT ->
                integer(Integer.class, "int", "number", Integer.SIZE)
                        .shortForms("integer", "paramInt", text -> String.valueOf(grammar.read(text)))
                        .typed("integer", "int32");
            case LONG ->
                integer(Long.class, "long", "number | bigint", Long.SIZE)
                        .shortForms("longInt", null, text -> grammar.read(text) + "L")
                        .typed("integer", "int64");
            case BIG_INTEGER ->
                row(BigInteger.class, "BigInteger", JsType.of("bigInteger", "number | bigint"), NUMBERS)
                        .ordered(INTEGERS)
                        .with("type", "integer");
            case FLOAT ->
                row(Float.class, "float", JsType.of("float", "number"), NUMBERS)
                        .ordered(FLOATS)
                        .typed("number", "float");
            case DOUBLE ->
                row(Double.class, "double", JsType.of("double", "number"), NUMBERS)
                        .ordered(DOUBLES)
                        .shortForms("num", "paramNum", BuiltInType::doubleLiteral)
                        .typed("number", "double");
            case BIG_DECIMAL ->
                row(BigDecimal.class, "BigDecimal", text("bigDecimal"), NUMBERS)
                        .ordered(DECIMALS)
                        .with("type", "number");
            case BOOLEAN, FLAG ->
                row(Boolean.class, "boolean", JsType.of("boolean", "boolean", EVIDENT), TRUTHS)
                        .shortForms("bool", null, text -> String.valueOf(BuiltIn.FLAG.read(text)))
                        .with("type", "boolean");
            case UUID -> row(java.util.UUID.class, "UUID", text("uuid"), UUIDS).with("format", "uuid");
            case LOCAL_DATE ->
                time(LocalDate.class, text("localDate"), "2030-12-31|2030-01-01")
                        .with("format", "date");
            // JSON Schema's formats time and date-time need an offset, so the local types have none.
            case LOCAL_TIME ->
                time(LocalTime.class, text("localTime"), "23:59|00:00:01.5").described(grammar);
            case LOCAL_DATE_TIME ->
                time(LocalDateTime.class, text("localDateTime"), "2030-12-31T23:59|2030-01-01T00:00:01.5")
                        .described(grammar);
            case OFFSET_DATE_TIME ->
                time(OffsetDateTime.class, text("offsetDateTime"), "2030-12-31T23:59:00Z|2030-01-01T00:00+01:00")
                        .with("format", "date-time");
            case INSTANT ->
                time(
                                Instant.class,
                                JsType.of("instant", "string | Date"),
                                "2030-12-31T23:59:00Z|2030-01-01T00:00:01.5Z")
                        .with("format", "date-time");
            case YEAR_MONTH ->
                time(YearMonth.class, text("yearMonth"), "2030-12|2030-01").described(grammar);
            case YEAR ->
                row(Year.class, "Year", text("isoYear"), "2030|2031")
                        .ordered(YEARS)
                        .range(Year.MIN_VALUE, Year.MAX_VALUE);
            // The format duration has no signs or fractions, and has months, which a Duration refuses.
            case DURATION ->
                row(Duration.class, "Duration", text("duration"), "PT15M|P1D")
                        .ordered(DURATIONS)
                        .described(grammar);
            case PERIOD ->
                row(Period.class, "parser java.time.Period.parse", text("period"), "P1M|P1Y2W")
                        .described(grammar);
            case ZONE_ID ->
                row(
                                ZoneId.class,
                                "ZoneId",
                                text("zoneId", FROM_JDK_DATA).shaped(ZONE, "listed(isZone, 40)"),
                                "UTC|Europe/Paris|+01:00")
                        .described(grammar);
            case OFFSET_TIME ->
                row(OffsetTime.class, "parser java.time.OffsetTime.parse", text("offsetTime"), "23:59:00Z|00:00+01:00")
                        .ordered(TIMES)
                        .with("format", "time");
            case ZONED_DATE_TIME ->
                row(
                                ZonedDateTime.class,
                                "parser java.time.ZonedDateTime.parse",
                                text("zonedDateTime", FROM_JDK_DATA),
                                "2030-12-31T23:59Z|2030-01-01T00:00+01:00[Europe/Paris]")
                        .ordered(TIMES)
                        .described(grammar);
            case MONTH_DAY ->
                row(MonthDay.class, "parser java.time.MonthDay.parse", text("monthDay"), "--12-31|--01-01")
                        .ordered(DAYS_OF_A_YEAR)
                        .described(grammar);
            case ZONE_OFFSET ->
                row(ZoneOffset.class, "parser java.time.ZoneOffset.of", text("zoneOffset"), "Z|+01:00")
                        .described(grammar);
            // From JDK 19 on, an earlier release found that method.
            case LOCALE ->
                row(
                                Locale.class,
                                "parser java.util.Locale.of",
                                text("locale").limitedBy("fewLongTags"),
                                "en|pt-BR|de_CH")
                        .described(grammar);
            case CURRENCY ->
                row(
                                Currency.class,
                                "Currency",
                                text("currency", FROM_JDK_DATA).shaped("[a-zA-Z]{3}", "listed(valid(currency), 3)"),
                                "EUR|usd")
                        .since(2)
                        .described(grammar);
            case JAVA_URI ->
                row(java.net.URI.class, "java.net.URI", text("javaUri", WIDER_SHAPE), URIS)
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

    /** A plain row: of format version 1, and a string in JSON Schema. The samples are joined by {@code |}. */
    private static BuiltInType row(Class<?> javaType, String manifestName, JsType js, String samples) {
        ShortForms none = new ShortForms(null, null, text -> null);
        return new BuiltInType(
                javaType, manifestName, 1, none, null, js, Map.of("type", "string"), List.of(samples.split("\\|")));
    }

    /** A primitive integer, which has its keyword as its name in a manifest and in JavaScript. */
    private static BuiltInType integer(Class<?> javaType, String keyword, String typeScript, int bits) {
        return row(javaType, keyword, JsType.of(keyword, typeScript).sized(bits), NUMBERS)
                .ordered(INTEGERS);
    }

    /** A time that has its class's name in a manifest. */
    private static BuiltInType time(Class<?> javaType, JsType js, String samples) {
        return row(javaType, javaType.getSimpleName(), js, samples).ordered(TIMES);
    }

    private static @Nullable String doubleLiteral(String text) {
        return !text.matches("-?[0-9]{1,15}(\\.[0-9]{1,15})?") ? null : text.contains(".") ? text : text + ".0";
    }

    private BuiltInType since(int version) {
        return new BuiltInType(javaType, manifestName, version, shortForms, order, js, schema, samples);
    }

    private BuiltInType ordered(ValueOrder by) {
        return new BuiltInType(javaType, manifestName, manifestVersion, shortForms, by, js, schema, samples);
    }

    private BuiltInType shortForms(String capture, @Nullable String parameter) {
        return shortForms(capture, parameter, shortForms.literal);
    }

    private BuiltInType shortForms(
            String capture, @Nullable String parameter, Function<String, @Nullable String> literal) {
        ShortForms forms = new ShortForms(capture, parameter, literal);
        return new BuiltInType(javaType, manifestName, manifestVersion, forms, order, js, schema, samples);
    }

    /** Sets a keyword of the schema. */
    private BuiltInType with(String keyword, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(schema);
        changed.put(keyword, value);
        return new BuiltInType(javaType, manifestName, manifestVersion, shortForms, order, js, changed, samples);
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
