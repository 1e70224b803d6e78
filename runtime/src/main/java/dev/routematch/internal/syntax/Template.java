package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import dev.routematch.internal.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code [METHODS ]/path[?literals]}. Literal text is decoded.
 *
 * @param source the template as it was written
 * @param methods as they were written, or GET if none was. {@link #ANY_METHOD} stands alone
 */
public record Template(
        String source,
        List<String> methods,
        List<Segment> segments,
        boolean trailingSlash,
        List<QueryLiteral> literals) {
    public static final String ANY_METHOD = "*";

    /** Each doubles the forms of a route. */
    private static final int MAX_CHOICES = 4;

    /** One segment: its captures, and the texts before, between and after them. The outer two may be empty. */
    public record Segment(List<String> texts, List<Placeholder> captures) {
        public boolean isMixed() {
            return captures.size() > 1
                    || (captures.size() == 1
                            && !(texts.get(0).isEmpty() && texts.get(1).isEmpty()));
        }

        public boolean isRest() {
            return !captures.isEmpty() && captures.get(0).rest();
        }

        /** The segment as a template writes it. Only the characters that mean something there are escaped. */
        public String text() {
            StringBuilder out = new StringBuilder();
            for (int i = 0; i < texts.size(); i++) {
                for (char c : texts.get(i).toCharArray()) {
                    out.append(
                            "%/?#{}".indexOf(c) < 0
                                    ? String.valueOf(c)
                                    : Percent.escape(String.valueOf(c), Percent.Keep.UNRESERVED));
                }
                if (i < captures.size()) {
                    Placeholder capture = captures.get(i);
                    out.append(capture.rest() ? "{*" : "{").append(capture.name());
                    out.append(capture.regex() == null ? "" : ":" + capture.regex())
                            .append('}');
                }
            }
            return out.toString();
        }

        /** What is left when the last capture is absent, or null if nothing is. */
        public @Nullable Segment withoutLastCapture() {
            List<String> left = textsWithoutLastCapture(texts);
            return left == null ? null : new Segment(left, captures.subList(0, captures.size() - 1));
        }
    }

    /** A capture as the template writes it, and the index of its opening brace in the source. */
    public record Placeholder(String name, @Nullable String regex, boolean rest, int index) {}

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
     * The texts of a segment once its last capture has gone with the text before it, or null if the segment has gone too.
     * <code>{id}.{format}</code> leaves <code>{id}</code> and <code>v{version}</code> leaves nothing. Before the only
     * capture a dot starts an extension, so <code>feed.{format}</code> leaves {@code feed}.
     */
    public static @Nullable List<String> textsWithoutLastCapture(List<String> texts) {
        String first = texts.get(0);
        if (texts.size() == 2) {
            return first.length() > 1 && first.endsWith(".") ? List.of(first.substring(0, first.length() - 1)) : null;
        }
        List<String> left = new ArrayList<>(texts);
        left.remove(texts.size() - 2);
        return left;
    }

    /** The method of the route's links: the first, or GET if it takes any. */
    public String method() {
        return methods.get(0).equals(ANY_METHOD) ? "GET" : methods.get(0);
    }

    /** The methods as a template writes them, such as {@code GET|POST}. */
    public String methodsText() {
        return String.join("|", methods);
    }

    public boolean hasRest() {
        for (Segment segment : segments) {
            if (segment.isRest()) {
                return true;
            }
        }
        return false;
    }

    /** For each segment, whether its last capture is optional, given one flag for each capture. */
    boolean[] optionalSegments(boolean[] optional) {
        boolean[] flags = new boolean[segments.size()];
        for (int i = 0, next = 0; i < flags.length; i++) {
            int captures = segments.get(i).captures().size();
            next += captures;
            flags[i] = captures > 0 && optional[next - 1];
        }
        return flags;
    }

    /** How many segments come before the optional ones at the end, which a request fills from the left. */
    public int leadingSegments(boolean[] optional) {
        boolean[] flags = optionalSegments(optional);
        int count = flags.length;
        while (count > 0 && flags[count - 1] && segments.get(count - 1).withoutLastCapture() == null) {
            count--;
        }
        return count;
    }

    /**
     * Reads a template, but leaves its regexes to {@link #compile}.
     *
     * @throws SyntaxException if it is malformed
     */
    public static Template parse(String source) {
        return new TemplateParser(source, true).template();
    }

    /** Reads a template that has been accepted before. A manifest may have another router's syntax in it, as text. */
    public static Template parseStored(String source) {
        return new TemplateParser(source, false).template();
    }

    /**
     * The automaton of a capture's regex, or null if it has none.
     *
     * @throws SyntaxException with a caret in this template, if the regex is bad
     */
    public @Nullable Automaton compile(Placeholder capture) {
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

    /** Whether the text between two slashes of a sound template is a literal that needs no decoding. */
    public static boolean isPlainLiteral(String text) {
        return !text.isEmpty() && text.indexOf('{') < 0 && text.indexOf('%') < 0 && text.indexOf('?') < 0;
    }

    /** Whether the text between two slashes of a sound template is one capture, and has no regex and is no rest. */
    public static boolean isPlainCapture(String text) {
        return text.startsWith("{")
                && text.indexOf('}') == text.length() - 1
                && text.indexOf(':') < 0
                && text.charAt(1) != '*';
    }

    /** The bare literals that a parameter with this key and these aliases reads, and so has to print. */
    public List<String> bareLiteralsAmong(String key, List<String> aliases) {
        List<String> keys = new ArrayList<>();
        for (QueryLiteral literal : literals) {
            if (literal.value() == null && (literal.key().equals(key) || aliases.contains(literal.key()))) {
                keys.add(literal.key());
            }
        }
        return keys;
    }

    /** The path and query literals as they were written. */
    public String withoutMethod() {
        return source.substring(source.indexOf('/'));
    }

    public List<Placeholder> captures() {
        List<Placeholder> captures = new ArrayList<>();
        for (Segment segment : segments) {
            captures.addAll(segment.captures());
        }
        return captures;
    }

    /**
     * Checks where the optional captures stand, given one flag for each capture.
     *
     * @throws SyntaxException if one cannot be absent there, or if there are too many ways to leave them out
     */
    public void checkOptionals(boolean[] optional) {
        int leading = leadingSegments(optional);
        int whole = 0;
        int partial = 0;
        for (int i = 0, next = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            int count = segment.captures().size();
            for (int part = 0; part < count; part++) {
                if (!optional[next++]) {
                    continue;
                }
                boolean vanishes = segment.withoutLastCapture() == null;
                String fault = null;
                if (part < count - 1 || (count == 1 && !segment.texts().get(1).isEmpty())) {
                    fault = "has more of its segment after it. Declare two routes, or make it required.";
                } else if (vanishes && hasRest()) {
                    fault = "stands beside a rest. Declare two routes, or make it required.";
                } else if (i < leading && (vanishes ? ++whole : ++partial) > MAX_CHOICES) {
                    fault = "is the fifth " + (vanishes ? "before a required segment" : "to share a segment")
                            + ", and at most four may be. Make one required, or move it to the query.";
                }
                if (fault != null) {
                    Placeholder capture = segment.captures().get(part);
                    throw new SyntaxException(
                            "the optional {" + capture.name() + "} " + fault, source, capture.index(), false);
                }
            }
        }
    }

    @Override
    public String toString() {
        return methodsText() + " " + withoutMethod();
    }
}
