package dev.routematch.processor.internal.write;

import dev.routematch.internal.text.Echo;
import java.util.regex.Pattern;

/** Keeps a user's text as text in generated source. */
final class SourceText {
    private static final Pattern SHORT_COMMENT = Pattern.compile("/\\*\\*\n *\\* ([^\n]*)\n *\\*/");
    private static final Pattern EMPTY_BODY = Pattern.compile("\\(\\) \\{\n *}\n");

    private SourceText() {}

    /** Javadoc that shows the text as code. Text that could end the comment or the tag is written with entities. */
    static String javadocCode(String text) {
        if (isPlain(text)) {
            return "{@code " + text + "}";
        }
        StringBuilder out = new StringBuilder("<code>");
        text.codePoints().forEach(c -> {
            boolean raw = c >= ' ' && c <= '~' && "&<>@*\\".indexOf(c) < 0;
            out.append(raw ? Character.toString(c) : "&#" + c + ";");
        });
        return out.append("</code>").toString();
    }

    private static boolean isPlain(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return false;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        return depth == 0 && !text.contains("*/") && !text.contains("\\u") && !text.contains("@");
    }

    /** Puts a short comment and an empty constructor on one line each, as people write them. */
    static String compact(String source) {
        return EMPTY_BODY
                .matcher(SHORT_COMMENT.matcher(source).replaceAll("/** $1 */"))
                .replaceAll("() {}\n");
    }

    /** The same source in ASCII, so that it means the same under any encoding that the compiler is given. */
    static String ascii(String source) {
        StringBuilder out = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c > '~') {
                out.append(Echo.unicodeEscape(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    static String decapitalized(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toLowerCase(first)) + name.substring(Character.charCount(first));
    }
}
