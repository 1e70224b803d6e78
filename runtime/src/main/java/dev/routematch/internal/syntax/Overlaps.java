package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.PathText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a segment that two patterns both take. It remembers its answers, as a table repeats few patterns. */
public final class Overlaps {
    /**
     * A segment that has both shapes. For two rests it may be several segments, with their slashes.
     *
     * @param confirmed whether both patterns' real codecs read it
     */
    record Overlap(String segment, boolean confirmed) {}

    private static final Automaton SEGMENT = Automaton.ofRegex(PathText.SEGMENT_SHAPE);
    private static final Automaton REST_START = Automaton.ofRegex(PathText.REST_START_SHAPE);
    private static final Automaton REST_TEXT = Automaton.ofRegex(PathText.REST_TEXT_SHAPE);

    private final Map<List<Object>, Automaton> languages = new HashMap<>();
    private final Map<List<Object>, Optional<Overlap>> answers = new HashMap<>();

    public Overlaps() {}

    /** Empty if no segment has both shapes. */
    Optional<Overlap> between(SegmentPattern a, SegmentPattern b, boolean rest) {
        return answers.computeIfAbsent(List.of(key(a), key(b), rest), unused -> search(a, b, rest));
    }

    private Optional<Overlap> search(SegmentPattern a, SegmentPattern b, boolean rest) {
        // If two rests that check each segment share a path, they share one of a single segment.
        boolean joined = rest && (hasRegex(a) || hasRegex(b));
        Automaton both = joined
                ? restLanguage(a).intersect(restLanguage(b))
                : language(a).intersect(language(b));
        both = both == null ? null : both.intersect(SEGMENT);
        both = both == null || !rest ? both : both.intersect(joined ? REST_TEXT : REST_START);
        if (both == null) {
            return Optional.of(new Overlap(a.toString(), false));
        }
        List<String> examples = both.examples();
        for (String segment : examples) {
            if (joined ? readsRest(a, segment) && readsRest(b, segment) : reads(a, segment) && reads(b, segment)) {
                return Optional.of(new Overlap(segment, true));
            }
        }
        return examples.stream().findFirst().map(segment -> new Overlap(segment, false));
    }

    private static boolean reads(SegmentPattern pattern, String segment) {
        return pattern.read(segment, 0, segment.length(), new Object[pattern.size()], 0);
    }

    /** Of rests, only a joined one has a regex in its pattern. That of a list is part of its elements' grammar. */
    private static boolean hasRegex(SegmentPattern rest) {
        return rest.value(0).regex() != null;
    }

    /** Whether a rest's pattern reads some segments, given with their slashes. */
    static boolean readsRest(SegmentPattern rest, String text) {
        return hasRegex(rest)
                ? reads(rest, text)
                : text.isEmpty() || Stream.of(text.split("/", -1)).allMatch(segment -> reads(rest, segment));
    }

    /** The texts that have the shape of one or more segments of a rest, with their slashes. */
    private Automaton restLanguage(SegmentPattern rest) {
        if (hasRegex(rest)) {
            return language(rest);
        }
        AutomatonBuilder out = new AutomatonBuilder();
        int end = out.embed(0, language(rest));
        out.edge(out.text(end, "/"), null, 0);
        return out.build(end);
    }

    /** The segments that have the pattern's shape. */
    public Automaton language(SegmentPattern pattern) {
        return languages.computeIfAbsent(key(pattern), unused -> {
            AutomatonBuilder out = new AutomatonBuilder();
            int state = out.text(0, pattern.text(0));
            for (int i = 0; i < pattern.size(); i++) {
                state = out.embed(state, captureLanguage(pattern.value(i).shape(), pattern.isMixed()));
                state = out.text(state, pattern.text(i + 1));
            }
            return out.build(state);
        });
    }

    /** Among literal text, a capture must be a valid segment by itself too. */
    private static Automaton captureLanguage(@Nullable Automaton shape, boolean mixed) {
        if (shape == null) {
            return SEGMENT;
        }
        Automaton valid = mixed ? shape.intersect(SEGMENT) : null;
        return valid == null ? shape : valid;
    }

    private static List<Object> key(SegmentPattern pattern) {
        List<Object> key = new ArrayList<>(List.of(pattern.text(0)));
        for (int i = 0; i < pattern.size(); i++) {
            key.add(pattern.value(i).scalar());
            key.add(Optional.ofNullable(pattern.value(i).regex()));
            key.add(pattern.text(i + 1));
        }
        return key;
    }
}
