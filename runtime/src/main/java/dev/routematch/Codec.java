package dev.routematch;

import java.util.function.Function;

/**
 * Reads a value from decoded text, and prints it. The path and the query use the same codecs, and {@link Codecs} has
 * the built-in ones. A codec is shared between threads.
 *
 * @param <T> the value
 */
public interface Codec<T> {
    /**
     * Reads a value. It refuses with {@link MatchError#expected}, or by throwing an {@code IllegalArgumentException}
     * or a {@code DateTimeException}. The matcher adds the name and the position.
     *
     * <pre>{@code
     * Codecs.INT.parse("12")     ->  12
     * Codecs.INT.parse("12abc")  ->  400, expected an integer
     * }</pre>
     */
    Either<MatchError, T> parse(String text);

    /**
     * Gives the text of a value, unescaped. A router checks that it reads back as an equal value.
     *
     * <pre>{@code
     * Codecs.DOUBLE.print(1.5)         ->  "1.5"
     * Codecs.DOUBLE.print(Double.NaN)  ->  "NaN", which a router refuses to put in a link
     * }</pre>
     */
    String print(T value);

    /**
     * Makes the codec of a type that wraps this one's. It keeps this codec's shape and rank. {@code wrap} may refuse as
     * {@link #parse} may, by throwing.
     *
     * <pre>{@code
     * Codecs.LONG.wrap(UserId::new, UserId::value)
     *
     * "7"      ->  UserId[value=7]
     * "seven"  ->  400, expected an integer
     * }</pre>
     */
    default <U> Codec<U> wrap(Function<? super T, ? extends U> wrap, Function<? super U, ? extends T> unwrap) {
        return new ScalarCodec<>(new WrappedScalar<T, U>(ScalarCodec.scalarOf(this), wrap, unwrap));
    }
}
