package dev.routematch.check.verdict;

import dev.routematch.QueryPairs;
import dev.routematch.QueryPairs.Pair;
import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Submission;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Shape;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * What a client makes of a link, with {@link Marks} for its dynamic parts.
 *
 * @param path as it is sent, without the context path
 * @param methods it is good if one of these is taken
 * @param form whether the fields go in the body of a POST, and replace the query of a GET
 * @param open whether it may have keys beside these
 */
record LinkTarget(String path, List<String> methods, List<Pair> query, List<Pair> fields, boolean form, boolean open) {
    /** What is sent for a dynamic part, unless something suggests another value. */
    static final String GUESS = "1";

    /** A path that ends in a part that could hold the query: {@code "/search" + query}, but not {@code "/a/" + id}. */
    private static final Pattern OPEN_PATH = Pattern.compile("[^/]" + Marks.ANY + "$");

    /** What a browser escapes in a path. */
    private static final Pattern UNSENDABLE =
            Pattern.compile("[^\\w/%;=,:@&$+!*'()~." + Marks.ANY + "-" + Marks.SERVER + "-]+");

    /** Reads a URL that starts with a slash. */
    static LinkTarget of(String url, Submission submission, boolean readsMethodField) {
        String[] parts = url.split("#", 2)[0].split("\\?", 2);
        List<Pair> query =
                parts.length == 1 ? List.of() : QueryPairs.parse(parts[1]).pairs();
        List<Pair> fields =
                QueryPairs.parse(String.join("&", submission.fields())).pairs();
        String path = UNSENDABLE
                .matcher(parts[0].replace('\\', '/'))
                .replaceAll(text -> UriUtils.encode(text.group(), StandardCharsets.UTF_8));
        Set<String> methods = readsMethodField ? submission.overridden() : submission.methods();
        return new LinkTarget(
                path.contains("/.") ? StringUtils.cleanPath(path).replaceFirst("^/?(\\.\\./)*", "/") : path,
                Submission.METHODS.stream().filter(methods::contains).toList(),
                query,
                fields,
                submission.form(),
                submission.open()
                        || OPEN_PATH.matcher(parts[0]).find()
                        || Stream.concat(query.stream(), fields.stream()).anyMatch(LinkTarget::mayHideKeys));
    }

    /** A dynamic key may be any, and in {@code "page=1" + more} or {@code page + more} further pairs may follow. */
    private static boolean mayHideKeys(Pair pair) {
        return Marks.isDynamic(pair.key()) || pair.value().orElse("").lastIndexOf(Marks.ANY) > 0;
    }

    LinkTarget withPath(String other) {
        return new LinkTarget(other, methods, query, fields, form, open);
    }

    /** The same path, sent in any other way. */
    LinkTarget sentBy(List<String> otherMethods) {
        return new LinkTarget(path, otherMethods, List.of(), List.of(), false, true);
    }

    boolean isAllowedBy(Endpoint endpoint) {
        return methods.stream().anyMatch(endpoint::allows);
    }

    boolean isDynamic() {
        return Marks.isDynamic(path);
    }

    boolean hasKnownParameters() {
        return !open && fields.isEmpty() && query.stream().noneMatch(LinkTarget::isDynamic);
    }

    private static boolean isDynamic(Pair pair) {
        return Marks.isDynamic(pair.value().orElse(""));
    }

    /** The decoded path up to the last slash before its first dynamic part. */
    String folder() {
        String start = Marks.MARK.split(path, 2)[0];
        return Shape.decode(start.substring(0, start.lastIndexOf('/') + 1));
    }

    boolean losesQuery(String method) {
        return form && method.equals("GET") && !query.isEmpty();
    }

    /**
     * One request that it can be.
     *
     * @param conditions those of a mapping, which it meets as far as its dynamic values and unseen keys let it
     * @param unsent fields to leave out, as a user may not press a button or tick a box
     */
    Request request(String method, String filledPath, List<String> conditions, Set<String> unsent) {
        List<Pair> url = filled(losesQuery(method) ? Stream.empty() : query.stream(), conditions);
        List<Pair> body = new ArrayList<>();
        (form && !method.equals("GET") ? body : url)
                .addAll(filled(fields.stream().filter(field -> !unsent.contains(field.key())), conditions));
        for (String condition : open ? conditions : List.<String>of()) {
            String[] sides = condition.split("=", 2);
            if (!sides[0].contains("!")
                    && Stream.concat(url.stream(), body.stream())
                            .noneMatch(pair -> pair.key().equals(sides[0]))) {
                url.add(new Pair(sides[0], Optional.of(sides.length == 1 ? GUESS : sides[1])));
            }
        }
        return new Request(method, filledPath, joined(url), joined(body), Map.of());
    }

    private static List<Pair> filled(Stream<Pair> pairs, List<String> conditions) {
        return pairs.filter(pair -> !Marks.isDynamic(pair.key()))
                .map(pair ->
                        isDynamic(pair) ? new Pair(pair.key(), Optional.of(guessFor(pair.key(), conditions))) : pair)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String guessFor(String key, List<String> conditions) {
        for (String condition : conditions) {
            if (condition.startsWith(key + "=")) {
                return condition.substring(key.length() + 1);
            }
        }
        return conditions.contains(key + "!=" + GUESS) ? GUESS + "," + GUESS : GUESS;
    }

    private static QueryPairs joined(List<Pair> pairs) {
        return QueryPairs.parse(pairs.stream().map(Pair::toString).collect(Collectors.joining("&")));
    }

    /** Whether a refused value of a parameter may be one that {@link #request} has made up. */
    boolean mayHaveGuessed(String value, List<String> conditions) {
        boolean guesses = open || Stream.concat(query.stream(), fields.stream()).anyMatch(LinkTarget::isDynamic);
        return guesses
                && (List.of(value.split(",", -1)).contains(GUESS)
                        || conditions.stream().anyMatch(condition -> condition.endsWith("=" + value)));
    }

    @Override
    public String toString() {
        return (methods.equals(Submission.METHODS) ? "" : String.join("|", methods) + " ")
                + Marks.show(Shape.decode(path));
    }
}
