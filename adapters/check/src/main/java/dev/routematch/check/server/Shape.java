package dev.routematch.check.server;

import dev.routematch.RouteInfo;
import dev.routematch.check.link.Captures;
import dev.routematch.check.link.Marks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** A route's template or one of Spring's patterns, in segments. It suggests paths to ask about, and decides nothing. */
public record Shape(String pattern, List<Segment> segments) {
    private static final Pattern TOKEN = Pattern.compile(Captures.CAPTURE + "|\\*\\*|[*?/]|[^*?/{]+|\\{");

    /**
     * What stands between two slashes.
     *
     * @param outline its decoded text, with {@link Marks#SEGMENT} for each variable or wildcard
     * @param rest whether it stands for any number of segments
     */
    public record Segment(String outline, List<PatternVariable> variables, boolean rest) {
        public boolean isLiteral() {
            return variables.isEmpty();
        }

        /** Its text with a value for each variable, unless none is known for one. */
        public Optional<String> sample() {
            return fill(PatternVariable::sample);
        }

        public Optional<String> fill(Function<PatternVariable, Optional<String>> values) {
            String text = outline;
            for (PatternVariable variable : variables) {
                Optional<String> value = values.apply(variable);
                if (value.isEmpty()) {
                    return value;
                }
                text = text.replaceFirst(Marks.SEGMENT, Matcher.quoteReplacement(value.get()));
            }
            return Optional.of(text);
        }
    }

    public List<PatternVariable> variables() {
        return segments.stream().flatMap(segment -> segment.variables.stream()).toList();
    }

    public Optional<PatternVariable> variable(String name) {
        return variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    public boolean hasRest() {
        return segments.stream().anyMatch(Segment::rest);
    }

    /** Whether the two have the same literal text, and their variables and rests in the same places. */
    public boolean hasOutlineOf(Shape other) {
        return segments.size() == other.segments.size()
                && IntStream.range(0, segments.size())
                        .allMatch(i -> segments.get(i).outline.equals(other.segments.get(i).outline)
                                && segments.get(i).rest == other.segments.get(i).rest);
    }

    public static Shape of(String pattern) {
        return of(pattern, List.of());
    }

    static Shape of(String written, List<RouteInfo.Parameter> captures) {
        String pattern = rooted(written);
        List<Segment> segments = new ArrayList<>();
        StringBuilder outline = new StringBuilder();
        List<PatternVariable> variables = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(pattern.substring(1) + "/"); token.find(); ) {
            String text = token.group();
            String name = token.group(2);
            if (text.equals("/")) {
                segments.add(new Segment(
                        outline.toString(),
                        List.copyOf(variables),
                        variables.stream().anyMatch(PatternVariable::rest)));
                outline.setLength(0);
                variables.clear();
            } else if (name != null || text.startsWith("*") || text.equals("?")) {
                outline.append(Marks.SEGMENT);
                variables.add(new PatternVariable(
                        Objects.requireNonNullElse(name, text),
                        token.group(3),
                        text.equals("**") || "*".equals(token.group(1)),
                        captures.stream()
                                .filter(capture -> capture.name().equals(name))
                                .findFirst()
                                .orElse(null)));
            } else {
                outline.append(decode(text));
            }
        }
        return new Shape(pattern, segments);
    }

    /** Spring lets a pattern leave out its first slash. */
    static String rooted(String pattern) {
        return pattern.startsWith("/") ? pattern : "/" + pattern;
    }

    static Shape ofLiteral(String path) {
        return new Shape(
                path,
                Stream.of(path.substring(1).split("/", -1))
                        .map(text -> new Segment(text, List.of(), false))
                        .toList());
    }

    /** Whether a pattern has a rest and no literal text, as {@code /**} has. */
    static boolean takesAnyPath(String pattern) {
        if (!pattern.contains("*")) {
            return false;
        }
        Shape shape = of(pattern);
        return shape.hasRest() && shape.segments.stream().allMatch(segment -> segment.outline.equals(Marks.SEGMENT));
    }

    /** A text with a broken escape stays as it is. */
    public static String decode(String text) {
        try {
            return UriUtils.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
