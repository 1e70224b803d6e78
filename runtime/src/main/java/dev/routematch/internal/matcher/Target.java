package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Options;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import org.jspecify.annotations.Nullable;

/**
 * A raw target, cut into its parts. A position in the path is the offset of a segment's first character, and a
 * position past {@link #end} means that no segment is left.
 *
 * <p>The path is read once, a segment at a time, by whoever needs it first. The trie does that as it walks. All else
 * here is for after {@link #finish} or {@link #check}, which read what is left.
 */
public final class Target {
    private static final int UNKNOWN = Integer.MAX_VALUE;

    /** The characters that are their own decoding, and do not end a segment. */
    private static final boolean[] ORDINARY = new boolean[256];

    static {
        for (char c = ' '; c <= '~'; c++) {
            ORDINARY[c] = "/?#%\\".indexOf(c) < 0;
        }
    }

    public final String raw;

    /** The position of the first segment. */
    public final int start;

    /** The offset after the last segment, before any trailing slash. */
    public int end = UNKNOWN;

    /** The offset of the {@code ?} or {@code #} that ends the path, or else the length. */
    public int pathEnd = UNKNOWN;

    /** Whether the path has a character that is not ordinary, such as {@code %}, and so has to be decoded. */
    public boolean escaped;

    /** Whether the path has a character that may make it malformed, such as a dot that starts a segment. */
    private boolean suspect;

    /** Of the first 64 offsets, a bit for each at which a segment ends. Other ends have to be looked for again. */
    private long ends;

    private final Options options;
    private @Nullable Query query;

    public Target(String raw, Options options) {
        int from = raw.startsWith("/") ? 0 : afterAuthority(raw);
        this.raw = raw;
        this.options = options;
        if (endsPath(from)) {
            end = from;
            pathEnd = from;
        }
        this.start = pathEnd == from || raw.charAt(from) == '/' ? from + 1 : from;
    }

    /**
     * Reads the segment at a position, and returns the offset after it. If the path ends there, that is now known.
     *
     * @param known the offset up to which the caller has seen that its characters are {@linkplain #isOrdinary ordinary}
     */
    public int readSegment(int from, int known) {
        String text = raw;
        int at = known;
        char c = 0;
        for (; at < text.length(); at++) {
            c = text.charAt(at);
            if (!isOrdinary(c)) {
                break;
            }
        }
        if (c != '/') {
            at = readOdd(from, at);
        }
        suspect |= at > from && text.charAt(from) == '.';
        ends |= at < Long.SIZE ? 1L << at : 0;
        return at;
    }

    /** Goes on with a segment from the path's end, or from a character that is neither ordinary nor a slash. */
    private int readOdd(int from, int offset) {
        int at = offset;
        while (!endsPath(at)) {
            char c = raw.charAt(at);
            if (c == '/') {
                return at;
            }
            int decoded = c == '%' ? Percent.escapedCodePoint(raw, at, raw.length()) : -1;
            escaped = true;
            suspect |= !isOrdinary(c) && !isHarmless(decoded);
            at += decoded < 0 ? 1 : Percent.escapedLength(decoded);
        }
        pathEnd = at;
        end = at == from ? at - 1 : at;
        return at;
    }

    /** Reads the segments that are left. */
    public Target finish() {
        for (int from = Math.max(start, Long.SIZE - Long.numberOfLeadingZeros(ends)); pathEnd == UNKNOWN; ) {
            from = readSegment(from, from) + 1;
        }
        return this;
    }

    private boolean endsPath(int at) {
        return at == raw.length() || raw.charAt(at) == '?' || raw.charAt(at) == '#';
    }

    public static boolean isOrdinary(char c) {
        return c < ORDINARY.length && ORDINARY[c];
    }

    private static boolean isHarmless(int decoded) {
        return decoded >= 0 && !Character.isISOControl(decoded) && decoded != '.' && decoded != '/' && decoded != '\\';
    }

    /** Where the path of an absolute {@code http(s)} URL starts, or 0 for any other text. */
    private static int afterAuthority(String raw) {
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

    /** The path {@code /} has none. */
    public boolean hasTrailingSlash() {
        return end >= start && end < pathEnd;
    }

    /** The offset of the {@code #}, or else the length. */
    public int queryEnd() {
        return pathEnd == raw.length() ? pathEnd : indexOf('#', pathEnd, raw.length());
    }

    /** The 414 that the target gets, or null. A target that is too long is not read at all. */
    public @Nullable Fault checkLimits() {
        return raw.length() > options.safeLength() ? pastLimit() : null;
    }

    /** The 400 that a target within the limits gets whatever the routes are, or null. */
    public @Nullable Fault check(boolean slashRequired) {
        finish();
        if (slashRequired && (start == 0 || pathEnd == 0)) {
            return Fault.of("", Refusal.expected("a path that starts with a slash"), raw.substring(0, pathEnd), 0);
        }
        return suspect ? malformed() : null;
    }

    private @Nullable Fault pastLimit() {
        if (raw.length() > options.maxLength()) {
            return Fault.pastLimit(options.maxLength(), "characters", options.maxLength());
        }
        finish();
        for (int at = start, count = 1; at <= end; at = segmentEnd(at) + 1, count++) {
            if (count > options.maxSegments()) {
                return Fault.pastLimit(options.maxSegments(), "segments", at);
            }
        }
        int past = Query.pairPast(options.maxQueryPairs(), raw, pathEnd + 1, queryEnd(), options.semicolons());
        return past < 0 ? null : Fault.pastLimit(options.maxQueryPairs(), "query pairs", past);
    }

    private @Nullable Fault malformed() {
        for (int from = start, to; from <= end; from = to + 1) {
            to = segmentEnd(from);
            String segment = raw.substring(from, to);
            String text = Percent.decodePath(raw, from, to);
            String flaw = text == null
                    ? "a broken escape or bad UTF-8"
                    : segment.indexOf('\\') >= 0 ? "a raw backslash" : text.isEmpty() ? null : PathText.flaw(text);
            if (flaw != null) {
                return Fault.of("", Refusal.expected("a path without " + flaw), text == null ? segment : text, from);
            }
        }
        return null;
    }

    /** The first offset of a character in a range, or else the range's end. */
    private int indexOf(char c, int from, int to) {
        int at = raw.indexOf(c, from);
        return at < 0 || at > to ? to : at;
    }

    public int segmentEnd(int from) {
        long later = from < Long.SIZE ? ends >>> from : 0;
        return later != 0 ? Math.min(end, from + Long.numberOfTrailingZeros(later)) : indexOf('/', from, end);
    }

    /** The position that lies {@code count} segments after another. */
    public int skip(int from, int count) {
        int at = from;
        for (int i = 0; i < count; i++) {
            at = segmentEnd(at) + 1;
        }
        return at;
    }

    /** The position from which {@code count} segments are left, or -1 if there are fewer from {@code from} on. */
    public int positionOfLast(int count, int from) {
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
    public String text(int from, int to) {
        String text = escaped ? Percent.decodePath(raw, from, to) : null;
        return text == null ? raw.substring(from, to) : text;
    }

    public Query query() {
        if (query == null) {
            int to = queryEnd();
            query = pathEnd + 1 < to ? new Query(raw, pathEnd + 1, to, options.semicolons()) : Query.EMPTY;
        }
        return query;
    }
}
