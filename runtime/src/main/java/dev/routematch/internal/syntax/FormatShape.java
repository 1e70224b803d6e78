package dev.routematch.internal.syntax;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a {@link DateTimeFormatter}'s pattern into a regex that takes at least the texts that the pattern reads. */
public final class FormatShape {
    /** Quoted text, a run of one letter, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("(?s)'(?:[^']|'')*'|([a-zA-Z])\\1*|.");

    private static final String NOT_0000 = "[0-9]{3}[1-9]|[0-9]{2}[1-9]0|[0-9][1-9]00|[1-9]000";

    private FormatShape() {}

    /** The pattern is one that the JDK has accepted. */
    public static String of(String pattern) {
        StringBuilder regex = new StringBuilder();
        int open = 0;
        for (Matcher tokens = TOKEN.matcher(pattern); tokens.find(); ) {
            String token = tokens.group();
            if (tokens.group(1) != null) {
                regex.append("(?:").append(field(token)).append(')');
            } else if (token.equals("[") || token.equals("]")) {
                regex.append(token.equals("[") ? "(?:" : ")?");
                open += token.equals("[") ? 1 : -1;
            } else {
                boolean quoted = token.length() > 2;
                String text = quoted ? token.substring(1, token.length() - 1) : token;
                regex.append(Pattern.quote(text.replace("''", "'")));
            }
        }
        return regex + ")?".repeat(open);
    }

    private static String field(String letters) {
        int width = letters.length();
        return switch (letters.charAt(0)) {
            case 'y', 'u', 'Y' ->
                width == 2
                        ? "[0-9]{2}"
                        : width < 4
                                ? "-?[0-9]{" + width + ",}"
                                : (letters.equals("yyyy") ? NOT_0000 : "[0-9]{" + width + "}") + "|[-+][0-9]{" + width
                                        + ",}";
            case 'M', 'L', 'd', 'D', 'E', 'Q', 'q', 'a', 'H', 'h', 'K', 'k', 'm', 's' -> listed(letters);
            case 'S' -> "[0-9]{" + width + "}";
            case 'X', 'x', 'Z', 'O' -> "Z|GMT|(?:GMT)?[-+ ][0-9]{1,2}(?::?[0-9]{2}){0,2}";
            case 'p' -> " *";
            default -> "(?s).+";
        };
    }

    /** A field with few values has them listed. The days of a leap year, each at another time, show them all. */
    private static String listed(String letters) {
        DateTimeFormatter field = DateTimeFormatter.ofPattern(letters, FormattedScalar.NAMES);
        Set<String> texts = new TreeSet<>();
        for (int day = 1; day <= 366; day++) {
            texts.add(field.format(LocalDate.ofYearDay(2000, day).atTime(day % 24, day % 60, day % 60)));
        }
        boolean anyWidth = letters.equals("DD") || (letters.length() == 1 && !"Ea".contains(letters));
        return (anyWidth ? "0*" : "") + "(?:" + String.join("|", texts) + ")";
    }
}
