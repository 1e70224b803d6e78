package dev.routematch;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.syntax.BuiltIn;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text of at least one character. White space counts. */
public final class NonEmptyString implements Comparable<NonEmptyString> {
    @JsonIgnore
    private final String text;

    /** It checks the text too, since binders find a constructor of one string however hidden it is. */
    NonEmptyString(String text) {
        this.text = ValueType.checked(BuiltIn.NON_EMPTY_STRING, text);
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
     * As {@link #parse}, but it throws. Form binders and Jackson call this.
     *
     * <pre>{@code
     * valueOf("tea")  ->  tea
     * valueOf("")     ->  IllegalArgumentException
     * }</pre>
     */
    @JsonCreator
    @SuppressWarnings("exports")
    public static NonEmptyString valueOf(String text) {
        return new NonEmptyString(text);
    }

    /**
     * Adds text at the end.
     *
     * <pre>{@code
     * valueOf("tea").append("pot")  ->  "teapot"
     * valueOf("tea").append(null)   ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString append(String suffix) {
        return new NonEmptyString(text.concat(suffix));
    }

    /**
     * Adds text at the start.
     *
     * <pre>{@code
     * valueOf("pot").prepend("tea")  ->  "teapot"
     * valueOf("pot").prepend(null)   ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString prepend(String prefix) {
        return new NonEmptyString(prefix.concat(text));
    }

    /**
     * Lowers the case by a locale's rules.
     *
     * <pre>{@code
     * valueOf("TEA").toLowerCase(Locale.ROOT)  ->  "tea"
     * valueOf("TEA").toLowerCase(null)         ->  NullPointerException
     * }</pre>
     */
    public NonEmptyString toLowerCase(Locale locale) {
        return new NonEmptyString(text.toLowerCase(locale));
    }

    /**
     * Raises the case by a locale's rules.
     *
     * <pre>{@code
     * valueOf("tea").toUpperCase(Locale.ROOT)  ->  "TEA"
     * valueOf("tea").toUpperCase(null)         ->  NullPointerException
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
    @JsonValue
    @SuppressWarnings("exports")
    public String toString() {
        return text;
    }
}
