package dev.routematch.check.server;

import dev.routematch.QueryPairs;
import org.jspecify.annotations.Nullable;

/**
 * One request, known in full.
 *
 * @param path as it is sent, without the context path
 * @param body the fields of a form
 */
public record Request(String method, String path, QueryPairs query, QueryPairs body) {
    public static Request of(String method, String path) {
        return new Request(method, path, QueryPairs.EMPTY, QueryPairs.EMPTY);
    }

    Request withPath(String other) {
        return new Request(method, other, query, body);
    }

    /** What follows a prefix of a path, or null if the path has another start. */
    public static @Nullable String under(String prefix, String path) {
        if (!(path + "/").startsWith(prefix + "/")) {
            return null;
        }
        return path.equals(prefix) ? "/" : path.substring(prefix.length());
    }
}
