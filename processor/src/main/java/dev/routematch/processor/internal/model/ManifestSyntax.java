package dev.routematch.processor.internal.model;

import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;

/** The spellings of the format, which the writer and the reader share. None of them may change. */
public final class ManifestSyntax {
    public static final String FOLDER = "META-INF/routematch";
    public static final String SUFFIX = ".routes";
    public static final String HEADER = "routematch manifest";

    /** The latest version. A file has the lowest one that can say what its router has. */
    public static final int VERSION = 2;

    /** What a file means where it names no limit, whatever the defaults of {@code @Routes} are. */
    public static final int MAX_LENGTH = 65_536;

    public static final int MAX_SEGMENTS = 1024;
    public static final int MAX_QUERY_PAIRS = 4096;

    /**
     * The first and last of each range that is escaped: controls, and what looks like a space or like nothing. The list
     * is fixed, as the JDK's classes of characters change with its version.
     */
    private static final char[] HIDDEN = {
        0x7F, 0xA0, 0xAD, 0xAD, 0x61C, 0x61C, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000, 0x200F, 0x2028, 0x202F, 0x205F,
        0x206F, 0x3000, 0x3000, 0xD800, 0xDFFF, 0xFEFF, 0xFEFF, 0xFFF0, 0xFFFF
    };

    private ManifestSyntax() {}

    /** What stands before a type in angle brackets, or "". */
    public static String name(Field.Count count) {
        return switch (count) {
            case ONE -> "";
            case OPTIONAL -> "Optional";
            case LIST -> "List";
            case SET -> "Set";
        };
    }

    /** Whether a word without quotes may hold the character. */
    public static boolean inWord(int c) {
        return c > '~' || Percent.isUnreserved((char) c) || c == '$' || c == '[' || c == ']';
    }

    public static StringBuilder word(StringBuilder out, String text) {
        return isPlain(text, false) ? out.append(text) : quoted(out, text);
    }

    /** A path needs no quotes for its punctuation, as white space ends it. */
    public static StringBuilder path(StringBuilder out, String text) {
        return isPlain(text, true) ? out.append(text) : quoted(out, text);
    }

    private static boolean isPlain(String text, boolean path) {
        return !text.isEmpty() && text.codePoints().allMatch(c -> c != ' ' && !isHidden(c) && (path || inWord(c)));
    }

    public static StringBuilder quoted(StringBuilder out, String text) {
        out.append('"');
        for (int c : text.codePoints().toArray()) {
            if (isHidden(c)) {
                out.append(Echo.unicodeEscape((char) c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        }
        return out.append('"');
    }

    private static boolean isHidden(int c) {
        for (int i = 0; i < HIDDEN.length && c >= HIDDEN[i]; i += 2) {
            if (c <= HIDDEN[i + 1]) {
                return true;
            }
        }
        return c < ' ';
    }
}
