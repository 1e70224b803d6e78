package dev.routematch.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A breadth-first search for texts that an automaton accepts. Each step of it is one text. */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
record Examples(@Nullable Examples shorter, int last, int[] states) {
    /** How many texts may pass through one state. A caller needs several, as a shape may be wider than its type. */
    private static final int VISITS = 24;

    static List<String> of(Automaton automaton) {
        List<String> found = new ArrayList<>();
        int[] visits = new int[automaton.states()];
        StateSet live = new StateSet(automaton);
        live.enter(automaton.start);
        Queue<Examples> queue = new ArrayDeque<>(List.of(new Examples(null, -1, live.toArray())));
        while (!queue.isEmpty() && found.size() < VISITS) {
            Examples step = queue.remove();
            live.set(step.states);
            if (live.contains(automaton.accept)) {
                found.add(step.text());
            }
            Set<Integer> next = new LinkedHashSet<>();
            for (CharSet label : live.labels()) {
                next.add(label.example());
            }
            next.remove(-1);
            for (int c : next) {
                live.set(step.states);
                live.read(c);
                int[] states = live.toArray();
                int kept = 0;
                for (int state : states) {
                    if (visits[state]++ < VISITS) {
                        states[kept++] = state;
                    }
                }
                if (kept > 0) {
                    queue.add(new Examples(step, c, Arrays.copyOf(states, kept)));
                }
            }
        }
        return found;
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (Examples step = this; step.shorter != null; step = step.shorter) {
            text.appendCodePoint(step.last);
        }
        return text.reverse().toString();
    }
}
