package dev.routematch.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed regex: one character, a sequence, a choice or a repeat. */
public record RegexNode(@Nullable CharSet character, List<RegexNode> children, boolean choice, int min, int max) {
    public static final int UNBOUNDED = -1;

    private static final long SATURATED = Integer.MAX_VALUE;

    /**
     * Parses a regex, for code that writes it in another syntax.
     *
     * @throws SyntaxException if it is malformed, unsupported or too large
     */
    public static RegexNode parse(String regex) {
        return new RegexParser(regex).parse();
    }

    static RegexNode character(CharSet set) {
        return new RegexNode(set, List.of(), false, 1, 1);
    }

    static RegexNode sequence(List<RegexNode> parts) {
        return new RegexNode(null, parts, false, 1, 1);
    }

    static RegexNode choice(List<RegexNode> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : new RegexNode(null, alternatives, true, 1, 1);
    }

    RegexNode repeated(int atLeast, int atMost) {
        return new RegexNode(null, List.of(this), false, atLeast, atMost);
    }

    /** How many states {@link #emit} adds. */
    long size() {
        long once = choice || children.isEmpty() ? 1 : 0;
        for (RegexNode child : children) {
            once += child.size();
        }
        long copies = max == UNBOUNDED ? Math.max(min, 1) : max;
        return Math.min(SATURATED, Math.min(SATURATED, once) * copies + (min == max && min > 0 ? 0 : 2));
    }

    /** Adds this after a state, and returns the state after it. No edge leads back to {@code from}. */
    int emit(AutomatonBuilder out, int from) {
        int state = from;
        int plainCopies = max == UNBOUNDED ? min - 1 : min;
        for (int i = 0; i < plainCopies; i++) {
            state = emitOnce(out, state);
        }
        if (min == max && min > 0) {
            return state;
        }
        int end = out.newState();
        if (max == UNBOUNDED) {
            int loop = out.edge(state, null, out.newState());
            int after = emitOnce(out, loop);
            out.edge(after, null, loop);
            return out.edge(min == 0 ? loop : after, null, end);
        }
        for (int i = min; i < max; i++) {
            out.edge(state, null, end);
            state = emitOnce(out, state);
        }
        return out.edge(state, null, end);
    }

    private int emitOnce(AutomatonBuilder out, int from) {
        if (children.isEmpty()) {
            return out.edge(from, character, out.newState());
        }
        int end = choice ? out.newState() : from;
        for (RegexNode child : children) {
            end = choice ? out.edge(child.emit(out, from), null, end) : child.emit(out, end);
        }
        return end;
    }
}
