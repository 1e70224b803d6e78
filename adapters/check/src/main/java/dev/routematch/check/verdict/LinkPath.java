package dev.routematch.check.verdict;

import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Words;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.Shape;
import dev.routematch.check.server.Shape.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a link's path against a {@link Shape}, to find the values for its dynamic parts that the shape suggests. */
final class LinkPath {
    private static final Filling UNSURE = new Filling("/" + LinkTarget.GUESS, List.of(), false, false);

    /**
     * One segment.
     *
     * @param text decoded, and without what follows a semicolon
     * @param regex what it can be, or null if it is literal
     */
    private record Part(String raw, String text, @Nullable Pattern regex) {
        Filling with(String value) {
            return regex == null ? Filling.literal("/" + raw) : Filling.guess(Marks.fill(text, value), false);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final Filling end;

    /** A trailing slash is kept, and is the server's to judge. */
    LinkPath(String path) {
        this.end = Filling.literal(path.endsWith("/") ? "/" : "");
        String[] segments = path.split("/", -1);
        for (String raw :
                List.of(segments).subList(1, segments.length - end.path().length())) {
            String text = Shape.decode(raw.split(";", 2)[0]);
            parts.add(new Part(raw, text, Marks.isDynamic(text) ? regexOf(text) : null));
        }
    }

    /** With a dynamic part for each variable. */
    static LinkPath of(Shape shape) {
        return new LinkPath(shape.segments().stream()
                .map(segment -> "/" + segment.outline())
                .collect(Collectors.joining()));
    }

    private static Pattern regexOf(String text) {
        String regex = Marks.MARK
                .matcher(Pattern.quote(text))
                .replaceAll(mark -> Matcher.quoteReplacement("\\E("
                        + (mark.group().equals(Marks.NUMBER)
                                ? "-?\\d+"
                                : mark.group().equals(Marks.SEGMENT) ? "[^/]*" : ".*")
                        + ")\\Q"));
        return Pattern.compile(regex);
    }

    /** With the same guess for every dynamic part, which suits most mappings. */
    Filling plain() {
        return parts.stream()
                .map(part -> part.with(LinkTarget.GUESS))
                .reduce(Filling.EMPTY, Filling::then)
                .then(end);
    }

    /**
     * Gives a path that may be one of the shape's.
     *
     * @param slashes whether a dynamic part may stand for several segments
     */
    Optional<Filling> fill(Shape shape, boolean slashes) {
        return Optional.ofNullable(fill(0, segmentsOf(shape), slashes));
    }

    private static List<Segment> segmentsOf(Shape shape) {
        List<Segment> all = shape.segments();
        return all.get(all.size() - 1).outline().isEmpty() ? all.subList(0, all.size() - 1) : all;
    }

    private @Nullable Filling fill(int at, List<Segment> segments, boolean slashes) {
        if (segments.isEmpty()) {
            return at == parts.size() ? end : null;
        }
        Segment next = segments.get(0);
        List<Segment> later = segments.subList(1, segments.size());
        Filling found = next.rest() ? fill(at, later, slashes) : null;
        if (found != null || at == parts.size()) {
            return found;
        }
        Part part = parts.get(at);
        if (next.rest()) {
            return join(part.with(next.sample().orElse(LinkTarget.GUESS)), at, segments, slashes);
        }
        found = join(one(part, next), at, later, slashes);
        for (int count = 2; slashes && part.regex != null && found == null && count <= segments.size(); count++) {
            String text = segments.subList(0, count).stream()
                    .map(segment -> segment.sample().orElse(LinkTarget.GUESS))
                    .collect(Collectors.joining("/"));
            if (part.regex.matcher(text).matches()) {
                found = join(Filling.guess(text, true), at, segments.subList(count, segments.size()), true);
            }
        }
        return found;
    }

    private @Nullable Filling join(@Nullable Filling first, int at, List<Segment> later, boolean slashes) {
        Filling rest = first == null ? null : fill(at + 1, later, slashes);
        return first == null || rest == null ? null : first.then(rest);
    }

    private static @Nullable Filling one(Part part, Segment segment) {
        String outline = segment.outline();
        if (part.regex == null) {
            // Where several variables share a segment, only the server knows how it is split.
            boolean fits = segment.isLiteral()
                    ? outline.equalsIgnoreCase(part.text)
                    : segment.variables().size() > 1 ? overlaps(part.text, outline) : accepts(segment, part.text);
            return fits ? part.with("") : null;
        }
        Optional<String> sample = segment.sample().filter(part.regex.asMatchPredicate());
        if (sample.isPresent() || segment.isLiteral()) {
            return sample.map(text -> Filling.guess(text, segment.isLiteral())).orElse(null);
        }
        return Stream.concat(
                        segment.variables().stream()
                                .flatMap(variable -> variable.sample().stream().flatMap(LinkPath::endsOf)),
                        Stream.of(LinkTarget.GUESS, ""))
                .map(value -> Marks.fill(part.text, value))
                .filter(text -> part.regex.matcher(text).matches() && accepts(segment, text))
                .map(text -> Filling.guess(text, false))
                .findFirst()
                .orElse(overlaps(part.text, outline) ? UNSURE : null);
    }

    /** A literal start of a segment may leave only the end of a value to fill, as in {@code DE-*}. */
    private static Stream<String> endsOf(String value) {
        return IntStream.range(0, value.length()).mapToObj(value::substring);
    }

    private static boolean accepts(Segment segment, String text) {
        return overlaps(text, segment.outline()) && refusal(segment, text).isEmpty();
    }

    /** What the first variable of a segment says that does not take its share of a literal text. */
    private static Optional<String> refusal(Segment segment, String text) {
        Matcher shares =
                regexOf(segment.outline().replace(Marks.SEGMENT, Marks.ANY)).matcher(text);
        for (int i = 0; i < segment.variables().size() && shares.matches(); i++) {
            PatternVariable variable = segment.variables().get(i);
            String share = shares.group(i + 1);
            Optional<String> expected = variable.refusal(share);
            if (expected.isPresent()) {
                return Optional.of(variable.name() + " is \"" + share + "\": expected " + expected.get());
            }
        }
        return Optional.empty();
    }

    /** Whether two texts with marks agree in what stands before the first mark and after the last. */
    private static boolean overlaps(String text, String outline) {
        String[] own = Marks.MARK.split(text, -1);
        String[] other = Marks.MARK.split(outline, -1);
        String last = own[own.length - 1];
        String otherLast = other[other.length - 1];
        return (own[0].startsWith(other[0]) || (own.length > 1 && other[0].startsWith(own[0])))
                && (last.endsWith(otherLast) || (own.length > 1 && otherLast.endsWith(last)));
    }

    /** If the path is the shape's but for a literal value that a variable refuses, says which. */
    Optional<String> refusalBy(Shape shape) {
        List<Segment> segments = segmentsOf(shape);
        Optional<String> first = Optional.empty();
        for (int i = 0; i < parts.size() && segments.size() == parts.size(); i++) {
            Optional<String> refusal =
                    parts.get(i).regex == null ? refusal(segments.get(i), parts.get(i).text) : Optional.empty();
            if (refusal.isEmpty() && one(parts.get(i), segments.get(i)) == null) {
                return refusal;
            }
            first = first.or(() -> refusal);
        }
        return first;
    }

    /** Whether the shape's last segments are this path's. Its words must be literals there, or any variable would do. */
    boolean ends(Shape shape) {
        List<Segment> segments = segmentsOf(shape);
        int skipped = segments.size() - parts.size();
        return skipped >= 0
                && IntStream.range(0, parts.size())
                        .allMatch(i -> parts.get(i).regex != null
                                || parts.get(i)
                                        .text
                                        .equals(segments.get(skipped + i).outline()));
    }

    /** Whether the shape starts with this path and goes on. Its first word must be a literal there. */
    boolean starts(Shape shape) {
        List<Segment> segments = segmentsOf(shape);
        return segments.size() > parts.size()
                && segments.get(0).isLiteral()
                && IntStream.range(0, parts.size()).allMatch(i -> one(parts.get(i), segments.get(i)) != null);
    }

    /** How unlike the shape is, as the sum over the segments, each of which counts up to 1. A prefix may be left out. */
    double distance(Shape shape) {
        List<Segment> segments = segmentsOf(shape);
        int more = segments.size() - parts.size();
        double fromStart = Math.abs(more) + distance(segments);
        return more > 0
                ? Math.min(fromStart, 0.6 * more + distance(segments.subList(more, segments.size())))
                : fromStart;
    }

    private double distance(List<Segment> segments) {
        double distance = 0;
        for (int i = 0; i < Math.min(segments.size(), parts.size()); i++) {
            String own = Marks.show(parts.get(i).text);
            String other = Marks.show(segments.get(i).outline());
            // A variable is a fair guess for a word, but a word with a slip of the pen is a better one.
            distance += other.equals("*") && !own.equals("*") ? 0.5 : Words.distance(own, other);
        }
        return distance;
    }
}
