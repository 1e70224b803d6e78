package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/** A query key with a {@code *} in the place of another key, such as {@code filter[*]} or {@code min_*}. */
public record KeyPattern(String before, String after) {
    /** Reads a pattern. It throws an {@code IllegalArgumentException} unless the text has exactly one {@code *}. */
    public static KeyPattern parse(String text) {
        int star = Percent.requireWellFormed(text).indexOf('*');
        if (star < 0 || text.indexOf('*', star + 1) >= 0) {
            throw new IllegalArgumentException("The key pattern " + Echo.quoted(text)
                    + " needs exactly one *, where each key goes. Write it as filter[*], owner.* or min_*.");
        }
        return new KeyPattern(text.substring(0, star), text.substring(star + 1));
    }

    /** The key for a declared inner one. Brackets nest: {@code age[gt]} in {@code filter[*]} is {@code filter[age][gt]}. */
    public String apply(String inner) {
        int bracket = inner.indexOf('[');
        if (bracket > 0 && inner.endsWith("]") && before.endsWith("[") && after.startsWith("]")) {
            return before + inner.substring(0, bracket) + "]" + inner.substring(bracket) + after.substring(1);
        }
        return before + inner + after;
    }

    /** The text that a key has in the place of the {@code *}, or null if it does not fit or that is empty. */
    public @Nullable String innerOf(String key) {
        boolean fits = key.length() > length() && key.startsWith(before) && key.endsWith(after);
        return fits ? key.substring(before.length(), key.length() - after.length()) : null;
    }

    /**
     * Whether it takes a key that fits another pattern too. The longer one does, and of {@code min_*} and {@code *_max} the
     * one with more text in front. So the order in which they are declared changes nothing.
     */
    public boolean beats(KeyPattern other) {
        int order = length() != other.length() ? length() - other.length() : before.compareTo(other.before);
        return (order != 0 ? order : after.compareTo(other.after)) > 0;
    }

    private int length() {
        return before.length() + after.length();
    }

    @Override
    public String toString() {
        return before + "*" + after;
    }
}
