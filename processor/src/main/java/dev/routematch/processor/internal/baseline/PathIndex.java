package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the rivals of a path shape: those whose length, literals and method let them take one of its requests. */
final class PathIndex {
    /** The key of all segments with a capture. No literal is empty. */
    private static final String ANY = "";

    private record Slot(int length, int position, String key) {}

    private final Map<Integer, List<PathShape>> byLength = new HashMap<>();

    /** Which of the shapes of a length have a key at a position. */
    private final Map<Slot, BitSet> slots = new HashMap<>();

    PathIndex(Stream<Entry> entries, int longest) {
        entries.flatMap(entry -> PathShape.of(entry, longest).stream()).forEach(shape -> {
            List<PathShape> alike = byLength.computeIfAbsent(shape.size(), unused -> new ArrayList<>());
            for (int position = 0; position < shape.size(); position++) {
                slots.computeIfAbsent(slot(shape, position), unused -> new BitSet())
                        .set(alike.size());
            }
            alike.add(shape);
        });
    }

    List<PathShape> rivals(PathShape own) {
        List<PathShape> alike = byLength.getOrDefault(own.size(), List.of());
        BitSet rivals = new BitSet();
        rivals.set(0, alike.size());
        for (int position = 0; position < own.size(); position++) {
            Slot slot = slot(own, position);
            if (!slot.key().equals(ANY)) {
                BitSet fitting = new BitSet();
                fitting.or(slots.getOrDefault(slot, fitting));
                fitting.or(slots.getOrDefault(new Slot(own.size(), position, ANY), fitting));
                rivals.and(fitting);
            }
        }
        return rivals.stream()
                .mapToObj(alike::get)
                .filter(rival -> canSelect(own.entry, rival.entry.template()))
                .toList();
    }

    private static Slot slot(PathShape shape, int position) {
        Template.Segment segment = shape.segments.get(position);
        return new Slot(
                shape.size(),
                position,
                segment.captures().isEmpty() ? segment.texts().get(0) : ANY);
    }

    /** Whether a request of an entry can have the method and the query literals of a template. */
    private static boolean canSelect(Entry own, Template other) {
        return own.template().methods().stream()
                        .anyMatch(mine -> other.methods().stream()
                                .anyMatch(theirs -> Form.takes(mine, theirs) || Form.takes(theirs, mine)))
                && other.literals().stream().allMatch(literal -> canSend(own, literal));
    }

    private static boolean canSend(Entry own, Template.QueryLiteral wanted) {
        for (Template.QueryLiteral literal : own.template().literals()) {
            if (literal.key().equals(wanted.key()) && literal.value() != null) {
                return wanted.value() == null || literal.value().equals(wanted.value());
            }
        }
        return own.hasLiteral(wanted.key()) || own.others().stream().anyMatch(field -> field.reads(wanted.key()));
    }
}
