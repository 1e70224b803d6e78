package dev.routematch.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The states that an automaton may be in during one run. */
public final class StateSet {
    public static final int ACCEPTS = -1;

    private static final int ANY = -1;

    private final Automaton automaton;

    /** A state is a member when its mark is the current generation, so emptying the set costs nothing. */
    private final int[] marks;

    private int generation = 1;
    private int[] members;
    private int[] previous;
    private int size;

    public StateSet(Automaton automaton) {
        this.automaton = automaton;
        this.marks = new int[automaton.states()];
        this.members = new int[automaton.states()];
        this.previous = new int[automaton.states()];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int state) {
        return marks[state] == generation;
    }

    public int[] toArray() {
        return Arrays.copyOf(members, size);
    }

    /** Makes these the members, without following their edges. */
    public void set(int[] states) {
        generation++;
        size = 0;
        for (int state : states) {
            add(state);
        }
    }

    /** Adds a state, and all that it reaches without reading. */
    public void enter(int state) {
        int next = size;
        add(state);
        while (next < size) {
            int from = members[next++];
            for (int e = automaton.firstEdge[from]; e < automaton.firstEdge[from + 1]; e++) {
                if (automaton.labels[e] == null) {
                    add(automaton.targets[e]);
                }
            }
        }
    }

    private void add(int state) {
        if (marks[state] != generation) {
            marks[state] = generation;
            members[size++] = state;
        }
    }

    void readAny() {
        read(ANY);
    }

    public void read(int codePoint) {
        int[] sources = members;
        int count = size;
        members = previous;
        previous = sources;
        generation++;
        size = 0;
        for (int i = 0; i < count; i++) {
            for (int e = automaton.firstEdge[sources[i]]; e < automaton.firstEdge[sources[i] + 1]; e++) {
                CharSet label = automaton.labels[e];
                if (label != null && (codePoint == ANY || label.contains(codePoint))) {
                    enter(automaton.targets[e]);
                }
            }
        }
    }

    /** The edges that read a character from a member, and {@link #ACCEPTS} if the accepting state is one. */
    public int[] edges() {
        IntStream.Builder edges = IntStream.builder();
        for (int i = 0; i < size; i++) {
            for (int e = automaton.firstEdge[members[i]]; e < automaton.firstEdge[members[i] + 1]; e++) {
                if (automaton.labels[e] != null) {
                    edges.add(e);
                }
            }
        }
        return (contains(automaton.accept) ? edges.add(ACCEPTS) : edges).build().toArray();
    }

    /** What the members can read next. */
    List<CharSet> labels() {
        List<CharSet> labels = new ArrayList<>();
        for (int e : edges()) {
            if (e != ACCEPTS) {
                labels.add(automaton.labels[e]);
            }
        }
        return labels;
    }
}
