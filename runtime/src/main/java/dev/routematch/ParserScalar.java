package dev.routematch;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's own parser. Nothing is known of its shape.
 *
 * @param parser gives the value, a {@link Refusal}, or null for a refusal with no reason
 */
record ParserScalar<T>(
        String expected,
        Function<String, ?> parser,
        @Nullable Function<? super T, String> printer) implements Scalar {
    ParserScalar {
        Objects.requireNonNull(expected, "expected");
        Objects.requireNonNull(parser, "parser");
    }

    static <T> Scalar of(
            Function<String, Either<MatchError, T>> parser, @Nullable Function<? super T, String> printer) {
        Objects.requireNonNull(parser, "parser");
        return new ParserScalar<T>(
                "a valid value", text -> parser.apply(text).<Object>fold(MatchError::refusal, value -> value), printer);
    }

    @Override
    public Object read(String text) {
        try {
            Object value = parser.apply(text);
            return value == null ? Refusal.expected(expected) : value;
        } catch (RuntimeException thrown) {
            return Refusal.of(thrown, expected());
        }
    }

    @Override
    @SuppressWarnings("unchecked") // A value of another type fails in the printer's own cast.
    public String print(Object value) {
        return Refusal.ifNull(Objects.requireNonNull(printer).apply((T) value));
    }

    @Override
    public boolean canPrint() {
        return printer != null;
    }
}
