package dev.routematch;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Automaton;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The grammar of a type {@code U} that wraps a {@code T}, with the shape and rank of {@code T}. */
@SuppressWarnings("unchecked") // The inner scalar reads a T, and a value that is no U fails in the function's cast.
final class WrappedScalar<T, U> implements Scalar {
    private final Scalar inner;
    private final Function<? super T, ? extends U> wrap;
    private final Function<? super U, ? extends T> unwrap;

    WrappedScalar(Scalar inner, Function<? super T, ? extends U> wrap, Function<? super U, ? extends T> unwrap) {
        this.inner = inner;
        this.wrap = Objects.requireNonNull(wrap, "wrap");
        this.unwrap = Objects.requireNonNull(unwrap, "unwrap");
    }

    @Override
    public Object read(String text) {
        return read(text, 0, text.length());
    }

    @Override
    public Object read(String text, int from, int to) {
        Object value = inner.read(text, from, to);
        try {
            return value instanceof Refusal
                    ? value
                    : Objects.requireNonNull(wrap.apply((T) value), "The wrapping function returned null");
        } catch (RuntimeException thrown) {
            return Refusal.of(thrown, "a valid value");
        }
    }

    @Override
    public String print(Object value) {
        return inner.print(Objects.requireNonNull(unwrap.apply((U) value), "it wraps null"));
    }

    @Override
    public String expected() {
        return inner.expected();
    }

    @Override
    public int rank() {
        return inner.rank();
    }

    @Override
    public @Nullable Automaton shape() {
        return inner.shape();
    }

    @Override
    public Scalar base() {
        return inner.base();
    }

    @Override
    public Object unwrap(Object value) {
        return inner.unwrap(unwrap.apply((U) value));
    }
}
