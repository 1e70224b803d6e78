package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import org.jspecify.annotations.Nullable;

/** The grammar of one type: a codec, with what ranking and the search for ties need to know about it. */
public interface Scalar {
    /** The value of a decoded text, or a {@link Refusal}. */
    Object read(String text);

    /** The same for a range of a text, which a grammar may read in place. */
    default Object read(String text, int from, int to) {
        return read(text.substring(from, to));
    }

    String print(Object value);

    /** What it reads, as a noun phrase. */
    String expected();

    /** The rank of a segment that is one such capture. */
    default int rank() {
        return Rank.TYPED;
    }

    /** Accepts at least the texts that this reads. Null if nothing is known of them. */
    default @Nullable Automaton shape() {
        return null;
    }

    /** The grammar that reads the text, under any wrappers. */
    default Scalar base() {
        return this;
    }

    /** A value as {@link #base()} reads it. */
    default Object unwrap(Object value) {
        return value;
    }

    default boolean canPrint() {
        return true;
    }
}
