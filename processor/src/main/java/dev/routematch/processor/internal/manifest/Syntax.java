package dev.routematch.processor.internal.manifest;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;

/** The spellings of format version 1, which the writer and the reader share. None of them may change. */
final class Syntax {
    static final String HEADER = "routematch manifest";
    static final int VERSION = 1;

    /** What a file means where it names no limit, whatever the defaults of {@code @Routes} are. */
    static final int MAX_LENGTH = 65_536;

    static final int MAX_SEGMENTS = 1024;
    static final int MAX_QUERY_PAIRS = 4096;

    /**
     * The first and last of each range that is escaped: controls, and what looks like a space or like nothing. The list
     * is fixed, as the JDK's classes of characters change with its version.
     */
    private static final char[] HIDDEN = {
        0x7F, 0xA0, 0xAD, 0xAD, 0x61C, 0x61C, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000, 0x200F, 0x2028, 0x202F, 0x205F,
        0x206F, 0x3000, 0x3000, 0xD800, 0xDFFF, 0xFEFF, 0xFEFF, 0xFFF0, 0xFFFF
    };

    private Syntax() {}

    static String name(BuiltIn type) {
        return switch (type) {
            case STRING -> "String";
            case NON_EMPTY_STRING -> "NonEmptyString";
            case SLUG -> "Slug";
            case LOCAL_URL -> "LocalUrl";
            case URI -> "Uri";
            case CHAR -> "char";
            case BYTE -> "byte";
            case SHORT -> "short";
            case INT -> "int";
            case LONG -> "long";
            case BIG_INTEGER -> "BigInteger";
            case FLOAT -> "float";
            case DOUBLE -> "double";
            case BIG_DECIMAL -> "BigDecimal";
            case BOOLEAN, FLAG -> "boolean";
            case UUID -> "UUID";
            case LOCAL_DATE -> "LocalDate";
            case LOCAL_TIME -> "LocalTime";
            case LOCAL_DATE_TIME -> "LocalDateTime";
            case OFFSET_DATE_TIME -> "OffsetDateTime";
            case INSTANT -> "Instant";
            case YEAR_MONTH -> "YearMonth";
            case YEAR -> "Year";
            case DURATION -> "Duration";
            case ZONE_ID -> "ZoneId";
        };
    }

    /** What stands before a type in angle brackets, or "". */
    static String name(Field.Count count) {
        return switch (count) {
            case ONE -> "";
            case OPTIONAL -> "Optional";
            case LIST -> "List";
            case SET -> "Set";
        };
    }

    /** Whether a word without quotes may hold the character. */
    static boolean inWord(int c) {
        return c > '~' || Percent.isUnreserved((char) c) || c == '$' || c == '[' || c == ']';
    }

    static StringBuilder word(StringBuilder out, String text) {
        return isPlain(text, false) ? out.append(text) : quoted(out, text);
    }

    /** A path needs no quotes for its punctuation, as white space ends it. */
    static StringBuilder path(StringBuilder out, String text) {
        return isPlain(text, true) ? out.append(text) : quoted(out, text);
    }

    private static boolean isPlain(String text, boolean path) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (c == ' ' || isHidden(c) || !(path || inWord(c))) {
                return false;
            }
            at += Character.charCount(c);
        }
        return !text.isEmpty();
    }

    static StringBuilder quoted(StringBuilder out, String text) {
        out.append('"');
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (isHidden(c)) {
                out.append(Echo.unicodeEscape((char) c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
            at += Character.charCount(c);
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
