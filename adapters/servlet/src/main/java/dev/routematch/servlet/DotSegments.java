package dev.routematch.servlet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Resolves the {@code .} and {@code ..} of a path as a servlet container does: empty segments go first. */
final class DotSegments {
    private DotSegments() {}

    /** Gives {@code /items/a} for {@code /pages/../items/./a}. A path without a dot segment is left as it is. */
    static String resolve(String path) {
        List<String> segments = List.of(path.split("/", -1));
        if (!segments.contains(".") && !segments.contains("..")) {
            return path;
        }
        boolean endsInFolder = isNoName(segments.get(segments.size() - 1));
        return join(segments) + (endsInFolder ? "/" : "");
    }

    /** The path that the segments lead to, with no slash at its end. It is empty for the root. */
    static String join(List<String> segments) {
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : segments) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!isNoName(segment)) {
                kept.addLast("/" + segment);
            }
        }
        return String.join("", kept);
    }

    private static boolean isNoName(String segment) {
        return segment.isEmpty() || segment.equals(".") || segment.equals("..");
    }
}
