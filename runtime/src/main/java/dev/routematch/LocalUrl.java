package dev.routematch;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.syntax.BuiltIn;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A path with its query that no browser reads as another site: the safe value of a {@code ?next=}. Its text is a URL,
 * with its escapes. It holds no control character, so it cannot split a header.
 */
public final class LocalUrl implements Comparable<LocalUrl> {
    @JsonIgnore
    private final String text;

    /** It checks the text too, since binders find a constructor of one string however hidden it is. */
    LocalUrl(String text) {
        this.text = ValueType.checked(BuiltIn.LOCAL_URL, text);
    }

    /**
     * Takes text that starts with one slash and has no control character, and no backslash or dot segment in its path.
     *
     * <pre>{@code
     * parse("/inbox?page=2")        ->  /inbox?page=2
     * parse("//example.com")        ->  empty
     * parse("/\\example.com")       ->  empty
     * parse("https://example.com")  ->  empty
     * }</pre>
     */
    public static Optional<LocalUrl> parse(String text) {
        return Codecs.LOCAL_URL.parse(text).toOptional();
    }

    /**
     * As {@link #parse}, but it throws. Form binders and Jackson call this.
     *
     * <pre>{@code
     * valueOf("/inbox")         ->  /inbox
     * valueOf("//example.com")  ->  IllegalArgumentException
     * }</pre>
     */
    @JsonCreator
    @SuppressWarnings("exports")
    public static LocalUrl valueOf(String text) {
        return new LocalUrl(text);
    }

    /** Orders by text, which also keeps a hash set fast on values that were chosen to collide. */
    @Override
    public int compareTo(LocalUrl other) {
        return text.compareTo(other.text);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof LocalUrl that && text.equals(that.text);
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
