package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/**
 * What one capture takes: a type, narrowed by a regex if it has one.
 *
 * @param name the capture's name, or ""
 * @param mismatch the answer to a text that breaks the regex
 */
public record ValuePattern(
        String name,
        Scalar scalar,
        @Nullable String regex,
        @Nullable Automaton automaton,
        Refusal mismatch) {
    public ValuePattern(String name, Scalar scalar, @Nullable String regex, @Nullable Automaton automaton) {
        this(
                name,
                scalar,
                regex,
                automaton,
                Refusal.expected(regex == null ? scalar.expected() : scalar.expected() + " that matches " + regex));
    }

    /** The value of a decoded text, or a {@link Refusal}. */
    public Object read(String text, int from, int to) {
        if (automaton != null && !automaton.matches(text.substring(from, to))) {
            return mismatch;
        }
        return scalar.read(text, from, to);
    }

    /** What reads the segments of one request's rest. */
    public ValuePattern forOneRequest() {
        Scalar reader = LocaleLimit.around(scalar);
        return reader == scalar ? this : new ValuePattern(name, reader, regex, automaton, mismatch);
    }

    /** The value's text. An integer gets the fewest leading zeros that the regex needs. */
    public String print(Object value) {
        String text = scalar.print(value);
        if (automaton == null || !(scalar.base() instanceof BuiltIn type) || !type.isInteger() || text.isEmpty()) {
            return text;
        }
        int digits = Percent.isAsciiDigit(text.charAt(0)) ? 0 : 1;
        StringBuilder padded = new StringBuilder(text);
        for (; padded.length() <= Numbers.MAX_LENGTH; padded.insert(digits, '0')) {
            if (automaton.matches(padded.toString())) {
                return padded.toString();
            }
        }
        return text;
    }

    public String expected() {
        return mismatch.text();
    }

    /** The texts that have the shape of both the type and the regex. Null stands for any text. */
    @Nullable
    Automaton shape() {
        Automaton type = scalar.shape();
        if (type == null || automaton == null) {
            return type == null ? automaton : type;
        }
        Automaton both = automaton.intersect(type);
        // Past the cap the regex alone gives the shape, and the codec still has the last word.
        return both == null ? automaton : both;
    }
}
