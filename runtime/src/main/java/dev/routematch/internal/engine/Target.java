package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import org.jspecify.annotations.Nullable;

/**
 * A raw target, checked and split by offsets. A position in the path is the offset of a segment's first character,
 * and a position past {@link #end} means that no segment is left.
 */
class Target {
    final String raw;
    final boolean semicolons;

    /** The position of the first segment. */
    int start;

    /** The offset after the last segment, before any trailing slash. */
    int end;

    /** The offset of the {@code ?} or {@code #} that ends the path, or else the length. */
    int pathEnd;

    /** The offset of the {@code #}, or else the length. */
    int queryEnd;

    boolean trailingSlash;

    /** Whether the path has a {@code %}. If not, its raw text is its decoded text. */
    boolean escaped;

    private @Nullable Query query;

    Target(String raw, boolean semicolons) {
        this.raw = raw;
        this.semicolons = semicolons;
    }

    /** Splits the target. Returns the 414 or 400 that it gets whatever the routes are, or null. */
    final @Nullable Failure read(Options limits, boolean slashRequired) {
        int length = raw.length();
        if (length > limits.maxLength()) {
            return tooLong(limits.maxLength(), "characters", limits.maxLength());
        }
        int from = length > 0 && raw.charAt(0) == '/' ? 0 : afterAuthority();
        boolean suspect = false;
        int at = from;
        for (; at < length; at++) {
            char c = raw.charAt(at);
            if (c > '?' ? c == '\\' || c > '~' : c < '/' || c == '?') {
                if (c == '?' || c == '#') {
                    break;
                }
                escaped |= c == '%';
                suspect |= c == '.' ? at == from || raw.charAt(at - 1) == '/' : c == '%' || c < ' ' || c > '?';
            }
        }
        pathEnd = at;
        int hash = at == length ? -1 : raw.indexOf('#', at);
        queryEnd = hash < 0 ? length : hash;
        boolean leadingSlash = from < at && raw.charAt(from) == '/';
        start = leadingSlash || from == at ? from + 1 : from;
        trailingSlash = start < at && raw.charAt(at - 1) == '/';
        end = trailingSlash ? at - 1 : start < at ? at : start - 1;

        Failure failure = pastLimit(limits);
        if (failure == null && slashRequired && !leadingSlash && from == 0) {
            Fault fault = Fault.of("", Refusal.expected("a path that starts with a slash"), raw.substring(0, at), 0);
            return raw.equals("*") ? new Failure(404, raw, null, null) : new Failure(400, raw, fault, null);
        }
        return failure == null && suspect ? malformed() : failure;
    }

    /** Where the path of an absolute {@code http(s)} URL starts, or 0 for any other text. */
    private int afterAuthority() {
        int from = raw.regionMatches(true, 0, "http", 0, 4) ? 4 : 0;
        from += from > 0 && (raw.startsWith("s", from) || raw.startsWith("S", from)) ? 1 : 0;
        if (from == 0 || !raw.startsWith("://", from)) {
            return 0;
        }
        int at = from + 3;
        for (; at < raw.length() && "/?#".indexOf(raw.charAt(at)) < 0; at++) {
            if (raw.charAt(at) == '\\' || Character.isISOControl(raw.charAt(at))) {
                return 0;
            }
        }
        return at == from + 3 ? 0 : at;
    }

    /** Counts only where the text is long enough to hold too many. */
    private @Nullable Failure pastLimit(Options limits) {
        if (end - start >= limits.maxSegments()) {
            int count = 0;
            for (int at = start; at <= end; at = segmentEnd(at) + 1) {
                if (++count > limits.maxSegments()) {
                    return tooLong(limits.maxSegments(), "segments", at);
                }
            }
        }
        if (queryEnd - pathEnd > limits.maxQueryPairs()) {
            int past = Query.pairPast(limits.maxQueryPairs(), raw, pathEnd + 1, queryEnd, semicolons);
            if (past >= 0) {
                return tooLong(limits.maxQueryPairs(), "query pairs", past);
            }
        }
        return null;
    }

    private Failure tooLong(int limit, String what, int offset) {
        return new Failure(
                414, raw, Fault.of("", Refusal.expected("at most " + limit + " " + what), null, offset), null);
    }

    private @Nullable Failure malformed() {
        for (int from = start; from <= end; ) {
            int to = segmentEnd(from);
            String text = Percent.decodePath(raw, from, to);
            String flaw;
            if (text == null) {
                flaw = "a broken escape or bad UTF-8";
            } else if (text.indexOf('\\') >= 0 && raw.substring(from, to).indexOf('\\') >= 0) {
                flaw = "a raw backslash";
            } else {
                flaw = from == to ? null : PathText.flaw(text);
            }
            if (flaw != null) {
                String found = text == null ? raw.substring(from, to) : text;
                return new Failure(
                        400, raw, Fault.of("", Refusal.expected("a path without " + flaw), found, from), null);
            }
            from = to + 1;
        }
        return null;
    }

    final int segmentEnd(int from) {
        int at = from;
        while (at < end && raw.charAt(at) != '/') {
            at++;
        }
        return at;
    }

    /** The position from which {@code count} segments are left, or -1 if there are fewer from {@code from} on. */
    final int positionOfLast(int count, int from) {
        int at = end + 1;
        for (int i = 0; i < count; i++) {
            if (at <= from) {
                return -1;
            }
            at = Math.max(start, raw.lastIndexOf('/', at - 2) + 1);
        }
        return at;
    }

    /** The decoded text of a range of the path. */
    final String text(int from, int to) {
        String text = escaped ? Percent.decodePath(raw, from, to) : null;
        return text == null ? raw.substring(from, to) : text;
    }

    final Query query() {
        if (query == null) {
            query = pathEnd + 1 < queryEnd ? new Query(raw, pathEnd + 1, queryEnd, semicolons) : Query.EMPTY;
        }
        return query;
    }
}
