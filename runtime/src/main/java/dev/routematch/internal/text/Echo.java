package dev.routematch.internal.text;

/** Makes untrusted text fit to stand in a message: short, on one line, and with nothing invisible. */
public final class Echo {
    private static final int QUOTED_LENGTH = 40;

    private Echo() {}

    /** The start of the text, in double quotes. */
    public static String quoted(String text) {
        return '"' + line(text, QUOTED_LENGTH) + '"';
    }

    /** As much as fills {@code max} characters, and three dots if there was more. */
    public static String line(String text, int max) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (out.length() < max && at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (isInvisible(c)) {
                for (char unit : Character.toChars(c)) {
                    out.append(unicodeEscape(unit));
                }
            } else {
                out.appendCodePoint(c);
            }
        }
        return at < text.length() ? out + "..." : out.toString();
    }

    /** The text as a JSON string, in ASCII, with what HTML would read as markup escaped too. */
    public static String json(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~' || c == '<' || c == '>') {
                out.append(unicodeEscape(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** The escape of Java and JSON for one UTF-16 unit. */
    public static String unicodeEscape(char c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
