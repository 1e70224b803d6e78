package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import org.jspecify.annotations.Nullable;

/** The texts of another grammar that match a regex. It reads, prints and ranks as a capture with that regex does. */
public final class MatchingScalar implements Scalar {
    private final String regex;
    private final ValuePattern pattern;

    /** Throws a {@code SyntaxException} for a bad regex. */
    public MatchingScalar(Scalar inner, String regex) {
        this.regex = regex;
        this.pattern = new ValuePattern("", inner, regex, Automaton.ofRegex(regex));
    }

    public String regex() {
        return regex;
    }

    @Override
    public Scalar inner() {
        return pattern.scalar();
    }

    @Override
    public Object read(String text) {
        return pattern.read(text, 0, text.length());
    }

    @Override
    public String print(Object value) {
        return pattern.print(value);
    }

    @Override
    public String expected() {
        return pattern.expected();
    }

    @Override
    public int rank() {
        return Rank.TYPED;
    }

    @Override
    public @Nullable Automaton shape() {
        return pattern.shape();
    }

    @Override
    public boolean keepsEmpty() {
        return inner().keepsEmpty();
    }
}
