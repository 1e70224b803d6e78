package dev.routematch;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import java.util.Objects;

/** A codec that the engine can look inside. */
final class ScalarCodec<T> implements Codec<T>, Scalar.Holder {
    private final Scalar scalar;

    ScalarCodec(Scalar scalar) {
        this.scalar = scalar;
    }

    static <T> Scalar scalarOf(Codec<T> codec) {
        Objects.requireNonNull(codec, "codec");
        return codec instanceof Scalar.Holder own ? own.scalar() : ParserScalar.of(codec::parse, codec::print);
    }

    @Override
    public Scalar scalar() {
        return scalar;
    }

    @Override
    @SuppressWarnings("unchecked") // Each scalar is wrapped with the type that it reads.
    public Either<MatchError, T> parse(String text) {
        Object value = scalar.read(Objects.requireNonNull(text, "text"));
        return value instanceof Refusal refusal
                ? Either.left(MatchError.refusing(text, refusal, text, 0))
                : Either.right((T) value);
    }

    @Override
    public String print(T value) {
        return scalar.print(value);
    }

    @Override
    public String toString() {
        return "Codec[" + scalar.expected() + "]";
    }
}
