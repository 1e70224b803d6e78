package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.internal.syntax.FormattedScalar;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says which patterns of {@code @Param(format = ...)} the module can print from an ISO text. */
final class TimeFormats {
    /** Quoted text, a run of one letter, or any other character but the brackets of an optional section. */
    private static final Pattern TOKEN = Pattern.compile("'(?:[^']|'')*'|([a-zA-Z])\\1*|[^\\[\\]]");

    /** The tokens that {@code formatToken} in {@code formats.js} knows. */
    private static final String KNOWN = "(?s)[yuMLE]{1,4}|[dDHhmsSXx]+|a|Z{1,3}|Z{5}|[^a-zA-Z].*";

    private static final String ANY_WIDTH = "[yuMLdDHhmsXx]|DD|yyy|uuu";
    private static final String STARTS_WITH_DIGIT = "(?s)[yudDHhmsS]+|[ML]{1,2}|'?[0-9].*";

    private TimeFormats() {}

    /** The pattern as the module prints it, with each optional section present. Null if the module cannot. */
    static @Nullable String printable(FormattedScalar format) {
        List<String> tokens = TOKEN.matcher(format.pattern())
                .results()
                .map(MatchResult::group)
                .toList();
        for (int i = 0; i < tokens.size(); i++) {
            // Where a number of no fixed width runs into a digit, only Java's parser knows if the text reads back.
            boolean runsOn = i > 0
                    && tokens.get(i - 1).matches(ANY_WIDTH)
                    && tokens.get(i).matches(STARTS_WITH_DIGIT);
            if (runsOn || !tokens.get(i).matches(KNOWN)) {
                return null;
            }
        }
        try {
            return new FormattedScalar(format.inner(), String.join("", tokens)).pattern();
        } catch (IllegalArgumentException sectionThatTheTypeLacks) {
            return null;
        }
    }
}
