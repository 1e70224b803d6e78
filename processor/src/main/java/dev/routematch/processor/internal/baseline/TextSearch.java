package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.StateSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the automata of several text sets side by side, breadth first, and finds the shortest texts of one text set for each
 * set of the others that accepts them. So it finds a text in the difference of two regexes, however long it is.
 */
final class TextSearch {
    private static final int MAX_STEPS = 50_000;

    /** A shape may be wider than its type, so one text may not do. */
    private static final int TEXTS_OF_A_KIND = 3;

    /** The states after a text, which is that of the step before and one more character. */
    private static final class Step {
        final @Nullable Step before;
        final int last;
        final BitSet states;

        Step(@Nullable Step before, int last, BitSet states) {
            this.before = before;
            this.last = last;
            this.states = states;
        }

        String text() {
            StringBuilder text = new StringBuilder();
            for (Step step = this; step.before != null; step = step.before) {
                text.appendCodePoint(step.last);
            }
            return text.reverse().toString();
        }
    }

    final List<String> found = new ArrayList<>();

    /** Whether the search ended by itself, and not at its bound. */
    final boolean complete;

    private final TextSet own;
    private final Automaton all;

    /** The last state of each automaton, which is its accepting one. Those of the own text set come first. */
    private final int[] ends;

    private final int ownCount;
    private final Alphabet alphabet;
    private final BitSet[] edges;
    private final StateSet live;

    /** The avoided texts count as one more text set, so that others are found beside them. */
    TextSearch(TextSet own, Collection<TextSet> rivals, Collection<String> avoided, Alphabet alphabet) {
        this.own = own;
        this.alphabet = alphabet;
        Set<Automaton> shapes = new LinkedHashSet<>(own.shapes());
        this.ownCount = shapes.size();
        rivals.forEach(rival -> shapes.addAll(rival.shapes()));
        shapes.add(words(avoided));
        AutomatonBuilder out = new AutomatonBuilder();
        this.ends = shapes.stream().mapToInt(shape -> out.embed(0, shape)).toArray();
        this.all = out.build(0);
        this.live = new StateSet(all);
        this.edges = alphabet.edgesOf(all);
        this.complete = search();
    }

    private static Automaton words(Collection<String> words) {
        AutomatonBuilder out = new AutomatonBuilder();
        int accept = out.newState();
        words.forEach(word -> out.edge(out.word(word, true), null, accept));
        return out.build(accept);
    }

    private boolean search() {
        live.enter(all.start);
        Queue<Step> queue = new ArrayDeque<>(List.of(new Step(null, -1, liveStates())));
        Set<BitSet> seen = new HashSet<>();
        Map<List<Boolean>, Integer> counts = new HashMap<>();
        Map<Set<BitSet>, int[]> choices = new HashMap<>();
        while (!queue.isEmpty() && seen.size() < MAX_STEPS) {
            Step step = queue.remove();
            int[] from = step.states.stream().toArray();
            live.set(from);
            Set<BitSet> classes = IntStream.of(live.edges())
                    .filter(edge -> edge != StateSet.ACCEPTS)
                    .mapToObj(edge -> edges[edge])
                    .collect(Collectors.toSet());
            for (int index : choices.computeIfAbsent(classes, alphabet::distinct)) {
                live.set(from);
                live.read(alphabet.character(index));
                BitSet states = liveStates();
                if (isAlive(states) && seen.add(states)) {
                    Step next = new Step(step, alphabet.character(index), states);
                    queue.add(next);
                    keep(next, counts);
                }
            }
        }
        return queue.isEmpty();
    }

    private void keep(Step step, Map<List<Boolean>, Integer> counts) {
        List<Boolean> kind = Arrays.stream(ends).mapToObj(step.states::get).toList();
        if (!kind.subList(0, ownCount).contains(false) && counts.getOrDefault(kind, 0) < TEXTS_OF_A_KIND) {
            String text = step.text();
            if (own.reads(text)) {
                found.add(text);
                counts.merge(kind, 1, Integer::sum);
            }
        }
    }

    /** Whether each automaton of the own text set still has a state. */
    private boolean isAlive(BitSet states) {
        for (int i = 0; i < ownCount; i++) {
            if (states.previousSetBit(ends[i]) <= (i == 0 ? 0 : ends[i - 1])) {
                return false;
            }
        }
        return true;
    }

    private BitSet liveStates() {
        BitSet states = new BitSet();
        IntStream.of(live.toArray()).forEach(states::set);
        return states;
    }
}
