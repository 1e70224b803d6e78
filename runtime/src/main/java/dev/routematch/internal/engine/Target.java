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

    /** Whether the path is all printable ASCII with no {@code %} or backslash, so that its raw text is its decoded text. */
    boolean plain;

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
        queryEnd = indexOf('#', from, length);
        int at = indexOf('?', from, queryEnd);
        pathEnd = at;
        plain = isPlain(from, at);
        boolean leadingSlash = from < at && raw.charAt(from) == '/';
        start = leadingSlash || from == at ? from + 1 : from;
        trailingSlash = start < at && raw.charAt(at - 1) == '/';
        end = trailingSlash ? at - 1 : start < at ? at : start - 1;

        Failure failure = pastLimit(limits);
        if (failure == null && slashRequired && !leadingSlash && from == 0) {
            Fault fault = Fault.of("", Refusal.expected("a path that starts with a slash"), raw.substring(0, at), 0);
            return raw.equals("*") ? new Failure(404, raw, null, null) : new Failure(400, raw, fault, null);
        }
        return failure != null || (plain && !hasLeadingDot()) ? failure : malformed();
    }

    /** Takes the split from a descent of the trie, which has checked the path. */
    final void adopt(long descent) {
        start = 1;
        pathEnd = (int) descent;
        queryEnd = pathEnd == raw.length() ? pathEnd : indexOf('#', pathEnd, raw.length());
        trailingSlash = (descent & Trie.TRAILING_SLASH) != 0;
        end = trailingSlash || pathEnd == 1 ? pathEnd - 1 : pathEnd;
        plain = (descent & Trie.ESCAPED) == 0;
    }

    /** The first offset of a character in a range, or else the range's end. */
    private int indexOf(char c, int from, int to) {
        int at = raw.indexOf(c, from);
        return at < 0 || at > to ? to : at;
    }

    private boolean isPlain(int from, int to) {
        String text = raw;
        int odd = 0;
        for (int at = from; at < to; at++) {
            // Each term is negative for one kind of character, and the loop has no branch to mispredict.
            int c = text.charAt(at);
            odd |= (c - ' ') | ('~' - c) | ((c ^ '%') - 1) | ((c ^ '\\') - 1);
        }
        return odd >= 0;
    }

    private boolean hasLeadingDot() {
        for (int at = indexOf('.', start, end); at < end; at = indexOf('.', at + 1, end)) {
            if (at == start || raw.charAt(at - 1) == '/') {
                return true;
            }
        }
        return false;
    }

    /** Whether a range of the path has to be decoded. */
    final boolean hasEscape(int from, int to) {
        return !plain && !isPlain(from, to);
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
            if (isPlain(from, to) && !raw.startsWith(".", from)) {
                from = to + 1;
                continue;
            }
            String text = Percent.decodePath(raw, from, to);
            String flaw;
            if (text == null) {
                flaw = "a broken escape or bad UTF-8";
            } else if (text.indexOf('\\') >= 0 && raw.substring(from, to).indexOf('\\') >= 0) {
                flaw = "a raw backslash";
            } else {
                flaw = PathText.flaw(text);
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
        return indexOf('/', from, end);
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
        String text = !plain ? Percent.decodePath(raw, from, to) : null;
        return text == null ? raw.substring(from, to) : text;
    }

    final Query query() {
        if (query == null) {
            query = pathEnd + 1 < queryEnd ? new Query(raw, pathEnd + 1, queryEnd, semicolons) : Query.EMPTY;
        }
        return query;
    }
}
