package dev.routematch.check.server;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Guesses a text that a regex matches: the first branch of each group, and each part as often as it asks, or once. */
final class RegexSample {
    private static final String CHARACTERS =
            "1aA0bB23456789cdefghijklmnopqrstuvwxyzCDEFGHIJKLMNOPQRSTUVWXYZ-_.,~@:+=!$";
    private static final Pattern TOKEN = Pattern.compile(
            "\\(\\?<?[=!]|\\((?:\\?(?:<\\w+>|[a-z]*:|[a-z]+(?=\\))))?|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\\\[pP]\\{[^}]*}|\\\\.|.");
    private static final Pattern COUNT = Pattern.compile("(?:[*+?]|\\{(\\d{1,3})[^}]*})[?+]?");

    private final String regex;
    private int at;

    private RegexSample(String regex) {
        this.regex = regex;
    }

    /** The caller has to try it, as it is wrong for some regexes, such as one that looks ahead. */
    static String of(String regex) {
        return new RegexSample(regex).group();
    }

    private String group() {
        StringBuilder text = new StringBuilder();
        for (Matcher token = TOKEN.matcher(regex); token.find(at); ) {
            at = token.end();
            String atom = token.group();
            if (atom.equals(")")) {
                break;
            }
            if (atom.equals("|")) {
                group();
                break;
            }
            String once = atom.startsWith("(") ? group() : character(atom);
            Matcher count = COUNT.matcher(regex).region(at, regex.length());
            int times = atom.matches("\\(.*[=!]") ? 0 : 1;
            if (count.lookingAt()) {
                at = count.end();
                times = count.group(1) == null ? 1 : Math.max(1, Integer.parseInt(count.group(1)));
            }
            text.append(once.repeat(times));
        }
        return text.toString();
    }

    private static String character(String atom) {
        try {
            Pattern one = Pattern.compile(atom);
            return (CHARACTERS + atom)
                    .chars()
                    .mapToObj(Character::toString)
                    .filter(one.asMatchPredicate())
                    .findFirst()
                    .orElse("");
        } catch (PatternSyntaxException e) {
            return "";
        }
    }
}
