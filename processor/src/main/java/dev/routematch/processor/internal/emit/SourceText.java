package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.routematch.internal.text.Echo;
import java.util.regex.Pattern;

/** Keeps a user's text as text in generated source. */
public final class SourceText {
    private static final Pattern SHORT_COMMENT = Pattern.compile("/\\*\\*\n *\\* ([^\n]*)\n *\\*/");
    private static final Pattern EMPTY_BODY = Pattern.compile("\\(\\) \\{\n *}\n");

    private SourceText() {}

    /** A string literal on one line. JavaPoet's own would break at U+2028 and U+2029, which it takes for line ends. */
    public static CodeBlock string(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\"\\\n\r\t".indexOf(c);
            out.append(named >= 0 ? "\\" + "\"\\nrt".charAt(named) : c < ' ' || c > '~' ? Echo.unicodeEscape(c) : c);
        }
        return CodeBlock.of("$L", out.append('"').toString());
    }

    /** Javadoc that shows the text as code. Text that could end the comment or the tag is written with entities. */
    public static String javadocCode(String text) {
        return isPlain(text) ? "{@code " + text + "}" : "<code>" + javadocText(text) + "</code>";
    }

    /** Javadoc that shows the text as it is, with entities for all that could end the comment or start a tag. */
    public static String javadocText(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean raw = c >= ' ' && c <= '~' && "&<>@*\\".indexOf(c) < 0;
            out.append(raw ? Character.toString(c) : "&#" + c + ";");
        });
        return out.toString();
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
    public static String compact(String source) {
        return EMPTY_BODY
                .matcher(SHORT_COMMENT.matcher(source).replaceAll("/** $1 */"))
                .replaceAll("() {}\n");
    }

    /** The same source in ASCII, so that it means the same under any encoding that the compiler is given. */
    public static String ascii(String source) {
        StringBuilder out = new StringBuilder(source.length());
        int copied = 0;
        for (int i = 0; i < source.length(); i++) {
            if (source.charAt(i) > '~') {
                out.append(source, copied, i).append(Echo.unicodeEscape(source.charAt(i)));
                copied = i + 1;
            }
        }
        return out.append(source.substring(copied)).toString();
    }
}
