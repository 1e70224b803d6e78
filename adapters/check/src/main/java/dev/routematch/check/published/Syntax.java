package dev.routematch.check.published;

import dev.routematch.check.link.Captures;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.Shape;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.util.UriUtils;

/** Prints and reads one line of the file. {@code docs/urls.md} has the grammar. */
final class Syntax {
    /** What a name or a text has as a percent escape. */
    private static final Pattern ESCAPED = Pattern.compile("[%|()\\p{Z}\\p{C}]+");

    private static final Pattern ESCAPED_IN_A_NAME = Pattern.compile("[%|(){}=\\p{Z}\\p{C}]+");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{C}]");

    private static final String TEXTS = "[^ ()]*";
    private static final Pattern LINE = Pattern.compile("([A-Z][A-Z0-9_-]*|\\*)\\s+(/\\S*)(?:\\s+\\((.+)\\))?");
    private static final Pattern NOTE = Pattern.compile(
            Line.BODY + "|" + Line.REDIRECTS + "( to \\S+)?|version \\S+|not (\\?|header |consumes |produces )\\S+");
    private static final Pattern MEDIA_TYPES = Pattern.compile("(consumes|produces) (" + TEXTS + ")");
    private static final Pattern FIXED = Pattern.compile("(\\?|header )([^ ()=]+)(?:=(" + TEXTS + "))?");
    private static final Pattern TYPED =
            Pattern.compile("(\\{|\\?|header )([^ ()]+?)}?: (optional )?(repeated |list of |)(\\w+)(?:(?: like )?\\(("
                    + TEXTS + ")\\))?");

    private static final Map<String, String> HEADERS =
            Map.of("consumes", HttpHeaders.CONTENT_TYPE, "produces", HttpHeaders.ACCEPT);
    private static final Map<String, Input.Source> SIGNS =
            Map.of("{", Input.Source.PATH, "?", Input.Source.QUERY, "header ", Input.Source.HEADER);

    private Syntax() {}

    static String print(Line line) {
        List<String> clauses = new ArrayList<>();
        for (LineValue value : line.values()) {
            PatternVariable variable = line.variableOf(value);
            if (variable == null || !variable.isWildcard() || !value.equals(LineValue.of(variable))) {
                clauses.add(print(value, variable));
            }
        }
        clauses.addAll(line.notes());
        return line.method() + " " + line.shape().pattern()
                + (clauses.isEmpty() ? "" : " (" + String.join(", ", clauses) + ")");
    }

    private static String print(LineValue value, @Nullable PatternVariable variable) {
        String names = join(value.names(), ESCAPED_IN_A_NAME);
        String subject = switch (value.source()) {
            case PATH -> "{" + names + "}";
            case QUERY -> "?" + names;
            case HEADER -> "header " + names;
        };
        String texts = join(value.texts(), ESCAPED);
        if (value.type().equals(Type.FIXED)) {
            return HEADERS.entrySet().stream()
                    .filter(header -> value.is(Input.Source.HEADER, header.getValue()))
                    .map(header -> header.getKey() + " " + texts)
                    .findFirst()
                    .orElse(texts.isEmpty() ? subject : subject + "=" + texts);
        }
        boolean usual = value.texts().equals(LineValue.usualTexts(value.type(), variable));
        return subject + ": " + (value.optional() ? "optional " : "") + value.count().words
                + value.type().name() + (usual ? "" : (value.type().equals(Type.ENUM) ? "(" : " like (") + texts + ")");
    }

    /** A text as a note can hold it. */
    static String word(String text) {
        return join(List.of(text), ESCAPED);
    }

    /** The same pattern with no space or line end: escaped as a regex has it in a variable, and as a URL does elsewhere. */
    static String path(String pattern) {
        String regexes = Captures.CAPTURE
                .matcher(pattern)
                .replaceAll(capture -> Matcher.quoteReplacement(SPACE.matcher(capture.group())
                        .replaceAll(space ->
                                "\\\\x{" + Integer.toHexString(space.group().codePointAt(0)) + "}")));
        return join(List.of(regexes), SPACE);
    }

    private static String join(List<String> texts, Pattern escaped) {
        return texts.stream()
                .map(text -> escaped.matcher(text)
                        .replaceAll(found -> UriUtils.encode(found.group(), StandardCharsets.UTF_8)))
                .collect(Collectors.joining("|"));
    }

    /** Whether a line reads back as itself. One that does not would damage the file. */
    static boolean canSay(Line line) {
        try {
            return read(print(line)).equals(line);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /**
     * Reads a line.
     *
     * @throws IllegalArgumentException with a sentence that says what is wrong
     */
    static Line read(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            throw new IllegalArgumentException(
                    "A line is a method in capitals, a path, and any details in brackets, as in GET /owners/{id} ({id}: long).");
        }
        if (Captures.CAPTURE.matcher(line.group(2)).replaceAll("").matches(".*[{}].*")) {
            throw new IllegalArgumentException("The path has a brace that is not part of a variable.");
        }
        Shape shape = Shape.of(line.group(2));
        List<LineValue> values = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        try {
            for (String clause :
                    line.group(3) == null ? new String[0] : line.group(3).split(", ", -1)) {
                if (NOTE.matcher(clause).matches()) {
                    notes.add(clause);
                    continue;
                }
                LineValue value = readValue(clause, shape);
                if (values.stream().anyMatch(other -> other.is(value.source(), value.name()))) {
                    throw new IllegalArgumentException("It has " + value.name() + " twice.");
                }
                values.add(value);
            }
            shape.variables().forEach(LineValue::of);
            return Line.of(line.group(1), shape, values, notes);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("The path's " + e.getPattern() + " is no regex.", e);
        }
    }

    private static LineValue readValue(String clause, Shape shape) {
        Matcher media = MEDIA_TYPES.matcher(clause);
        if (media.matches()) {
            List<String> types = split(media.group(2));
            types.forEach(MediaType::parseMediaType);
            return LineValue.fixed(Input.Source.HEADER, Objects.requireNonNull(HEADERS.get(media.group(1))), types);
        }
        Matcher fixed = FIXED.matcher(clause);
        if (fixed.matches()) {
            return LineValue.fixed(
                    sourceOf(fixed),
                    split(fixed.group(2)).get(0),
                    split(Objects.requireNonNullElse(fixed.group(3), "")));
        }
        Matcher typed = TYPED.matcher(clause);
        if (!typed.matches()) {
            throw new IllegalArgumentException("\"" + clause + "\" is no variable, parameter or condition.");
        }
        List<String> names = split(typed.group(2));
        PatternVariable variable = sourceOf(typed) == Input.Source.PATH
                ? shape.variable(names.get(0))
                        .orElseThrow(() -> new IllegalArgumentException("The path has no {" + names.get(0) + "}."))
                : null;
        Type type = Type.named(typed.group(5));
        List<String> texts = typed.group(6) == null ? LineValue.usualTexts(type, variable) : split(typed.group(6));
        if (texts.isEmpty() != type.equals(Type.OTHER)) {
            throw new IllegalArgumentException("The values of " + names.get(0) + " do not go with its type.");
        }
        LineValue.Count count = Stream.of(LineValue.Count.values())
                .filter(one -> one.words.equals(typed.group(4)))
                .findFirst()
                .orElseThrow();
        return new LineValue(sourceOf(typed), names, typed.group(3) != null && variable == null, count, type, texts);
    }

    private static Input.Source sourceOf(Matcher clause) {
        return Objects.requireNonNull(SIGNS.get(clause.group(1)));
    }

    private static List<String> split(String texts) {
        return Stream.of(texts.split("\\|", -1))
                .map(text -> UriUtils.decode(text, StandardCharsets.UTF_8))
                .toList();
    }
}
