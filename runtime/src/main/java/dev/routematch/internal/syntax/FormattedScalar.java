package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A built-in date or time, written in a {@link DateTimeFormatter}'s pattern. */
public final class FormattedScalar implements Scalar {
    /** Names of months and days are in English, whatever the default locale is. */
    static final Locale NAMES = Locale.ENGLISH;

    private final BuiltIn inner;
    private final String pattern;
    private final TemporalQuery<?> query;
    private final DateTimeFormatter formatter;
    private final boolean hasOffset;
    private final Refusal refusal;

    /** Throws an {@code IllegalArgumentException} if the type is no date or time, or the pattern does not fit it. */
    public FormattedScalar(Scalar type, String pattern) {
        TemporalQuery<?> from = type instanceof BuiltIn builtIn ? builtIn.query() : null;
        if (from == null) {
            throw new IllegalArgumentException("A format needs a built-in date or time, not " + type.noun() + ".");
        }
        this.inner = (BuiltIn) type;
        this.pattern = pattern;
        this.query = from;
        String letters = pattern.replaceAll("'[^']*'", "");
        this.hasOffset = letters.matches("(?s).*[XxZO].*");
        DateTimeFormatterBuilder builder = builderOf(pattern);
        if (letters.contains("y")) {
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        this.formatter = builder.toFormatter(NAMES)
                .withResolverStyle(ResolverStyle.STRICT)
                .withZone(type == BuiltIn.INSTANT ? ZoneOffset.UTC : null);
        this.refusal = Refusal.expected(type.noun() + " as " + pattern);
        Object sample = query.queryFrom(ZonedDateTime.of(2030, 12, 31, 23, 59, 0, 0, ZoneOffset.ofHours(1)));
        if (read(print(sample)) instanceof Refusal) {
            throw new IllegalArgumentException(
                    "The format " + pattern + " does not say enough to read " + type.noun() + ".");
        }
    }

    private static DateTimeFormatterBuilder builderOf(String pattern) {
        try {
            return new DateTimeFormatterBuilder().appendPattern(pattern);
        } catch (ClassCastException jdkBug) {
            throw new IllegalArgumentException("In " + pattern + ", a number follows a padded one directly.", jdkBug);
        }
    }

    public String pattern() {
        return pattern;
    }

    @Override
    public BuiltIn inner() {
        return inner;
    }

    @Override
    public Object read(String text) {
        Object value = parse(text);
        int space = text.lastIndexOf(' ');
        if (value == null && hasOffset && space >= 0) {
            // A query turns an unescaped plus into a space.
            value = parse(text.substring(0, space) + "+" + text.substring(space + 1));
        }
        return value == null ? refusal : value;
    }

    private @Nullable Object parse(String text) {
        return Times.read(text, whole -> formatter.parse(whole, query));
    }

    @Override
    public String print(Object value) {
        try {
            return formatter.format((TemporalAccessor) value);
        } catch (DateTimeException | IndexOutOfBoundsException unfit) {
            // The JDK throws the second for a year of more than ten digits.
            throw new IllegalArgumentException(
                    "The format " + pattern + " does not fit " + inner.noun() + ": " + unfit.getMessage() + ".", unfit);
        }
    }

    @Override
    public String expected() {
        return refusal.text();
    }

    @Override
    public Automaton shape() {
        return Automaton.ofRegex(FormatShape.of(pattern));
    }
}
