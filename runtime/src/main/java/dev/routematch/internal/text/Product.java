package dev.routematch.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The intersection of two automata. A state of it is a pair of theirs, each just after reading a character. */
final class Product {
    /** The most pairs of edges to try. */
    private static final int MAX_STEPS = 4_000_000;

    private Product() {}

    static @Nullable Automaton of(Automaton a, Automaton b) {
        int[][] edgesOfA = new int[a.states()][];
        int[][] edgesOfB = new int[b.states()][];
        StateSet closureOfA = new StateSet(a);
        StateSet closureOfB = new StateSet(b);
        AutomatonBuilder out = new AutomatonBuilder();
        int accept = out.newState();
        Map<Long, Integer> numbers = new HashMap<>();
        List<int[]> pairs = new ArrayList<>();
        pairs.add(new int[] {a.start, b.start, 0});
        long steps = 0;
        for (int i = 0; i < pairs.size(); i++) {
            int[] pair = pairs.get(i);
            int[] mine = edges(closureOfA, pair[0], edgesOfA);
            int[] theirs = edges(closureOfB, pair[1], edgesOfB);
            steps += (long) mine.length * theirs.length;
            if (steps > MAX_STEPS) {
                return null;
            }
            for (int e : mine) {
                for (int f : theirs) {
                    if (e == StateSet.ACCEPTS || f == StateSet.ACCEPTS) {
                        if (e == f) {
                            out.edge(pair[2], null, accept);
                        }
                        continue;
                    }
                    CharSet both = Objects.requireNonNull(a.labels[e]).and(Objects.requireNonNull(b.labels[f]));
                    if (both != null) {
                        int fresh = out.states();
                        Integer known = numbers.putIfAbsent((long) a.targets[e] * b.states() + b.targets[f], fresh);
                        if (known == null) {
                            pairs.add(new int[] {a.targets[e], b.targets[f], out.newState()});
                        }
                        out.edge(pair[2], both, known == null ? fresh : known);
                    }
                }
            }
        }
        return withoutDeadEnds(out.build(accept));
    }

    private static int[] edges(StateSet closure, int state, int[][] known) {
        if (known[state] == null) {
            closure.set(new int[0]);
            closure.enter(state);
            known[state] = closure.edges();
        }
        return known[state];
    }

    /** Keeps the states that lead to the accepting one. The others would multiply in the next intersection. */
    private static Automaton withoutDeadEnds(Automaton whole) {
        Automaton reversed = whole.reversed();
        AutomatonBuilder out = new AutomatonBuilder();
        int[] numbers = new int[whole.states()];
        Arrays.fill(numbers, -1);
        numbers[whole.accept] = out.newState();
        List<Integer> live = new ArrayList<>(List.of(whole.accept));
        for (int i = 0; i < live.size(); i++) {
            int to = live.get(i);
            for (int e = reversed.firstEdge[to]; e < reversed.firstEdge[to + 1]; e++) {
                int from = reversed.targets[e];
                if (numbers[from] < 0) {
                    numbers[from] = from == whole.start ? 0 : out.newState();
                    live.add(from);
                }
                out.edge(numbers[from], reversed.labels[e], numbers[to]);
            }
        }
        return out.build(numbers[whole.accept]);
    }
}
