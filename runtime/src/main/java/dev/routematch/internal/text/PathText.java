package dev.routematch.internal.text;

import org.jspecify.annotations.Nullable;

/** What decoded text may stand in a path. */
public final class PathText {

    private static final String PART_CHAR = "[^/\\\\\\p{Cc}]";
    private static final String PART =
            "(?:[^./\\\\\\p{Cc}]|\\.[^.;/\\\\\\p{Cc}]|\\.\\.[^;/\\\\\\p{Cc}])" + PART_CHAR + "*";

    /** The texts for which {@link #flaw} is null, as a regex. */
    public static final String SEGMENT_SHAPE = "(?:" + PART + ")?(?:[/\\\\](?:" + PART + ")?)+|" + PART;

    /** The texts that {@link #fitsRest} takes as the first segment, as a regex. */
    public static final String REST_START_SHAPE = "[^/\\\\a-zA-Z][^/\\\\]*|[a-zA-Z](?:[^:/\\\\][^/\\\\]*)?";

    /** The same for all segments of a rest that is not empty, with their slashes. */
    public static final String REST_TEXT_SHAPE = "(?:" + REST_START_SHAPE + ")(?:/[^/\\\\]+)*";

    private PathText() {}

    /** Why the text can be neither a segment nor a capture, as a noun phrase. Null if it can. */
    public static @Nullable String flaw(String text) {
        if (text.isEmpty()) {
            return "empty text";
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return "a control character";
            }
        }
        if (!Percent.isWellFormed(text)) {
            return "a lone surrogate";
        }
        return isDotSegment(text) ? "a dot segment" : null;
    }

    /** Whether a part between slashes or backslashes is {@code .} or {@code ..} up to its first {@code ;}. */
    public static boolean isDotSegment(String text) {
        for (int at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
            if (at == 0 || isSeparator(text.charAt(at - 1))) {
                int end = text.startsWith("..", at) ? at + 2 : at + 1;
                if (end == text.length() || isSeparator(text.charAt(end)) || text.charAt(end) == ';') {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a rest takes the segment: it holds no separator, and the first does not start with a drive. */
    public static boolean fitsRest(String text, boolean first) {
        boolean drive = first && text.length() > 1 && text.charAt(1) == ':' && Percent.isAsciiLetter(text.charAt(0));
        return !drive && text.indexOf('/') < 0 && text.indexOf('\\') < 0;
    }

    private static boolean isSeparator(char c) {
        return c == '/' || c == '\\';
    }
}
