package dev.routematch;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text of at least one character. White space counts. */
public final class NonEmptyString implements Comparable<NonEmptyString> {
    private final String text;

    /** The caller has checked the text. */
    NonEmptyString(String text) {
        this.text = text;
    }

    /**
     * Takes any text but the empty one.
     *
     * <pre>{@code
     * parse(" ")  ->  " "
     * parse("")   ->  empty
     * }</pre>
     */
    public static Optional<NonEmptyString> parse(String text) {
        return Codecs.NON_EMPTY_STRING.parse(text).toOptional();
    }

    /**
     * Adds text at the end.
     *
     * <pre>{@code
     * "tea".append("pot")  ->  "teapot"
     * "tea".append(null)   ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString append(String suffix) {
        return new NonEmptyString(text.concat(suffix));
    }

    /**
     * Adds text at the start.
     *
     * <pre>{@code
     * "pot".prepend("tea")  ->  "teapot"
     * "pot".prepend(null)   ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString prepend(String prefix) {
        return new NonEmptyString(prefix.concat(text));
    }

    /**
     * Lowers the case by a locale's rules.
     *
     * <pre>{@code
     * "TEA".toLowerCase(Locale.ROOT)  ->  "tea"
     * "TEA".toLowerCase(null)         ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString toLowerCase(Locale locale) {
        return new NonEmptyString(text.toLowerCase(locale));
    }

    /**
     * Raises the case by a locale's rules.
     *
     * <pre>{@code
     * "tea".toUpperCase(Locale.ROOT)  ->  "TEA"
     * "tea".toUpperCase(null)         ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString toUpperCase(Locale locale) {
        return new NonEmptyString(text.toUpperCase(locale));
    }

    /** Gives the first code point, which is always there: {@code 't'} for {@code tea}. */
    public int firstCodePoint() {
        return text.codePointAt(0);
    }

    /** Orders by text, which also keeps a hash set fast on values that were chosen to collide. */
    @Override
    public int compareTo(NonEmptyString other) {
        return text.compareTo(other.text);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof NonEmptyString that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Gives the text. */
    @Override
    public String toString() {
        return text;
    }
}
