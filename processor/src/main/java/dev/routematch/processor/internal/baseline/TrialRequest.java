package dev.routematch.processor.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A request to try.
 *
 * @param slash whether the path ends in a slash
 * @param semicolons whether {@code ;} stands between the pairs of the query
 */
record TrialRequest(String method, List<UrlPart> path, boolean slash, List<UrlPart> query, boolean semicolons) {
    TrialRequest withPath(List<UrlPart> other) {
        return new TrialRequest(method, other, slash, query, semicolons);
    }

    TrialRequest withQuery(List<UrlPart> other) {
        return new TrialRequest(method, path, slash, other, semicolons);
    }

    TrialRequest withSemicolons() {
        return new TrialRequest(method, path, slash, query, true);
    }

    List<UrlPart> parts() {
        List<UrlPart> parts = new ArrayList<>(path);
        parts.addAll(query);
        return parts;
    }

    /** How many URLs it stands for, up to a bound. */
    long count(long bound) {
        return parts().stream().mapToLong(part -> part.texts().size()).reduce(1, (a, b) -> Math.min(bound, a * b));
    }

    /** One of those URLs, or that URL as a message shows it. */
    String url(long number, boolean shown) {
        StringBuilder out = new StringBuilder();
        long rest = append(out, path, number, shown);
        out.append(slash || path.isEmpty() ? "/" : "");
        StringBuilder tail = new StringBuilder();
        append(tail, query, rest, shown);
        if (tail.indexOf("&") == 0) {
            tail.setCharAt(0, '?');
        }
        return out.append(semicolons ? tail.toString().replace('&', ';') : tail).toString();
    }

    private static long append(StringBuilder out, List<UrlPart> parts, long number, boolean shown) {
        long rest = number;
        for (UrlPart part : parts) {
            String text = part.texts().get((int) (rest % part.texts().size()));
            out.append(shown ? Objects.requireNonNullElse(part.placeholder(), text) : text);
            rest /= part.texts().size();
        }
        return rest;
    }
}
