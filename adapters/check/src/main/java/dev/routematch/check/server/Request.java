package dev.routematch.check.server;

import dev.routematch.QueryPairs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One request, known in full.
 *
 * @param path as it is sent, without the context path
 * @param body the fields of a form
 * @param headers none for a link, which does not show them. An empty {@code Content-Type} stands for no body, and without
 *     that header the body has whatever type the mapping asks for
 */
public record Request(String method, String path, QueryPairs query, QueryPairs body, Map<String, String> headers) {
    public static Request of(String method, String path) {
        return new Request(method, path, QueryPairs.EMPTY, QueryPairs.EMPTY, Map.of());
    }

    /** The path and the query. */
    public String target() {
        return query.pairs().isEmpty() ? path : path + "?" + query;
    }

    Request withPath(String other) {
        return new Request(method, other, query, body, headers);
    }

    /** What follows a prefix of a path, or null if the path has another start. */
    public static @Nullable String under(String prefix, String path) {
        if (!(path + "/").startsWith(prefix + "/")) {
            return null;
        }
        return path.equals(prefix) ? "/" : path.substring(prefix.length());
    }
}
