package dev.routematch.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A nondeterministic finite automaton over code points. It follows all of its paths at once, so a run costs the
 * text's length times, at worst, the automaton's size, and uses no stack.
 */
public final class Automaton {
    /** The edges of state {@code s} are {@code firstEdge[s]} up to {@code firstEdge[s + 1]}. */
    public final int[] firstEdge;

    public final int[] targets;
    public final @Nullable CharSet[] labels;
    public final int start;
    public final int accept;

    private @Nullable String regex;

    Automaton(int states, int edges, int[] from, int[] to, @Nullable CharSet[] on, int start, int accept) {
        this.firstEdge = new int[states + 1];
        this.targets = new int[edges];
        this.labels = new CharSet[edges];
        this.start = start;
        this.accept = accept;
        for (int e = 0; e < edges; e++) {
            firstEdge[from[e]]++;
        }
        for (int state = 1; state <= states; state++) {
            firstEdge[state] += firstEdge[state - 1];
        }
        for (int e = edges - 1; e >= 0; e--) {
            int slot = --firstEdge[from[e]];
            targets[slot] = to[e];
            labels[slot] = on[e];
        }
    }

    /**
     * Compiles a regex, which is anchored at both ends.
     *
     * @throws SyntaxException if it is malformed, unsupported or too large
     */
    public static Automaton ofRegex(String regex) {
        AutomatonBuilder out = new AutomatonBuilder();
        Automaton automaton = out.build(RegexNode.parse(regex).emit(out, 0));
        automaton.regex = regex;
        return automaton;
    }

    /** The regex that this was compiled from, or null if it was built another way. */
    public @Nullable String regex() {
        return regex;
    }

    /** Whether an edge reads a code point. */
    public boolean reads(int edge, int codePoint) {
        CharSet label = labels[edge];
        return label != null && label.contains(codePoint);
    }

    int states() {
        return firstEdge.length - 1;
    }

    public boolean matches(String text) {
        StateSet live = new StateSet(this);
        live.enter(start);
        for (int at = 0; at < text.length() && !live.isEmpty(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            live.read(c);
        }
        return live.contains(accept);
    }

    /** The last of the marked offsets at which a non-empty match from {@code from} ends, or -1. */
    public int longestMatch(String text, int from, boolean[] ends) {
        StateSet live = new StateSet(this);
        live.enter(start);
        int longest = -1;
        for (int at = from; at < text.length() && !live.isEmpty(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            live.read(c);
            if (ends[at] && live.contains(accept)) {
                longest = at;
            }
        }
        return longest;
    }

    /** On a {@link #reversed} automaton, marks the offsets at which a non-empty match up to a marked end starts. */
    public boolean[] matchStarts(String text, boolean[] ends) {
        boolean[] starts = new boolean[ends.length];
        StateSet live = new StateSet(this);
        for (int at = text.length(); at > 0; ) {
            if (ends[at]) {
                live.enter(start);
            }
            int c = text.codePointBefore(at);
            at -= Character.charCount(c);
            live.read(c);
            starts[at] = live.contains(accept);
        }
        return starts;
    }

    /** Accepts the same texts, read from the right. */
    public Automaton reversed() {
        int[] sources = new int[targets.length];
        for (int state = 0; state < states(); state++) {
            for (int e = firstEdge[state]; e < firstEdge[state + 1]; e++) {
                sources[e] = state;
            }
        }
        return new Automaton(states(), targets.length, targets, sources, labels, accept, start);
    }

    /** Accepts what both accept. Null if that would be too large to build. */
    public @Nullable Automaton intersect(Automaton other) {
        return Product.of(this, other);
    }

    /** Text that every accepted text starts with, once folded by {@link Spelling#fold(String)}. */
    public String forcedPrefix() {
        StringBuilder prefix = new StringBuilder();
        StateSet live = new StateSet(this);
        live.enter(start);
        for (int i = 0; i < states() && !live.contains(accept); i++) {
            List<CharSet> next = live.labels();
            int c = next.isEmpty() ? -1 : next.get(0).folded();
            if (c < 0 || next.stream().anyMatch(label -> label.folded() != c)) {
                break;
            }
            prefix.appendCodePoint(c);
            live.readAny();
        }
        return prefix.toString();
    }

    /** Some accepted texts, shortest first. It is empty only if no well-formed text is accepted. */
    public List<String> examples() {
        return Examples.of(this);
    }
}
