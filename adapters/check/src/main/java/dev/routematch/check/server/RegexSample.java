package dev.routematch.check.server;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Guesses texts that a regex matches. */
public final class RegexSample {
    private static final String CHARACTERS =
            "1aA0bB23456789cdefghijklmnopqrstuvwxyzCDEFGHIJKLMNOPQRSTUVWXYZ-_.,~@:+=!$";
    private static final Pattern TOKEN = Pattern.compile(
            "\\(\\?<?[=!]|\\((?:\\?(?:<\\w+>|[a-z]*:|[a-z]+(?=\\))))?|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\\\[pP]\\{[^}]*}|\\\\.|.");
    private static final Pattern COUNT = Pattern.compile("(?:([*+?])|\\{(\\d{1,3})(,?)(\\d{0,3})})[?+]?");

    /** How often a part without an upper bound is repeated. As many digits fit no {@code long}. */
    private static final int MANY = 26;

    private enum Length {
        /** Each part as often as it asks, or once. */
        USUAL,
        SHORTEST,

        /** With other characters at each repetition. */
        LONGEST
    }

    private final String regex;
    private final Length length;
    private final int branch;
    private int at;

    private RegexSample(String regex, Length length, int branch) {
        this.regex = regex;
        this.length = length;
        this.branch = branch;
    }

    /** The caller has to try it, as it is wrong for some regexes, such as one that looks ahead. */
    static String of(String regex) {
        return new RegexSample(regex, Length.USUAL, 0).group();
    }

    /** Texts that it does match: one for each branch, the shortest and a long one. */
    public static List<String> all(String regex) {
        return Stream.concat(
                        IntStream.rangeClosed(0, StringUtils.countOccurrencesOf(regex, "|"))
                                .mapToObj(branch -> new RegexSample(regex, Length.USUAL, branch)),
                        Stream.of(Length.SHORTEST, Length.LONGEST).map(length -> new RegexSample(regex, length, 0)))
                .map(RegexSample::group)
                .filter(text -> !text.isEmpty() && text.matches(regex))
                .distinct()
                .toList();
    }

    private String group() {
        List<String> branches = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Matcher token = TOKEN.matcher(regex); token.find(at); ) {
            at = token.end();
            String atom = token.group();
            if (atom.equals(")")) {
                break;
            }
            if (atom.equals("|")) {
                branches.add(text.toString());
                text.setLength(0);
                continue;
            }
            List<String> choices = atom.startsWith("(") ? List.of(group()) : characters(atom);
            int times = atom.matches("\\(.*[=!]") ? 0 : times();
            for (int i = 0; i < times && !choices.isEmpty(); i++) {
                text.append(choices.get(length == Length.LONGEST ? spread(i, times, choices.size()) : 0));
            }
        }
        branches.add(text.toString());
        return branches.get(branch % branches.size());
    }

    /** From the last choice down to the first, in even steps. */
    private static int spread(int step, int steps, int choices) {
        return choices - 1 - step * (choices - 1) / Math.max(1, steps - 1);
    }

    /** Reads the count after an atom. */
    private int times() {
        Matcher count = COUNT.matcher(regex).region(at, regex.length());
        if (!count.lookingAt()) {
            return 1;
        }
        at = count.end();
        String sign = count.group(1);
        int least = sign == null ? Integer.parseInt(count.group(2)) : sign.equals("+") ? 1 : 0;
        int most = "?".equals(sign) ? 1 : least + MANY;
        if (sign == null && !count.group(4).isEmpty()) {
            most = Integer.parseInt(count.group(4));
        } else if (sign == null && count.group(3).isEmpty()) {
            most = least;
        }
        return switch (length) {
            case USUAL -> Math.max(1, least);
            case SHORTEST -> least;
            case LONGEST -> most;
        };
    }

    private static List<String> characters(String atom) {
        try {
            Pattern one = Pattern.compile(atom);
            List<String> usual = matching(one, CHARACTERS);
            return usual.isEmpty() ? matching(one, atom) : usual;
        } catch (PatternSyntaxException e) {
            return List.of();
        }
    }

    private static List<String> matching(Pattern one, String characters) {
        return characters
                .chars()
                .mapToObj(Character::toString)
                .filter(one.asMatchPredicate())
                .toList();
    }
}
