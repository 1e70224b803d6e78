package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.LocalUrlGrammar;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SlugGrammar;
import dev.routematch.internal.text.Spelling;
import dev.routematch.internal.text.UriGrammar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The grammars of the built-in types, named as their constants in {@code Codecs}. Those of the library's own value
 * types read a {@code String}, which the API wraps.
 */
public enum BuiltIn implements Scalar {
    STRING("text"),
    NON_EMPTY_STRING("text that is not empty"),
    SLUG("a slug, such as my-first-post"),
    LOCAL_URL("a path on this site, such as /home"),
    URI("a URI"),
    CHAR("one character"),
    BYTE("an integer from -128 to 127"),
    SHORT("an integer from -32768 to 32767"),
    INT("an integer"),
    LONG("an integer"),
    BIG_INTEGER("an integer"),
    FLOAT("a finite number"),
    DOUBLE("a finite number"),
    BIG_DECIMAL("a number"),
    BOOLEAN("true or false"),
    FLAG("true or false, 1 or 0, on or off, yes or no"),
    UUID("a UUID"),
    LOCAL_DATE("a date, such as 2030-12-31"),
    LOCAL_TIME("a time, such as 23:59"),
    LOCAL_DATE_TIME("a date and time, such as 2030-12-31T23:59"),
    OFFSET_DATE_TIME("a date and time with an offset, such as 2030-12-31T23:59+01:00"),
    INSTANT("an instant, such as 2030-12-31T23:59:00Z"),
    YEAR_MONTH("a year and month, such as 2030-12"),
    YEAR("a year"),
    DURATION("a duration, such as PT15M"),
    ZONE_ID("a time zone, such as Europe/Paris");

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string and a boolean.
    private final Refusal refusal;

    @SuppressWarnings("ImmutableEnumChecker") // A cache: most programs never need a shape.
    private volatile @Nullable Automaton shape;

    BuiltIn(String expected) {
        this.refusal = Refusal.expected(expected);
    }

    @Override
    public Object read(String text, int from, int to) {
        if (this == STRING) {
            return text.substring(from, to);
        }
        long max = maxInteger();
        if (max == 0) {
            return read(text.substring(from, to));
        }
        Object value = Numbers.readInteger(text, from, to, max);
        if (value != null) {
            return value;
        }
        boolean outOfRange = Numbers.isInteger(text, from, to);
        return outOfRange ? Refusal.expected("an integer from " + (-max - 1) + " to " + max) : refusal;
    }

    @Override
    public Object read(String text) {
        Object value = switch (this) {
            case STRING -> text;
            case NON_EMPTY_STRING -> text.isEmpty() ? null : text;
            case SLUG -> SlugGrammar.isDefaultSlug(text) ? text : null;
            case LOCAL_URL -> LocalUrlGrammar.accepts(text) ? text : null;
            case URI -> new UriGrammar(text).expected == null ? text : null;
            case CHAR -> text.length() == 1 ? Character.valueOf(text.charAt(0)) : null;
            case BYTE, SHORT, INT, LONG -> read(text, 0, text.length());
            case BIG_INTEGER -> Numbers.isInteger(text, 0, text.length()) ? new BigInteger(text) : null;
            case FLOAT -> Numbers.isDecimal(text) ? finite(Float.valueOf(text)) : null;
            case DOUBLE -> Numbers.isDecimal(text) ? finite(Double.valueOf(text)) : null;
            case BIG_DECIMAL -> Numbers.isDecimal(text) ? new BigDecimal(text) : null;
            case BOOLEAN, FLAG -> readBoolean(text);
            case UUID -> isUuid(text) ? java.util.UUID.fromString(text) : null;
            default -> Times.read(this, text);
        };
        return value == null ? refusal : value;
    }

    private static @Nullable Number finite(Number value) {
        return Double.isFinite(value.doubleValue()) ? value : null;
    }

    private @Nullable Boolean readBoolean(String text) {
        return switch (Spelling.fold(text)) {
            case "true" -> Boolean.TRUE;
            case "false" -> Boolean.FALSE;
            case "1", "on", "yes" -> this == FLAG ? Boolean.TRUE : null;
            case "0", "off", "no" -> this == FLAG ? Boolean.FALSE : null;
            default -> null;
        };
    }

    private static boolean isUuid(String text) {
        boolean valid = text.length() == 36;
        for (int i = 0; valid && i < 36; i++) {
            boolean hyphen = i == 8 || i == 13 || i == 18 || i == 23;
            valid = hyphen ? text.charAt(i) == '-' : Percent.hexDigit(text.charAt(i)) >= 0;
        }
        return valid;
    }

    private long maxInteger() {
        return switch (this) {
            case BYTE -> Byte.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            case INT -> Integer.MAX_VALUE;
            case LONG -> Long.MAX_VALUE;
            default -> 0;
        };
    }

    /** Whether leading zeros leave the value as it is. */
    boolean isInteger() {
        return maxInteger() > 0 || this == BIG_INTEGER;
    }

    @Override
    public String print(Object value) {
        return switch (this) {
            case BIG_DECIMAL -> value instanceof BigDecimal number ? Numbers.print(number) : value.toString();
            case YEAR_MONTH -> value instanceof YearMonth month ? Times.print(month) : value.toString();
            default -> value.toString();
        };
    }

    @Override
    public String expected() {
        return refusal.text();
    }

    @Override
    public int rank() {
        return this == STRING || this == NON_EMPTY_STRING ? Rank.TEXT : this == SLUG ? Rank.SLUG : Rank.TYPED;
    }

    @Override
    public @Nullable Automaton shape() {
        if (shape == null) {
            shape = switch (this) {
                case STRING, NON_EMPTY_STRING -> null;
                case SLUG -> SlugGrammar.defaultShape();
                case LOCAL_URL -> Automaton.ofRegex(LocalUrlGrammar.SHAPE);
                case URI -> Automaton.ofRegex(UriGrammar.SHAPE);
                case CHAR -> Automaton.ofRegex("[\\x00-\\uFFFF]");
                case BYTE, SHORT, INT, LONG -> Automaton.ofRegex(Numbers.integerShape(maxInteger()));
                case BIG_INTEGER -> Automaton.ofRegex(Numbers.INTEGER_SHAPE);
                case FLOAT, DOUBLE, BIG_DECIMAL -> Automaton.ofRegex(Numbers.decimalShape());
                case BOOLEAN -> Automaton.ofRegex("(?i)true|false");
                case FLAG -> Automaton.ofRegex("(?i)true|false|1|0|on|off|yes|no");
                case UUID -> Automaton.ofRegex("[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){4}[0-9a-fA-F]{8}");
                default -> Times.shape(this);
            };
        }
        return shape;
    }
}
