package dev.routematch.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the states and edges of an {@link Automaton}. State 0 is the start. */
public final class AutomatonBuilder {
    private final Map<List<Object>, Integer> steps = new HashMap<>();
    private int states = 1;
    private int edges;
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private @Nullable CharSet[] labels = new CharSet[16];

    public int states() {
        return states;
    }

    public int newState() {
        return states++;
    }

    /** Adds an edge that reads one member of {@code label}, or nothing if that is null. Returns {@code to}. */
    public int edge(int from, @Nullable CharSet label, int to) {
        if (edges == sources.length) {
            sources = Arrays.copyOf(sources, edges * 2);
            targets = Arrays.copyOf(targets, edges * 2);
            labels = Arrays.copyOf(labels, edges * 2);
        }
        sources[edges] = from;
        targets[edges] = to;
        labels[edges++] = label;
        return to;
    }

    /** Reads the text from a state, and returns the state after it. */
    public int text(int from, String text) {
        int state = from;
        for (int c : text.codePoints().toArray()) {
            state = edge(state, CharSet.of(c), newState());
        }
        return state;
    }

    /**
     * Reads a word from the start, exactly or as {@link Spelling#fold(int)} does, and returns the state after it. Words
     * share their beginnings, which keeps the intersection of two long lists small.
     */
    public int word(String word, boolean exact) {
        int state = 0;
        for (int c : word.codePoints().toArray()) {
            List<Object> step = List.of(state, c, exact);
            if (!steps.containsKey(step)) {
                steps.put(step, edge(state, exact ? CharSet.of(c) : CharSet.alike(c), newState()));
            }
            state = steps.get(step);
        }
        return state;
    }

    /** Reads what an automaton accepts from a state, and returns the state after it. */
    public int embed(int from, Automaton inner) {
        int base = states;
        states += inner.states();
        for (int state = 0; state < inner.states(); state++) {
            for (int e = inner.firstEdge[state]; e < inner.firstEdge[state + 1]; e++) {
                edge(base + state, inner.labels[e], base + inner.targets[e]);
            }
        }
        edge(from, null, base + inner.start);
        return edge(base + inner.accept, null, newState());
    }

    public Automaton build(int accept) {
        return new Automaton(states, edges, sources, targets, labels, 0, accept);
    }
}
