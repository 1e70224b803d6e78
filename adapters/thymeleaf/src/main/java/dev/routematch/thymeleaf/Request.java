package dev.routematch.thymeleaf;

import dev.routematch.QueryPairs;
import dev.routematch.internal.text.Percent;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * What a browser asks for when it follows a link.
 *
 * @param methods it is good if one of these is taken. None stands for any
 * @param path decoded, and without the context path. Each dynamic part is {@link Marks#ANY}
 * @param query as it is written, without the question mark
 * @param open whether the query may have keys beside these
 * @param unsent a query of what the template gives and the browser leaves out of the URL: the fields of a POST, and
 *     the query in a GET form's action
 */
record Request(Set<String> methods, String path, String query, boolean open, String unsent) {
    /** The methods that a page can ask for. */
    static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    /** A path that ends in a part that could hold the query: {@code '/search' + ${query}}, but not {@code '/a/' + ${id}}. */
    private static final Pattern OPEN_PATH = Pattern.compile("[^/]" + Marks.ANY + "$");

    private static final Pattern ESCAPED_SLASH = Pattern.compile("%2[fF]");
    private static final Pattern PATH_PARAMETERS = Pattern.compile(";[^/]*");

    /** Reads a URL that starts with a slash and has no fragment. */
    static Request of(String url, Submission submission) {
        int mark = url.indexOf('?');
        String written = mark < 0 ? url : url.substring(0, mark);
        String query = mark < 0 ? "" : url.substring(mark + 1);
        String fields = String.join("&", submission.fields());
        String unsent = "";
        if (!submission.form()) {
            query = query.isEmpty() || fields.isEmpty() ? query + fields : query + "&" + fields;
        } else if (submission.methods().contains("GET")) {
            unsent = query;
            query = fields;
        } else {
            unsent = fields;
        }
        boolean open = submission.open()
                || OPEN_PATH.matcher(written).find()
                || QueryPairs.parse(query).pairs().stream().anyMatch(Request::mayHideKeys);
        String path = PATH_PARAMETERS.matcher(written).replaceAll("");
        path = ESCAPED_SLASH.matcher(path).replaceAll(String.valueOf(Marks.ESCAPED_SLASH));
        path = decode(Marks.fill(path, String.valueOf(Marks.ANY)));
        return new Request(
                submission.methods(), path.contains("/.") ? StringUtils.cleanPath(path) : path, query, open, unsent);
    }

    /** A dynamic key may be any, and in {@code 'page=1' + ${more}} or {@code ${page} + ${more}} further pairs may follow. */
    private static boolean mayHideKeys(QueryPairs.Pair pair) {
        return Marks.isDynamic(pair.key()) || pair.value().orElse("").lastIndexOf(Marks.ANY) > 0;
    }

    /** A text with a broken escape stays as it is. */
    static String decode(String text) {
        return Objects.requireNonNullElse(Percent.decodePath(text, 0, text.length()), text);
    }

    Request withPath(String otherPath) {
        return new Request(methods, otherPath, query, open, unsent);
    }

    boolean isDynamic() {
        return path.indexOf(Marks.ANY) >= 0;
    }

    /** The path up to its first dynamic part. */
    String literalStart() {
        return isDynamic() ? path.substring(0, path.indexOf(Marks.ANY)) : path;
    }

    /** The path as it is sent, with a digit for each dynamic part. */
    String samplePath() {
        return UriUtils.encodePath(Marks.fill(path, "1"), StandardCharsets.UTF_8)
                .replace(UriUtils.encode(String.valueOf(Marks.ESCAPED_SLASH), StandardCharsets.UTF_8), "%2F");
    }

    /** The methods to try where a handler can only be asked about one at a time. */
    Collection<String> methodsToTry() {
        return methods.isEmpty() ? METHODS : methods;
    }

    /** Whether a handler of these methods takes the request. None, or a star, stands for all. */
    boolean allowedBy(Collection<String> taken) {
        return methods.isEmpty() || taken.isEmpty() || taken.contains("*") || !Collections.disjoint(methods, taken);
    }

    @Override
    public String toString() {
        return (String.join("|", new TreeSet<>(methods)) + " " + Marks.show(path)).strip();
    }
}
