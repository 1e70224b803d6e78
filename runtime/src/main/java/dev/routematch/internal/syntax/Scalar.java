package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of one type: a codec, with what ranking and the search for ties need to know about it. */
public interface Scalar {
    /** The value of a decoded text, or a {@link Refusal}. */
    Object read(String text);

    /** The same for a range of a text, which a grammar may read in place. */
    default Object read(String text, int from, int to) {
        return read(text.substring(from, to));
    }

    /** Reads a range. Text and the other built-in types are read directly, which spares them a jump that is hard to predict. */
    static Object readWith(Scalar scalar, String text, int from, int to) {
        if (scalar == BuiltIn.STRING) {
            return text.substring(from, to);
        }
        return scalar instanceof BuiltIn type ? type.read(text, from, to) : scalar.read(text, from, to);
    }

    String print(Object value);

    /** What it reads, as a noun phrase. */
    default String expected() {
        return Objects.requireNonNull(inner()).expected();
    }

    /** The same without an example or a range, for a narrower grammar to add its own. */
    default String noun() {
        return expected();
    }

    /** The grammar that this one wraps, if any. It gives what this one does not say itself. */
    default @Nullable Scalar inner() {
        return null;
    }

    /** The rank of a segment that is one such capture. */
    default int rank() {
        Scalar inner = inner();
        return inner == null ? Rank.TYPED : inner.rank();
    }

    /** Accepts at least the texts that this reads. Null if nothing is known of them. */
    default @Nullable Automaton shape() {
        Scalar inner = inner();
        return inner == null ? null : inner.shape();
    }

    /** The grammar that reads the text, under any wrappers. */
    default Scalar base() {
        Scalar inner = inner();
        return inner == null ? this : inner.base();
    }

    /** A value as {@link #base()} reads it. */
    default Object unwrap(Object value) {
        Scalar inner = inner();
        return inner == null ? value : inner.unwrap(value);
    }

    /** What stands between the values in its text, or null if it reads one value. A link leaves a comma unescaped. */
    default @Nullable String separator() {
        Scalar inner = inner();
        return inner == null ? null : inner.separator();
    }

    /** Whether an empty value in a query is read, as for a {@code String}, and not dropped. */
    default boolean keepsEmpty() {
        return false;
    }

    default boolean canPrint() {
        return true;
    }

    /** A codec whose grammar the engine can use directly, and so knows its shape and rank. */
    interface Holder {
        Scalar scalar();
    }
}
