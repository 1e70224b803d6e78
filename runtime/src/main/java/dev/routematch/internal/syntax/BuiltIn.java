package dev.routematch.internal.syntax;

import static java.util.Comparator.naturalOrder;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.LocalUrlGrammar;
import dev.routematch.internal.text.SlugGrammar;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.UriGrammar;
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
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.TemporalQuery;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The built-in types, named as their constants in {@code Codecs}. All that is known of one is its row in {@link
 * #define}. The library's own value types are read as a {@code String}, which the API wraps.
 */
@SuppressWarnings("ImmutableEnumChecker") // The fields are caches.
public enum BuiltIn implements Scalar {
    STRING,
    NON_EMPTY_STRING,
    SLUG,
    LOCAL_URL,
    URI,
    CHAR,
    BYTE,
    SHORT,
    INT,
    LONG,
    BIG_INTEGER,
    FLOAT,
    DOUBLE,
    BIG_DECIMAL,
    BOOLEAN,
    FLAG,
    UUID,
    LOCAL_DATE,
    LOCAL_TIME,
    LOCAL_DATE_TIME,
    OFFSET_DATE_TIME,
    INSTANT,
    YEAR_MONTH,
    YEAR,
    DURATION,
    PERIOD,
    ZONE_ID,
    OFFSET_TIME,
    ZONED_DATE_TIME,
    MONTH_DAY,
    ZONE_OFFSET,
    LOCALE,
    CURRENCY,
    JAVA_URI;

    /** Threads may each make one: they are alike, and safe to share without a lock. */
    private @Nullable Grammar<?> grammar;

    private volatile @Nullable Automaton shape;

    /**
     * The table. A row is made when its type is first used, because linking a lambda delays start-up. The rows of the
     * commonest types, text and integers, have none.
     */
    private Grammar<?> define() {
        return switch (this) {
            case STRING -> Grammar.anyText();
            case NON_EMPTY_STRING ->
                text("text that is not empty", text -> !text.isEmpty(), null).ranked(Rank.TEXT);
            case SLUG ->
                text("a slug, such as my-first-post", SlugGrammar::isDefaultSlug, null)
                        .shaped(SlugGrammar::defaultShape)
                        .ranked(Rank.SLUG);
            case LOCAL_URL ->
                text("a path on this site, such as /home", LocalUrlGrammar::accepts, LocalUrlGrammar.SHAPE);
            case URI -> text("a URI", text -> new UriGrammar(text).expected == null, UriGrammar.SHAPE);
            case CHAR ->
                Grammar.of(
                        Character.class,
                        "one character",
                        text -> text.length() == 1 ? text.charAt(0) : null,
                        "[\\x00-\\uFFFF]");
            case BYTE -> Grammar.integer(Byte.class, "an integer from -128 to 127", Byte.MAX_VALUE);
            case SHORT -> Grammar.integer(Short.class, "an integer from -32768 to 32767", Short.MAX_VALUE);
            case INT -> Grammar.integer(Integer.class, "an integer", Integer.MAX_VALUE);
            case LONG -> Grammar.integer(Long.class, "an integer", Long.MAX_VALUE);
            case BIG_INTEGER ->
                Grammar.of(BigInteger.class, "an integer", Numbers::readBigInteger, Numbers.INTEGER_SHAPE)
                        .ordered(naturalOrder());
            case FLOAT -> floating(Float.class, Float::valueOf);
            case DOUBLE -> floating(Double.class, Double::valueOf);
            case BIG_DECIMAL ->
                decimal(BigDecimal.class, "a number", BigDecimal::new)
                        .printedBy(Numbers::print)
                        .ordered(naturalOrder());
            case BOOLEAN -> truth("true or false", "true", "false");
            case FLAG -> truth("true or false, 1 or 0, on or off, yes or no", "true|1|on|yes", "false|0|off|no");
            case UUID ->
                Grammar.of(
                                java.util.UUID.class,
                                "a UUID",
                                Numbers::readUuid,
                                "[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){4}[0-9a-fA-F]{8}")
                        .asLossless();
            case LOCAL_DATE ->
                time(LocalDate.class, "a date, such as 2030-12-31", LocalDate::parse, Times.DATE)
                        .temporal(LocalDate::from, naturalOrder())
                        .asLossless();
            case LOCAL_TIME ->
                time(LocalTime.class, "a time, such as 23:59", LocalTime::parse, Times.TIME)
                        .temporal(LocalTime::from, naturalOrder())
                        .asLossless();
            case LOCAL_DATE_TIME ->
                iso(
                                LocalDateTime.class,
                                "a date and time, such as 2030-12-31T23:59",
                                LocalDateTime::parse,
                                Times.DATE_TIME)
                        .temporal(LocalDateTime::from, naturalOrder())
                        .asLossless();
            case OFFSET_DATE_TIME ->
                iso(
                                OffsetDateTime.class,
                                "a date and time with an offset, such as 2030-12-31T23:59+01:00",
                                OffsetDateTime::parse,
                                Times.DATE_TIME + Times.OFFSET)
                        .printedBy(Times::print)
                        .temporal(OffsetDateTime::from, OffsetDateTime.timeLineOrder());
            case INSTANT ->
                iso(Instant.class, "an instant, such as 2030-12-31T23:59:00Z", Instant::parse, Times.INSTANT)
                        .temporal(Instant::from, naturalOrder())
                        .asLossless();
            case YEAR_MONTH ->
                time(YearMonth.class, "a year and month, such as 2030-12", YearMonth::parse, Times.YEAR_MONTH)
                        .printedBy(Times::print)
                        .temporal(YearMonth::from, naturalOrder());
            case YEAR ->
                time(Year.class, "a year", Year::parse, "[-+]?[0-9]{1,9}").temporal(Year::from, naturalOrder());
            case DURATION ->
                time(Duration.class, "a duration, such as PT15M", Duration::parse, Times.DURATION)
                        .ordered(naturalOrder());
            case PERIOD ->
                time(
                        Period.class,
                        "a period, such as P1Y2M",
                        Period::parse,
                        "(?i)[-+]?P(?:#Y(?:#M)?(?:#W)?(?:#D)?|#M(?:#W)?(?:#D)?|#W(?:#D)?|#D)"
                                .replace("#", "[-+]?[0-9]+"));
            case ZONE_ID ->
                time(ZoneId.class, "a time zone, such as Europe/Paris", text -> ZoneId.of(text.replace(' ', '+')), null)
                        .shaped(Times::zoneShape);
            case OFFSET_TIME ->
                iso(
                                OffsetTime.class,
                                "a time with an offset, such as 23:59+01:00",
                                OffsetTime::parse,
                                Times.TIME + Times.OFFSET)
                        .printedBy(Times::print)
                        .temporal(OffsetTime::from, Times::compare);
            case ZONED_DATE_TIME ->
                iso(
                                ZonedDateTime.class,
                                "a date and time in a zone, such as 2030-12-31T23:59+01:00[Europe/Paris]",
                                ZonedDateTime::parse,
                                Times.DATE_TIME + Times.OFFSET + "(?:\\[[-+ :/~._a-zA-Z0-9]+\\])?")
                        .temporal(ZonedDateTime::from, ChronoZonedDateTime.timeLineOrder());
            case MONTH_DAY ->
                time(
                                MonthDay.class,
                                "a month and day, such as --12-31",
                                MonthDay::parse,
                                "--(?:" + Times.MONTH_DAY + "|02-29)")
                        .temporal(MonthDay::from, naturalOrder());
            case ZONE_OFFSET ->
                time(
                        ZoneOffset.class,
                        "an offset, such as +01:00",
                        text -> ZoneOffset.of(text.replace(' ', '+')),
                        "Z|" + Times.ZONE_OFFSET);
            case LOCALE ->
                Grammar.of(Locale.class, "a language tag, such as pt-BR", Codes::readLocale, Codes.LANGUAGE_TAG)
                        .printedBy(Locale::toLanguageTag);
            case CURRENCY ->
                Grammar.of(Currency.class, "a currency code, such as EUR", Codes::readCurrency, null)
                        .shaped(Codes::currencyShape);
            case JAVA_URI -> Grammar.of(java.net.URI.class, "a URI", UriGrammar::readJavaUri, UriGrammar.SHAPE);
        };
    }

    private static Grammar<String> text(String expected, Predicate<String> accepts, @Nullable String regex) {
        return Grammar.of(String.class, expected, text -> accepts.test(text) ? text : null, regex);
    }

    private static <T> Grammar<T> decimal(Class<T> type, String expected, Function<String, @Nullable Number> parse) {
        return Grammar.of(
                type, expected, text -> Numbers.isDecimal(text) ? parse.apply(text) : null, Numbers.decimalShape());
    }

    /** Adding 0 turns -0.0 into 0.0, which a bound of 0 has to take. */
    private static <T extends Number> Grammar<T> floating(Class<T> type, Function<String, Number> parse) {
        return decimal(type, "a finite number", text -> Numbers.finite(parse.apply(text)))
                .printedBy(Numbers::printFloating)
                .ordered(Comparator.comparingDouble(number -> number.doubleValue() + 0.0));
    }

    /** The words for true and for false are each joined by {@code |}, and read in any ASCII case. */
    private static Grammar<Boolean> truth(String expected, String yes, String no) {
        Map<String, Boolean> words = new HashMap<>();
        List.of(yes.split("\\|")).forEach(word -> words.put(word, true));
        List.of(no.split("\\|")).forEach(word -> words.put(word, false));
        return Grammar.of(Boolean.class, expected, text -> words.get(Spelling.fold(text)), "(?i)" + yes + "|" + no)
                .asLossless();
    }

    private static <T> Grammar<T> time(
            Class<T> type, String expected, Function<String, Object> parse, @Nullable String regex) {
        return Grammar.of(type, expected, text -> Times.read(text, parse), regex);
    }

    /** A time that may also be written as {@link Times#toIso} reads it. */
    private static <T> Grammar<T> iso(Class<T> type, String expected, Function<String, Object> parse, String regex) {
        return time(type, expected, text -> parse.apply(Times.toIso(text)), regex);
    }

    private Grammar<?> grammar() {
        Grammar<?> known = grammar;
        if (known == null) {
            known = define();
            grammar = known;
        }
        return known;
    }

    @Override
    public Object read(String text) {
        return grammar().read(text, 0, text.length());
    }

    @Override
    public Object read(String text, int from, int to) {
        return grammar().read(text, from, to);
    }

    /** The class of what it reads. */
    public Class<?> type() {
        return grammar().type();
    }

    /** Whether each value of its {@link #type} prints by {@code toString}, and is read back equal from that. */
    public boolean isLossless() {
        return grammar().lossless();
    }

    /** Whether leading zeros leave the value as it is. */
    boolean isInteger() {
        return grammar().max() > 0 || this == BIG_INTEGER;
    }

    /** Whether it is a number or a time, which may have bounds. */
    public boolean isOrdered() {
        return isInteger() || order() != null;
    }

    @Nullable
    Comparator<Object> order() {
        return grammar().order();
    }

    @Nullable
    TemporalQuery<?> query() {
        return grammar().query();
    }

    @Override
    public boolean keepsEmpty() {
        return this == STRING;
    }

    @Override
    public String noun() {
        int example = expected().indexOf(", such as");
        return isInteger()
                ? "an integer"
                : example < 0 ? expected() : expected().substring(0, example);
    }

    @Override
    public String print(Object value) {
        Function<Object, String> printer = grammar().printer();
        return printer == null ? value.toString() : printer.apply(value);
    }

    @Override
    public String expected() {
        return grammar().refusal().text();
    }

    @Override
    public int rank() {
        return grammar().rank();
    }

    @Override
    public @Nullable Automaton shape() {
        if (shape == null) {
            shape = grammar().newShape();
        }
        return shape;
    }
}
