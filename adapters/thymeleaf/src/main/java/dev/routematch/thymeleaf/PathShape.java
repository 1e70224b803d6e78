package dev.routematch.thymeleaf;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.util.StringUtils;

/**
 * A route's template or a Spring pattern, in a form that can be laid against a link with dynamic parts. Neither the
 * router nor Spring can do that, as they match only paths that are known in full.
 */
final class PathShape {
    private enum Kind {
        /** One literal character. */
        CHARACTER,
        /** Some text within a segment. */
        CAPTURE,
        /** The same, or none. */
        STAR,
        /** Any number of segments, each with the slash before it. */
        REST
    }

    private record Part(Kind kind, char character, String name) {}

    /** {@code /**}, {@code /{*rest}}, {@code {name}} with or without a regex, and the wildcards. */
    private static final Pattern SPRING_PART = Pattern.compile(
            "(/\\*\\*|/\\{\\*[^}]*})|\\{([^:}]*)(?::((?:\\\\.|[^{}\\\\]|\\{[^{}]*})*))?}|(\\*)|(\\?)|(?s:.)");

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Pattern> regexes = new HashMap<>();
    private int literals;

    private PathShape() {}

    static PathShape ofSpring(String pattern) {
        PathShape shape = new PathShape();
        for (Matcher part = SPRING_PART.matcher(pattern.startsWith("/") ? pattern : "/" + pattern); part.find(); ) {
            if (part.group(1) != null) {
                shape.add(Kind.REST, "");
            } else if (part.group(2) != null) {
                shape.add(Kind.CAPTURE, part.group(2));
                if (part.group(3) != null) {
                    shape.regexes.put(part.group(2), Pattern.compile(part.group(3)));
                }
            } else if (part.group(4) != null || part.group(5) != null) {
                shape.add(part.group(4) != null ? Kind.STAR : Kind.CAPTURE, "");
            } else {
                shape.addText(part.group());
            }
        }
        return shape;
    }

    static PathShape ofRoute(Template template) {
        PathShape shape = new PathShape();
        for (Template.Segment segment : template.segments()) {
            if (segment.isRest()) {
                shape.add(Kind.REST, segment.captures().get(0).name());
                continue;
            }
            shape.addText("/");
            for (int i = 0; i < segment.texts().size(); i++) {
                shape.addText(segment.texts().get(i).replace('/', Marks.ESCAPED_SLASH));
                if (i < segment.captures().size()) {
                    shape.add(Kind.CAPTURE, segment.captures().get(i).name());
                }
            }
        }
        if (template.trailingSlash() || template.segments().isEmpty()) {
            shape.addText("/");
        }
        return shape;
    }

    static PathShape ofLiteral(String path) {
        PathShape shape = new PathShape();
        shape.addText(path);
        return shape;
    }

    private void add(Kind kind, String name) {
        parts.add(new Part(kind, '\0', name));
    }

    private void addText(String text) {
        text.chars().forEach(c -> parts.add(new Part(Kind.CHARACTER, (char) c, "")));
        literals += text.length();
    }

    int literals() {
        return literals;
    }

    /** Whether some texts for the path's dynamic parts make it match. */
    boolean fits(String path) {
        return fits(path, (name, text) -> {
            Pattern regex = regexes.get(name);
            return regex == null || regex.matcher(text).matches();
        });
    }

    /**
     * The same, with a test for the captures, by name and text. It is asked only about a wholly literal text, and only
     * where the rest of the path fits.
     */
    boolean fits(String path, BiPredicate<String, String> accepts) {
        return mayStartWith(path) && new Search(path, accepts).from(0, 0);
    }

    /** False if no path with this start can fit. Most shapes differ in their first characters, and need no search. */
    boolean mayStartWith(String start) {
        for (int i = 0; i < Math.min(start.length(), parts.size()); i++) {
            if (parts.get(i).kind != Kind.CHARACTER || start.charAt(i) == Marks.ANY) {
                break;
            }
            if (parts.get(i).character != start.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the path has as many segments as this shape, so that what keeps them apart is worth telling. */
    boolean alignsWith(String path) {
        return parts.stream().anyMatch(part -> part.kind == Kind.REST)
                || segments(outline()).length == segments(path).length;
    }

    /** Whether the last segments are those of the ending. Its words must be literals here, or any rest would do. */
    boolean endsIn(String ending) {
        String[] own = segments(outline());
        String[] last = segments(ending);
        int skipped = own.length - last.length;
        return skipped >= 0
                && IntStream.range(0, last.length)
                        .allMatch(i -> Marks.isDynamic(last[i]) || last[i].equals(own[skipped + i]));
    }

    /** How unlike the path is, as the sum over its segments, each of which counts up to 1. */
    double distance(String path) {
        String[] own = segments(outline());
        String[] other = segments(Marks.fill(path, "*"));
        double distance = Math.abs(own.length - other.length);
        for (int i = 0; i < Math.min(own.length, other.length); i++) {
            // A capture is a fair guess for a word, but a word with a slip of the pen is a better one.
            distance += own[i].equals("*") && !other[i].equals("*") ? 0.5 : distance(own[i], other[i]);
        }
        return distance;
    }

    /** Half of it ignores the order of the letters, so that two swapped ones count as less than two wrong ones. */
    private static double distance(String a, String b) {
        return (Spelling.distance(a, b) + Spelling.distance(sorted(a), sorted(b))) / 2;
    }

    private static String sorted(String text) {
        char[] letters = text.toCharArray();
        Arrays.sort(letters);
        return new String(letters);
    }

    private String outline() {
        StringBuilder outline = new StringBuilder();
        for (Part part : parts) {
            outline.append(
                    part.kind == Kind.CHARACTER ? String.valueOf(part.character) : part.kind == Kind.REST ? "/*" : "*");
        }
        return outline.toString();
    }

    private static String[] segments(String path) {
        return StringUtils.tokenizeToStringArray(path, "/");
    }

    /** Walks the path and the parts together, and tries each pair of positions at most once. */
    private final class Search {
        private final String path;
        private final BiPredicate<String, String> accepts;
        private final Map<Integer, Boolean> known = new HashMap<>();

        Search(String path, BiPredicate<String, String> accepts) {
            this.path = path;
            this.accepts = accepts;
        }

        boolean from(int startAt, int startPart) {
            int at = startAt;
            int part = startPart;
            for (; part < parts.size() && parts.get(part).kind == Kind.CHARACTER && !isDynamic(at); at++, part++) {
                if (at == path.length() || path.charAt(at) != parts.get(part).character) {
                    return false;
                }
            }
            int key = at * (parts.size() + 1) + part;
            Boolean fits = known.get(key);
            if (fits == null) {
                fits = branch(at, part);
                known.put(key, fits);
            }
            return fits;
        }

        private boolean branch(int at, int part) {
            // A dynamic part ends here, or stands for the next part too.
            if (isDynamic(at) && (from(at + 1, part) || (part < parts.size() && from(at, part + 1)))) {
                return true;
            }
            if (part == parts.size()) {
                return at == path.length();
            }
            Part next = parts.get(part);
            if (next.kind == Kind.CHARACTER) {
                return false;
            }
            if (next.kind != Kind.CAPTURE && from(at, part + 1)) {
                return true;
            }
            boolean rest = next.kind == Kind.REST;
            if (rest && !isDynamic(at) && !path.startsWith("/", at)) {
                return false;
            }
            for (int end = at + 1; end <= path.length() && (rest || path.charAt(end - 1) != '/'); end++) {
                if (from(end, part + 1) && takes(next, at, end)) {
                    return true;
                }
            }
            return false;
        }

        private boolean takes(Part part, int at, int end) {
            String text = path.substring(at, end);
            if (isDynamic(end) || text.indexOf(Marks.ANY) >= 0) {
                return true;
            }
            String value = part.kind == Kind.REST ? text.replaceAll("^/|/$", "") : text;
            return value.isEmpty() || accepts.test(part.name, value.replace(Marks.ESCAPED_SLASH, '/'));
        }

        private boolean isDynamic(int at) {
            return at < path.length() && path.charAt(at) == Marks.ANY;
        }
    }
}
