package dev.routematch.processor.internal.baseline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts the texts of a text set by which of its rivals read them. One text of each kind stands for all. */
final class TextKinds {
    /** How often to search again because a text that was found is a rival's literal. */
    private static final int MAX_SEARCHES = 40;

    private final Map<List<Object>, Map<BitSet, String>> sorted = new HashMap<>();
    private final Map<List<Object>, List<String>> searches = new HashMap<>();
    private final Map<List<Integer>, Alphabet> alphabets = new HashMap<>();

    /** A text for each set of rivals, by their indexes, that can read one together. The most ordinary is first. */
    Map<BitSet, String> kinds(TextSet own, List<TextSet> rivals) {
        return sorted.computeIfAbsent(List.of(own, rivals), key -> sort(own, rivals));
    }

    private Map<BitSet, String> sort(TextSet own, List<TextSet> rivals) {
        Map<String, BitSet> literals = new LinkedHashMap<>();
        Map<TextSet, BitSet> patterns = new LinkedHashMap<>();
        for (int i = 0; i < rivals.size(); i++) {
            TextSet rival = rivals.get(i);
            (rival.literal != null
                            ? literals.computeIfAbsent(rival.literal, unused -> new BitSet())
                            : patterns.computeIfAbsent(rival, unused -> new BitSet()))
                    .set(i);
        }
        Map<BitSet, String> kinds = new LinkedHashMap<>();
        for (String text : candidates(own, patterns.keySet(), literals.keySet())) {
            BitSet readers = new BitSet();
            readers.or(literals.getOrDefault(text, readers));
            patterns.forEach((pattern, holders) -> {
                if (pattern == own || pattern.reads(text)) {
                    readers.or(holders);
                }
            });
            kinds.putIfAbsent(readers, text);
        }
        return kinds;
    }

    private List<String> candidates(TextSet own, Set<TextSet> patterns, Set<String> literals) {
        if (own.literal != null) {
            return own.samples;
        }
        Set<TextSet> others = new LinkedHashSet<>(patterns);
        others.remove(own);
        List<String> texts = new ArrayList<>(own.samples);
        others.forEach(other -> other.nearby.stream().filter(own::reads).forEach(texts::add));
        if (!others.isEmpty() || literals.containsAll(texts)) {
            Set<String> avoided = new LinkedHashSet<>();
            for (int i = 0; i < MAX_SEARCHES; i++) {
                List<String> found = search(own, others, avoided);
                texts.addAll(found);
                if (!avoided.addAll(found.stream().filter(literals::contains).toList())) {
                    break;
                }
            }
        }
        texts.removeIf(literals::contains);
        literals.stream().filter(own::reads).forEach(texts::add);
        return texts;
    }

    /** If all rivals together are too many to search, each is searched alone too. */
    private List<String> search(TextSet own, Set<TextSet> rivals, Set<String> avoided) {
        return searches.computeIfAbsent(List.of(own, Set.copyOf(rivals), Set.copyOf(avoided)), key -> {
            StringBuilder source = new StringBuilder(own.source);
            rivals.forEach(rival -> source.append(rival.source));
            Alphabet alphabet = alphabets.computeIfAbsent(Alphabet.namedIn(source.toString()), Alphabet::new);
            TextSearch together = new TextSearch(own, rivals, avoided, alphabet);
            List<String> found = new ArrayList<>(together.found);
            if (!together.complete && rivals.size() > 1) {
                rivals.forEach(rival -> found.addAll(new TextSearch(own, List.of(rival), avoided, alphabet).found));
            }
            return found;
        });
    }
}
