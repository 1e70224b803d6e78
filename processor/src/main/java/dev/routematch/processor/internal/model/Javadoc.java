package dev.routematch.processor.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type's comment as text, without its inline tags.
 *
 * @param paragraphs those before the first block tag, each on one line
 * @param components the text of each {@code @param}, by name
 * @param deprecated the text of {@code @deprecated}, or null if it has no such tag
 */
public record Javadoc(
        List<String> paragraphs,
        Map<String, String> components,
        @Nullable String deprecated) {
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=\\w)");
    private static final Pattern PARAGRAPH = Pattern.compile("(?i)</?p>|\\n\\s*\\n");
    private static final Pattern INLINE_TAG = Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]++|\\{[^{}]*+})*+)}");

    public static final Javadoc NONE = new Javadoc(List.of(), Map.of(), null);

    /** The comment is null where there is none, and for a type that was read from a class file. */
    public static Javadoc of(@Nullable String comment) {
        if (comment == null) {
            return NONE;
        }
        String[] blocks = BLOCK_TAG.split(comment.replace("\r\n", "\n"), -1);
        Map<String, String> components = new HashMap<>();
        String deprecated = null;
        for (int i = 1; i < blocks.length; i++) {
            String[] words = plain(blocks[i]).split(" ", 3);
            if (words[0].equals("deprecated")) {
                deprecated = String.join(" ", List.of(words).subList(1, words.length));
            } else if (words[0].equals("param") && words.length == 3) {
                components.put(words[1], words[2]);
            }
        }
        List<String> paragraphs = Stream.of(PARAGRAPH.split(blocks[0], -1))
                .map(Javadoc::plain)
                .filter(text -> !text.isEmpty())
                .toList();
        return new Javadoc(paragraphs, components, deprecated);
    }

    private static String plain(String text) {
        return INLINE_TAG
                .matcher(text.strip().replaceAll("\\s+", " "))
                .replaceAll(tag ->
                        Matcher.quoteReplacement(tag.group(1).startsWith("link") ? label(tag.group(2)) : tag.group(2)));
    }

    /** A link's label, or else what it refers to. */
    private static String label(String link) {
        String label = link.replaceFirst("^[^ (]*(\\([^)]*\\))? *", "");
        return label.isEmpty() ? link.replaceFirst("^#", "").replace('#', '.') : label;
    }
}
