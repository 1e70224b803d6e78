package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Automaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The characters that a search tries, each known by its index. It remembers which of them each class has. */
final class Alphabet {
    /** In the order that makes a URL easiest to read. */
    private static final String READABLE =
            "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_~.\u00e9\u00c9";

    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:x\\{\\p{XDigit}{1,6}}|x\\p{XDigit}{2}|u\\p{XDigit}{4})");

    /** Past ASCII, the first character of each category in each script. Later planes add nothing of note. */
    private static final int[] KINDS = kinds(0x2_0001);

    private final int[] characters;
    private final IdentityHashMap<Object, BitSet> classes = new IdentityHashMap<>();

    /** The named characters are tried beside ASCII and one of each kind. */
    Alphabet(List<Integer> named) {
        this.characters = Stream.of(
                        READABLE.chars(),
                        IntStream.range(' ', 0x7F),
                        named.stream().mapToInt(Integer::intValue),
                        IntStream.of(KINDS),
                        IntStream.range(0, 0x80))
                .flatMapToInt(some -> some)
                .filter(c -> Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE)
                .distinct()
                .toArray();
    }

    private static int[] kinds(int end) {
        Set<List<Object>> seen = new HashSet<>();
        return IntStream.range(0x80, end)
                .filter(c -> Character.isDefined(c)
                        && seen.add(List.of(Character.UnicodeScript.of(c), Character.getType(c))))
                .toArray();
    }

    /** The characters past ASCII that a regex or a literal names, and those next to them, as a range may end there. */
    static List<Integer> namedIn(String source) {
        IntStream escaped = ESCAPE.matcher(source)
                .results()
                .mapToInt(escape -> Integer.parseInt(escape.group().replaceAll("[\\\\xu{}]", ""), 16));
        return IntStream.concat(source.codePoints(), escaped)
                .filter(c -> c >= 0x80)
                .flatMap(c -> IntStream.of(c, c - 1, c + 1, Character.toUpperCase(c), Character.toLowerCase(c)))
                .distinct()
                .boxed()
                .toList();
    }

    int character(int index) {
        return characters[index];
    }

    /** For each edge of an automaton, the indexes of the characters that it reads. */
    BitSet[] edgesOf(Automaton automaton) {
        BitSet[] edges = new BitSet[automaton.labels.length];
        for (int i = 0; i < edges.length; i++) {
            int edge = i;
            edges[i] = classes.computeIfAbsent(automaton.labels[edge], label -> {
                BitSet members = new BitSet();
                for (int index = 0; index < characters.length; index++) {
                    members.set(index, automaton.reads(edge, characters[index]));
                }
                return members;
            });
        }
        return edges;
    }

    /** The first index of each group of characters that the edges cannot tell apart. */
    int[] distinct(Set<BitSet> edges) {
        BitSet all = new BitSet();
        all.set(0, characters.length);
        List<BitSet> groups = new ArrayList<>(List.of(all));
        for (BitSet edge : edges) {
            for (int i = groups.size() - 1; i >= 0; i--) {
                BitSet group = groups.get(i);
                if (group.intersects(edge)) {
                    BitSet outside = (BitSet) group.clone();
                    outside.andNot(edge);
                    if (!outside.isEmpty()) {
                        group.and(edge);
                        groups.add(outside);
                    }
                }
            }
        }
        return groups.stream().mapToInt(group -> group.nextSetBit(0)).sorted().toArray();
    }
}
