package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Automaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Picks one character for each group that an automaton cannot tell apart. */
final class Alphabet {
    /** In the order that makes a URL easiest to read. */
    private static final String READABLE =
            "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_~.\u00e9\u00c9";

    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:x\\{(\\p{XDigit}{1,6})}|x(\\p{XDigit}{2})|u(\\p{XDigit}{4}))");

    /** Past ASCII, the first character of each category in each script. Later planes have nothing else. */
    private static final int[] KINDS = kinds(0x2_0001);

    private Alphabet() {}

    private static int[] kinds(int end) {
        Set<Integer> seen = new HashSet<>();
        return IntStream.range(0x80, end)
                .filter(c -> Character.isDefined(c)
                        && seen.add(Character.UnicodeScript.of(c).ordinal() * 32 + Character.getType(c)))
                .toArray();
    }

    /** The source is text whose characters, and those next to them, may end a range of the automaton. */
    static int[] of(Automaton automaton, String source) {
        Set<Object> labels = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Integer> edges = new ArrayList<>();
        for (int edge = 0; edge < automaton.labels.length; edge++) {
            if (automaton.labels[edge] != null && labels.add(automaton.labels[edge])) {
                edges.add(edge);
            }
        }
        Map<BitSet, Integer> groups = new LinkedHashMap<>();
        for (int c : candidates(source)) {
            BitSet readers = new BitSet();
            for (int i = 0; i < edges.size(); i++) {
                if (automaton.reads(edges.get(i), c)) {
                    readers.set(i);
                }
            }
            groups.putIfAbsent(readers, c);
        }
        return groups.values().stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[] candidates(String source) {
        IntStream escaped = ESCAPE.matcher(source)
                .results()
                .mapToInt(escape -> Integer.parseInt(escape.group().replaceAll("[\\\\xu{}]", ""), 16));
        IntStream named = IntStream.concat(source.codePoints(), escaped)
                .filter(c -> c >= 0x80)
                .flatMap(c -> IntStream.of(c, c - 1, c + 1, Character.toUpperCase(c), Character.toLowerCase(c)));
        return List.of(
                        READABLE.chars(),
                        IntStream.range(' ', 0x80),
                        named,
                        IntStream.of(KINDS),
                        IntStream.range(0, ' '))
                .stream()
                .flatMapToInt(characters -> characters)
                .filter(c -> Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE)
                .distinct()
                .toArray();
    }
}
