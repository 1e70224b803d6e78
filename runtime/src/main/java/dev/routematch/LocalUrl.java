package dev.routematch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A path with its query that no browser reads as another site: the safe value of a {@code ?next=}. Its text is a URL,
 * with its escapes. It holds no control character, so it cannot split a header.
 */
public final class LocalUrl implements Comparable<LocalUrl> {
    private final String text;

    /** The caller has checked the text. */
    LocalUrl(String text) {
        this.text = text;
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
    public String toString() {
        return text;
    }
}
