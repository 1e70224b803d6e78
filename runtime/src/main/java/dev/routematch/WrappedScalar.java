package dev.routematch;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import java.util.Objects;
import java.util.function.Function;

/** The grammar of a type {@code U} that wraps a {@code T}, with the shape and rank of {@code T}. */
@SuppressWarnings("unchecked") // The inner scalar reads a T, and a value that is no U fails in the function's cast.
record WrappedScalar<T, U>(Scalar inner, Function<? super T, ? extends U> wrap, Function<? super U, ? extends T> unwrap)
        implements Scalar {
    WrappedScalar {
        Objects.requireNonNull(wrap, "wrap");
        Objects.requireNonNull(unwrap, "unwrap");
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
        return inner.print(Refusal.ifNull(unwrap.apply((U) value)));
    }

    @Override
    public Object unwrap(Object value) {
        return inner.unwrap(unwrap.apply((U) value));
    }
}
