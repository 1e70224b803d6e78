package dev.routematch.check.redirects;

import dev.routematch.check.link.Marks;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.asm.Type;

/**
 * What one slot of the stack or one local variable can hold.
 *
 * @param texts the texts that it can give when it is joined to a string, with {@link Marks} for what is not known
 * @param builder the instruction that made it, if it is a {@code StringBuilder}, and otherwise -1
 */
record SlotValue(Set<Text> texts, int builder) {
    static final SlotValue UNKNOWN = of(Marks.ANY, Text.NO_LINE);

    /** The constant {@code false}, which is the integer 0 to the JVM. */
    static final SlotValue FALSE = of(Marks.SEGMENT, Text.NO_LINE);

    /** Past this many texts a value counts as unknown, which also ends the walk through any loop. */
    private static final int MOST = 32;

    private static final Set<String> NUMBERS = Set.of("B", "S", "I", "J", "Ljava/lang/Integer;", "Ljava/lang/Long;");

    /**
     * One text.
     *
     * @param line where its first literal part stands
     */
    record Text(String text, int line) {
        static final int NO_LINE = Integer.MAX_VALUE;
    }

    static SlotValue of(String text, int line) {
        return new SlotValue(Set.of(new Text(text, line)), -1);
    }

    /** All that is known of it is its type. */
    static SlotValue of(Type type) {
        return NUMBERS.contains(type.getDescriptor()) ? of(Marks.NUMBER, Text.NO_LINE) : UNKNOWN;
    }

    private static SlotValue of(Stream<Text> texts) {
        Set<Text> all = texts.collect(Collectors.toCollection(LinkedHashSet::new));
        return all.size() > MOST ? UNKNOWN : new SlotValue(all, -1);
    }

    SlotValue map(UnaryOperator<String> change) {
        return of(texts.stream().map(one -> new Text(change.apply(one.text), one.line)));
    }

    /** If both sides have branches, their conditions may be tied, so the right side counts as unknown. */
    SlotValue then(SlotValue next) {
        Set<Text> rights = texts.size() > 1 && next.texts.size() > 1 ? UNKNOWN.texts : next.texts;
        return of(texts.stream()
                .flatMap(left -> rights.stream()
                        .map(right ->
                                new Text(left.text + right.text, left.line == Text.NO_LINE ? right.line : left.line))));
    }

    /** Where two ways through a method meet. */
    SlotValue or(SlotValue other) {
        if (equals(other)) {
            return this;
        }
        return builder >= 0 || other.builder >= 0 ? UNKNOWN : of(Stream.concat(texts.stream(), other.texts.stream()));
    }

    /** The same for a variable. If one way has added to its text, as an {@code if} or a loop does, only the start is kept. */
    SlotValue orAsVariable(SlotValue other) {
        SlotValue both = or(other);
        return both.builder >= 0
                ? both
                : of(both.texts.stream()
                        .map(one -> both.texts.stream()
                                .filter(start -> start.line == one.line
                                        && !start.equals(one)
                                        && (one.text.startsWith(start.text) || start.text.startsWith(one.text)))
                                .map(start -> start.text.length() < one.text.length() ? start.text : one.text)
                                .min(Comparator.comparingInt(String::length))
                                .map(start -> new Text(start.endsWith(Marks.ANY) ? start : start + Marks.ANY, one.line))
                                .orElse(one)));
    }
}
