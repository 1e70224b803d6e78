package dev.routematch.processor.internal.regex;

import dev.routematch.internal.text.RegexNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Translates a route's regex to one that accepts the same texts in JavaScript under the {@code u} flag. The two
 * syntaxes look alike and differ in many places: {@code \s} and {@code .} hold other characters, and JavaScript has no
 * {@code (?i)}, {@code \p{Alpha}} or {@code [a-z&&[^q]]}.
 *
 * <pre>{@code
 * [a-z]{2}(-[A-Z]{2})?  ->  the same
 * (?i)v\p{XDigit}+      ->  [Vv][0-9A-Fa-f]+
 * }</pre>
 */
public final class JsRegex {
    private static final String CLASS_MEMBER = "[a-zA-Z0-9]-[a-zA-Z0-9]|[a-zA-Z0-9_.~+@:,=]|\\\\[dw.](?!-[^\\]])";

    /** One piece of a regex that both languages read alike, with its repeat. */
    private static final Pattern PORTABLE = Pattern.compile("\\((?:\\?:)?|\\||"
            + "(?:[a-zA-Z0-9_~@:,=)-]|\\\\[dw.+]|\\[\\^?(?:" + CLASS_MEMBER + ")++-?])"
            + "(?:[*+?]|\\{[0-9]{1,4}(?:,[0-9]{0,4})?})?");

    private JsRegex() {}

    /**
     * The translation, with no anchors, so {@code a|b} needs a group around it before it gets any. It is printable ASCII,
     * can stand in a regex literal inside a script element, and has only characters, classes, groups, choices and greedy
     * repeats.
     *
     * @throws dev.routematch.internal.text.SyntaxException if routes do not allow the regex
     */
    public static String of(String regex) {
        RegexNode parsed = RegexNode.parse(regex);
        String text = isPortable(regex) ? regex : choice(parsed);
        return text.isEmpty() ? "(?:)" : text;
    }

    /** Most regexes need no change, and their authors should know them again. */
    private static boolean isPortable(String regex) {
        Matcher piece = PORTABLE.matcher(regex);
        int at = 0;
        while (at < regex.length() && piece.region(at, regex.length()).lookingAt()) {
            at = piece.end();
        }
        return at == regex.length();
    }

    private static String choice(RegexNode node) {
        if (node.choice()) {
            return node.children().stream().map(JsRegex::choice).collect(Collectors.joining("|"));
        }
        return isOnlyAGroup(node) ? choice(node.children().get(0)) : sequence(node);
    }

    private static String sequence(RegexNode node) {
        if (isRepeat(node)) {
            return atom(node.children().get(0)) + count(node.min(), node.max());
        } else if (node.choice() || node.character() != null) {
            return atom(node);
        }
        return node.children().stream().map(JsRegex::sequence).collect(Collectors.joining());
    }

    private static String atom(RegexNode node) {
        if (node.character() != null) {
            return JsClass.of(node.character().members());
        }
        return isOnlyAGroup(node) ? atom(node.children().get(0)) : "(?:" + choice(node) + ")";
    }

    private static boolean isRepeat(RegexNode node) {
        return node.min() != 1 || node.max() != 1;
    }

    private static boolean isOnlyAGroup(RegexNode node) {
        return node.children().size() == 1 && !isRepeat(node);
    }

    private static String count(int min, int max) {
        if (max == RegexNode.UNBOUNDED) {
            return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
        }
        return min == max ? "{" + min + "}" : max == 1 ? "?" : "{" + min + "," + max + "}";
    }
}
