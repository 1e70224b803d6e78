package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.regex.JsRegex;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pieces of JavaScript source. A user's text stays text in each, also where the module is pasted into a script element. */
final class Js {
    /** A list that is longer than this gets a line for each item. */
    private static final int WIDTH = 100;

    private Js() {}

    static String string(@Nullable String text) {
        if (text == null) {
            return "null";
        }
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '<') {
                out.append(Echo.unicodeEscape(c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return out.append('"').toString();
    }

    static List<String> strings(List<String> texts) {
        return texts.stream().map(Js::string).toList();
    }

    /** A route's regex as a literal. */
    static String regex(String javaRegex) {
        return regexLiteral(JsRegex.of(javaRegex));
    }

    /** It has no anchors, as the module's own matcher always takes the whole text. */
    static String regexLiteral(String source) {
        return "/" + source + "/u";
    }

    /** Java allows more in a name, such as a currency sign. */
    static boolean isName(String name) {
        return name.matches("[\\p{L}_$][\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_$]*");
    }

    /** A property's name in an object literal or a type. A plain {@code __proto__} would set the prototype. */
    static String key(String name) {
        return name.equals("__proto__") ? "[" + string(name) + "]" : isName(name) ? name : string(name);
    }

    static String member(String name) {
        return isName(name) ? "." + name : "[" + string(name) + "]";
    }

    static String call(String function, String... arguments) {
        return call(function, List.of(arguments));
    }

    static String call(String function, List<String> arguments) {
        return list(function + "(", arguments, ")");
    }

    static String array(List<String> items) {
        return list("[", items, "]");
    }

    /** Items between brackets: on one line if they fit, and else indented, with a line each. */
    static String list(String open, List<String> items, String close) {
        String space = open.endsWith("{") && !items.isEmpty() ? " " : "";
        String line = open + space + String.join(", ", items) + space + close;
        if (items.isEmpty() || (line.length() <= WIDTH && !line.contains("\n"))) {
            return line;
        }
        return items.stream().map(item -> indent(item) + ",\n").collect(Collectors.joining("", open + "\n", close));
    }

    static String indent(String code) {
        return "  " + code.replace("\n", "\n  ");
    }

    /** A documentation comment with a line end after it, or "" if there are no paragraphs. */
    static String comment(List<String> paragraphs) {
        List<String> safe = paragraphs.stream().map(Js::commentText).toList();
        if (safe.size() <= 1) {
            return safe.isEmpty() ? "" : "/** " + safe.get(0) + " */\n";
        }
        return "/**\n * " + String.join("\n *\n * ", safe) + "\n */\n";
    }

    private static String commentText(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028\\u2029]", " ")
                .replace("*/", "*\\/")
                .replaceAll("(?i)<(?=/script|!--)", "<\\\\");
    }
}
