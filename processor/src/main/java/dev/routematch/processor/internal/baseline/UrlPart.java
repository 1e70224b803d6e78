package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Percent;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a URL to try. If only a user's code knows which values are valid there, it has one text of each kind,
 * and the URL counts as broken only if it is with every one of them.
 *
 * @param texts escaped
 * @param code the name of that code, or null if the part has one text, which is valid
 * @param placeholder what a message shows if no text is likely to be valid
 */
record UrlPart(
        List<String> texts, @Nullable String code, @Nullable String placeholder) {
    static UrlPart raw(String text) {
        return new UrlPart(List.of(text), null, null);
    }

    /** Decoded text after raw text. */
    static UrlPart of(String before, String text) {
        return raw(before + escape(text));
    }

    static UrlPart anyOf(String before, Collection<String> texts, String code, @Nullable String placeholder) {
        return new UrlPart(
                texts.stream().map(text -> before + escape(text)).toList(),
                code,
                placeholder == null ? null : before + placeholder);
    }

    /** Each text that some parts can make together. */
    static List<String> allTexts(List<UrlPart> parts) {
        List<String> all = List.of("");
        for (UrlPart part : parts) {
            all = all.stream()
                    .flatMap(start -> part.texts.stream().map(start::concat))
                    .toList();
        }
        return all;
    }

    /** As a message shows it. */
    String shown() {
        return placeholder != null ? placeholder : texts.get(0);
    }

    /** The same after other raw text. */
    UrlPart withSign(String old, String sign) {
        UnaryOperator<String> replace = text -> sign + text.substring(old.length());
        return new UrlPart(
                texts.stream().map(replace).toList(), code, placeholder == null ? null : replace.apply(placeholder));
    }

    static String escape(String text) {
        return Percent.escape(text, Percent.Keep.UNRESERVED);
    }
}
