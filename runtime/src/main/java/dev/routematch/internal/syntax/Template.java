package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Query;
import dev.routematch.internal.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code [METHOD ]/path[?literals]}. Literal text is decoded.
 *
 * @param source the template as it was written
 */
public record Template(
        String source, String method, List<Segment> segments, boolean trailingSlash, List<QueryLiteral> literals) {

    /** One segment: its captures, and the texts before, between and after them. The outer two may be empty. */
    public record Segment(List<String> texts, List<Capture> captures) {
        public boolean isMixed() {
            return captures.size() > 1
                    || (captures.size() == 1
                            && !(texts.get(0).isEmpty() && texts.get(1).isEmpty()));
        }

        public boolean isRest() {
            return !captures.isEmpty() && captures.get(0).rest();
        }
    }

    /** A capture, and the index of its opening brace in the source. */
    public record Capture(String name, @Nullable String regex, boolean rest, int index) {}

    /** A key that the query must have, with this value if there is one, and its index in the source. */
    public record QueryLiteral(String key, @Nullable String value, int index) {
        public boolean isIn(Query query) {
            int pair = query.indexOf(key, 0);
            while (pair >= 0 && value != null && !value.equals(query.value(pair))) {
                pair = query.indexOf(key, pair + 1);
            }
            return pair >= 0;
        }

        public String printed() {
            return Query.print(new StringBuilder(), key, value).toString();
        }
    }

    /**
     * Reads a template, but leaves its regexes to {@link #compile}.
     *
     * @throws SyntaxException if it is malformed
     */
    public static Template parse(String source) {
        return new TemplateParser(source, null).template();
    }

    /**
     * Reads one of many templates that are known to be sound. They share equal segments through the map, which saves most
     * of a large router's start, so the index of a capture means nothing.
     */
    public static Template parse(String source, Map<String, Segment> shared) {
        return new TemplateParser(source, shared).template();
    }

    /**
     * The automaton of a capture's regex, or null if it has none.
     *
     * @throws SyntaxException with a caret in this template, if the regex is bad
     */
    public @Nullable Automaton compile(Capture capture) {
        try {
            return capture.regex() == null ? null : Automaton.ofRegex(capture.regex());
        } catch (SyntaxException e) {
            int index = capture.index() + capture.name().length() + "{:".length() + e.index();
            throw new SyntaxException(e.reason(), source, index, true);
        }
    }

    /**
     * The decoded segments of a context path, which may be empty or end in a slash.
     *
     * @throws IllegalArgumentException if it is not a path of literals
     */
    public static List<String> literalPath(String path) {
        Template template = parse(path.isEmpty() ? "/" : path);
        if (!template.source.startsWith("/") || !template.captures().isEmpty() || !template.literals.isEmpty()) {
            throw new IllegalArgumentException("A mount is a path of literals, such as /shop, and not " + path);
        }
        List<String> texts = new ArrayList<>();
        for (Segment segment : template.segments) {
            texts.add(segment.texts().get(0));
        }
        return texts;
    }

    public boolean hasBareLiteral(String key) {
        for (QueryLiteral literal : literals) {
            if (literal.value() == null && literal.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** The path and query literals as they were written. */
    public String withoutMethod() {
        return source.substring(source.indexOf('/'));
    }

    public List<Capture> captures() {
        List<Capture> captures = new ArrayList<>();
        for (Segment segment : segments) {
            captures.addAll(segment.captures());
        }
        return captures;
    }

    /**
     * Checks where the optional captures stand, given one flag for each capture.
     *
     * @throws SyntaxException unless they are the last segments, in a template with no rest
     */
    public void checkOptionals(boolean[] optional) {
        Capture first = null;
        boolean rest = false;
        int next = 0;
        for (Segment segment : segments) {
            rest |= segment.isRest();
            if (segment.captures().size() == 1 && optional[next]) {
                first = first == null ? segment.captures().get(0) : first;
            } else if (first != null && !rest) {
                String fault = "a required segment follows the optional {" + first.name() + "}.";
                throw new SyntaxException(
                        fault + " Declare two routes, one with that segment and one without.",
                        source,
                        first.index(),
                        false);
            }
            next += segment.captures().size();
        }
        if (first != null && rest) {
            String fault = "the optional {" + first.name() + "} stands beside a rest.";
            throw new SyntaxException(
                    fault + " Declare two routes, or make it required.", source, first.index(), false);
        }
    }

    @Override
    public String toString() {
        return method + " " + withoutMethod();
    }
}
