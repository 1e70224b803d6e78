package dev.routematch.internal.text;

import org.jspecify.annotations.Nullable;

/** Percent-escapes over UTF-8, in both directions. */
public final class Percent {
    private static final String HEX = "0123456789ABCDEF";
    private static final int REPLACEMENT = 0xFFFD;

    /** The characters that {@link #escape} leaves as they are, beside the unreserved ones. */
    public enum Keep {
        /** None: for keys and values. */
        UNRESERVED(""),
        /** The comma, for values that it separates. */
        COMMA(","),
        /** What RFC 3986 allows in a segment, less {@code ;}, which servlet containers strip. */
        PATH_LITERAL("!$&'()*+,=:@"),
        /** All that a header may hold: for text that is escaped already. */
        VISIBLE("!\"#$%&'()*+,/:;<=>?@[\\]^`{|}");

        @SuppressWarnings("ImmutableEnumChecker") // Only the constructor writes it.
        private final boolean[] raw = new boolean[128];

        Keep(String extra) {
            for (char c = 0; c < raw.length; c++) {
                raw[c] = isUnreserved(c) || extra.indexOf(c) >= 0;
            }
        }

        public boolean keeps(int c) {
            return c >= 0 && c < raw.length && raw[c];
        }
    }

    private Percent() {}

    public static boolean isUnreserved(char c) {
        return isAsciiLetter(c) || isAsciiDigit(c) || c == '-' || c == '.' || c == '_' || c == '~';
    }

    public static boolean isAsciiLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isAsciiDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The value of an ASCII hex digit, or -1. */
    public static int hexDigit(char c) {
        int lower = c | 0x20;
        return isAsciiDigit(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
    }

    /** The byte that the escape at {@code at} stands for, or -1 if there is no whole escape before {@code to}. */
    public static int escapedByte(String raw, int at, int to) {
        if (at + 2 >= to || raw.charAt(at) != '%') {
            return -1;
        }
        int high = hexDigit(raw.charAt(at + 1));
        int low = hexDigit(raw.charAt(at + 2));
        return (high | low) < 0 ? -1 : (high << 4) | low;
    }

    /** Decodes a part of a path. Null for a broken escape or bad UTF-8. */
    public static @Nullable String decodePath(String raw, int from, int to) {
        return decode(raw, from, to, '+', false, false);
    }

    /** Decodes a key or value of a query: {@code +} is a space and a stray {@code %} is itself. Null for bad UTF-8. */
    public static @Nullable String decodeQuery(String raw, int from, int to) {
        return decode(raw, from, to, ' ', true, false);
    }

    /** Decodes a fragment: a stray {@code %} is itself. Null for bad UTF-8. */
    public static @Nullable String decodeFragment(String raw, int from, int to) {
        return decode(raw, from, to, '+', true, false);
    }

    /** As {@link #decodeQuery}, with U+FFFD for bad UTF-8, as browsers do. */
    public static String decodeQueryLossy(String raw, int from, int to) {
        return String.valueOf(decode(raw, from, to, ' ', true, true));
    }

    private static @Nullable String decode(
            String raw, int from, int to, char plus, boolean strayPercent, boolean lossy) {
        int at = plainEnd(raw, from, to, plus);
        if (at == to) {
            return raw.substring(from, to);
        }
        char[] out = new char[to - from];
        raw.getChars(from, at, out, 0);
        int size = at - from;
        while (at < to) {
            int c = raw.codePointAt(at);
            if (escapedByte(raw, at, to) >= 0) {
                c = escapedCodePoint(raw, at, to);
                at += c < 0 ? -c : escapedLength(c);
            } else if (c == '%' && !strayPercent) {
                return null;
            } else {
                at += Character.charCount(c);
                c = c == '+' ? plus : at > to || isSurrogate(c) ? -1 : c;
            }
            if (c < 0 && !lossy) {
                return null;
            }
            size += Character.toChars(c < 0 ? REPLACEMENT : c, out, size);
        }
        return new String(out, 0, size);
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    /** Where the text stops being its own decoding, if a {@code +} stands for this character. */
    private static int plainEnd(String raw, int from, int to, char plus) {
        int at = from;
        while (at < to && isPlain(raw.charAt(at), plus)) {
            at++;
        }
        return at;
    }

    private static boolean isPlain(char c, char plus) {
        return c != '%' && (c != '+' || plus == '+') && !Character.isSurrogate(c);
    }

    /** The code point that the escapes at an offset stand for. Or, negated, the length of what is not UTF-8. */
    public static int escapedCodePoint(String raw, int from, int to) {
        int lead = escapedByte(raw, from, to);
        if (lead < 0x80) {
            return lead;
        }
        if (lead < 0xC2 || lead > 0xF4) {
            return -3;
        }
        int at = from + 3;
        int following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        int codePoint = lead & (0x3F >> following);
        // The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF.
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (int i = 0; i < following; i++, at += 3) {
            int next = escapedByte(raw, at, to);
            if (next < lowest || next > highest) {
                return from - at;
            }
            codePoint = (codePoint << 6) | (next & 0x3F);
            lowest = 0x80;
            highest = 0xBF;
        }
        return codePoint;
    }

    /** How many characters the escapes of a code point have. */
    public static int escapedLength(int codePoint) {
        return codePoint < 0x80 ? 3 : codePoint < 0x800 ? 6 : codePoint < 0x10000 ? 9 : 12;
    }

    /** Where in the raw text from {@code from} the decoded text's character at {@code index} starts. */
    public static int rawOffset(String raw, int from, int index) {
        int at = from;
        for (int decoded = 0; decoded < index; decoded++) {
            int lead = escapedByte(raw, at, raw.length());
            at += lead < 0 ? 1 : lead < 0x80 ? 3 : lead < 0xE0 ? 6 : lead < 0xF0 ? 9 : 12;
            decoded += lead >= 0xF0 ? 1 : 0;
        }
        return at;
    }

    public static String escape(String text, Keep keep) {
        return escape(new StringBuilder(), text, keep).toString();
    }

    /** A lone surrogate becomes three bytes that are not UTF-8, so it is never read back as other text. */
    public static StringBuilder escape(StringBuilder out, String text, Keep keep) {
        int at = 0;
        while (at < text.length() && keep.keeps(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return out.append(text);
        }
        out.append(text, 0, at);
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c >= 0x80) {
                int following = escapedLength(c) / 3 - 1;
                appendByte(out, (0xFF80 >> following) | (c >> (6 * following)));
                for (int i = following - 1; i >= 0; i--) {
                    appendByte(out, 0x80 | ((c >> (6 * i)) & 0x3F));
                }
            } else if (keep.keeps(c)) {
                out.append((char) c);
            } else {
                appendByte(out, c);
            }
        }
        return out;
    }

    private static void appendByte(StringBuilder out, int value) {
        out.append('%').append(HEX.charAt((value >> 4) & 15)).append(HEX.charAt(value & 15));
    }

    public static String requireWellFormed(String text) {
        if (!isWellFormed(text)) {
            throw new IllegalArgumentException(Echo.quoted(text) + " has a lone surrogate, which no URL can hold.");
        }
        return text;
    }

    /** Whether UTF-8 can hold the text: it has no lone surrogate. */
    public static boolean isWellFormed(String text) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (isSurrogate(c)) {
                return false;
            }
            at += Character.charCount(c);
        }
        return true;
    }
}
