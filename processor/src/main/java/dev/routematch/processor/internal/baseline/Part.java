package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Percent;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a URL to try. If only a user's code knows which values are valid there, it has one text of each kind,
 * and the URL counts as broken only if it is with every one of them.
 *
 * @param texts escaped
 * @param code the name of that code, or null if the part has one text, which is valid
 * @param placeholder what a message shows if no text is likely to be valid
 */
record Part(
        List<String> texts, @Nullable String code, @Nullable String placeholder) {
    static Part raw(String text) {
        return new Part(List.of(text), null, null);
    }

    /** Decoded text after raw text. */
    static Part of(String before, String text) {
        return raw(before + escape(text));
    }

    static Part anyOf(String before, Collection<String> texts, String code, @Nullable String placeholder) {
        return new Part(
                texts.stream().map(text -> before + escape(text)).toList(),
                code,
                placeholder == null ? null : before + placeholder);
    }

    static String escape(String text) {
        return Percent.escape(text, Percent.Keep.UNRESERVED);
    }
}
