package dev.routematch.internal.syntax;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a {@link DateTimeFormatter}'s pattern into a regex that takes at least the texts that the pattern reads. */
public final class FormatShape {
    /** Quoted text, a run of one letter, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("(?s)'(?:[^']|'')*'|([a-zA-Z])\\1*|.");

    private static final String NOT_0000 = "[0-9]{3}[1-9]|[0-9]{2}[1-9]0|[0-9][1-9]00|[1-9]000";

    /** Pairs of a regex that finds a mix-up of letters, and what to say of it. */
    private static final String[] MIX_UPS = {
        "^(?=.*[MLdD])[^wyu]*Y[^wyu]*$", "Y is the year of a week, and the year is y",
        "^(?=.*[ML])[^dD]*DD?[^dD]*$", "D is the day of the year, and the day of the month is d",
        "^(?!.*m)(?=.*[ML][^ML]+[ML]).*[HhKk][-:.]?MM?(?!M)", "M is the month, and the minute is m",
        "m[^m]+m|s[^s]+s", "the minute m or the second s stands twice. The month is M, and a fraction is S",
        "^(?!.*[hK])(?=.*a).*[Hk]", "H and k count 24 hours, and the hour beside AM or PM is h"
    };

    private FormatShape() {}

    /**
     * A sentence about letters that contradict each other, or null. Such a pattern reads its own links, and few of the
     * texts that it was meant for.
     */
    public static @Nullable String mixUpIn(String pattern) {
        // Optional sections may each spell the same field.
        for (String letters : pattern.replaceAll("'[^']*'|\\s", " ").split("]", -1)) {
            for (int rule = 0; rule < MIX_UPS.length; rule += 2) {
                if (Pattern.compile(MIX_UPS[rule]).matcher(letters).find()) {
                    return "In " + pattern + ", " + MIX_UPS[rule + 1] + ".";
                }
            }
        }
        return null;
    }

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
