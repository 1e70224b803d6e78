package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.text.Automaton;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The decoded texts that one segment or one value may be. {@link TextSets} makes one for all that are alike. */
final class TextSet {
    /** Its only text, if it is a literal. */
    final @Nullable String literal;

    /** Some texts that it reads, the most ordinary first. */
    final List<String> samples;

    /** Its samples, and texts just past its bounds. */
    final List<String> nearby;

    /** Its regexes, literal text and constants, for the characters that they name. */
    final String source;

    private final Predicate<String> reads;
    private final Supplier<List<Automaton>> shapes;

    TextSet(String literal) {
        this.literal = literal;
        this.samples = List.of(literal);
        this.nearby = samples;
        this.source = literal;
        this.reads = literal::equals;
        this.shapes = List::of;
    }

    TextSet(Predicate<String> reads, Supplier<List<Automaton>> shapes, List<String> samples, String source) {
        this.literal = null;
        this.samples = samples.stream().distinct().filter(reads).toList();
        this.nearby = samples;
        this.source = source;
        this.reads = reads;
        this.shapes = shapes;
    }

    boolean reads(String text) {
        return reads.test(text);
    }

    /** Automata that each accept all that it reads. They are built when first asked for. */
    List<Automaton> shapes() {
        return shapes.get();
    }
}
