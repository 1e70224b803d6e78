package dev.routematch;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A failure on the left, or a value on the right. Neither is ever null. In the examples here, {@code two} is
 * {@code right(2)} and {@code no} is {@code left("no")}.
 *
 * @param <L> the failure
 * @param <R> the value
 */
public sealed interface Either<L, R> {
    /** A failure. */
    record Left<L, R>(L value) implements Either<L, R> {
        /** Refuses null. */
        public Left {
            Objects.requireNonNull(value, "value");
        }
    }

    /** A value. */
    record Right<L, R>(R value) implements Either<L, R> {
        /** Refuses null. */
        public Right {
            Objects.requireNonNull(value, "value");
        }
    }

    /**
     * Makes a failure.
     *
     * <pre>{@code
     * left("no")  ->  Left[value=no]
     * left(null)  ->  NullPointerException
     * }</pre>
     */
    static <L, R> Either<L, R> left(L value) {
        return new Left<>(value);
    }

    /**
     * Makes a value.
     *
     * <pre>{@code
     * right(2)     ->  Right[value=2]
     * right(null)  ->  NullPointerException
     * }</pre>
     */
    static <L, R> Either<L, R> right(R value) {
        return new Right<>(value);
    }

    /**
     * Calls the function for the side that this is.
     *
     * <pre>{@code
     * two.fold(e -> -1, n -> n)  ->  2
     * no.fold(e -> -1, n -> n)   ->  -1
     * }</pre>
     */
    default <T> T fold(Function<? super L, ? extends T> onLeft, Function<? super R, ? extends T> onRight) {
        return this instanceof Right<L, R> right ? onRight.apply(right.value()) : onLeft.apply(failure());
    }

    /**
     * Changes the value, and keeps a failure.
     *
     * <pre>{@code
     * two.map(n -> n + 1)  ->  Right[value=3]
     * no.map(n -> n + 1)   ->  Left[value=no]
     * }</pre>
     */
    default <T> Either<L, T> map(Function<? super R, ? extends T> function) {
        return this instanceof Right<L, R> right ? right(function.apply(right.value())) : left(failure());
    }

    /**
     * Goes on with a step that can fail too.
     *
     * <pre>{@code
     * two.flatMap(n -> right(n + 1))  ->  Right[value=3]
     * two.flatMap(n -> no)            ->  Left[value=no]
     * no.flatMap(n -> two)            ->  Left[value=no]
     * }</pre>
     */
    default <T> Either<L, T> flatMap(Function<? super R, Either<L, T>> function) {
        return this instanceof Right<L, R> right
                ? Objects.requireNonNull(function.apply(right.value()), "The function returned null")
                : left(failure());
    }

    /**
     * Changes a failure, and keeps the value.
     *
     * <pre>{@code
     * two.mapLeft(String::length)  ->  Right[value=2]
     * no.mapLeft(String::length)   ->  Left[value=2]
     * }</pre>
     */
    default <T> Either<T, R> mapLeft(Function<? super L, ? extends T> function) {
        return this instanceof Right<L, R> right ? right(right.value()) : left(function.apply(failure()));
    }

    /**
     * Whether this is a value.
     *
     * <pre>{@code
     * two.isRight()  ->  true
     * no.isRight()   ->  false
     * }</pre>
     */
    default boolean isRight() {
        return this instanceof Right;
    }

    /**
     * Forgets the failure.
     *
     * <pre>{@code
     * two.toOptional()  ->  Optional[2]
     * no.toOptional()   ->  Optional.empty
     * }</pre>
     */
    default Optional<R> toOptional() {
        return this instanceof Right<L, R> right ? Optional.of(right.value()) : Optional.empty();
    }

    /**
     * Gives the value, or throws what the function makes of the failure.
     *
     * <pre>{@code
     * two.orElseThrow(IOException::new)  ->  2
     * no.orElseThrow(IOException::new)   ->  IOException
     * }</pre>
     */
    default <X extends Throwable> R orElseThrow(Function<? super L, ? extends X> exception) throws X {
        if (this instanceof Right<L, R> right) {
            return right.value();
        }
        throw exception.apply(failure());
    }

    private L failure() {
        return ((Left<L, R>) this).value();
    }
}
