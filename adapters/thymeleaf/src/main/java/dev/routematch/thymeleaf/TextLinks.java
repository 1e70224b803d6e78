package dev.routematch.thymeleaf;

import dev.routematch.check.link.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the URLs of a text template, which has no attributes to tell where one ends. A URL runs from a link expression,
 * or from a variable that is named like the site's address, up to the next blank. It becomes an {@code href}.
 */
final class TextLinks {
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\$\\{[\\w.]*(base|url|origin|host)\\w*}");
    private static final Pattern WORD = Pattern.compile("[^\\s<>\"'()\\[\\]\\\\]*");
    private static final Pattern PUNCTUATION = Pattern.compile("[.,;:!?]+'$");

    private final AttributeReader reader;
    private final List<String> parts = new ArrayList<>();
    private @Nullable Element first;

    TextLinks(AttributeReader reader) {
        this.reader = reader;
    }

    /** The parser makes an element of each inlined expression, with that as its one attribute. */
    void element(Element element) {
        Attribute only = element.attributes.size() == 1 ? element.attributes.get(0) : null;
        String value =
                only != null && only.name().endsWith("text") ? only.value().strip() : "";
        if (value.isEmpty() || value.startsWith("@{")) {
            // What follows a start is not known if it may be left out or repeated.
            first = null;
        }
        if (first == null && (value.startsWith("@{") || ADDRESS.matcher(value).matches())) {
            first = element;
            parts.clear();
        }
        parts.add("(" + value + ")");
    }

    void text(String text) {
        Matcher word = WORD.matcher(text);
        if (first == null || !word.lookingAt()) {
            return;
        }
        String literal = word.group();
        // An address may end in a slash or not.
        boolean afterAddress = parts.size() == 1 && !parts.get(0).startsWith("(@{");
        if (afterAddress && !literal.contains("/")) {
            first = null;
            return;
        }
        parts.add("'" + (afterAddress && !literal.startsWith("/") ? "/" : "") + literal + "'");
        if (word.end() < text.length()) {
            parts.removeIf("''"::equals);
            parts.add(PUNCTUATION.matcher(parts.remove(parts.size() - 1)).replaceAll("'"));
            Place place = first.attributes.remove(0).place();
            String url = String.join(" + ", parts);
            String shown = parts.stream()
                    .map(part -> part.substring(1, part.length() - 1))
                    .collect(Collectors.joining());
            reader.read(Attribute.TH, "href", url, new Place(place.file(), place.line(), shown), first.attributes);
            first = null;
        }
    }
}
