package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import java.time.temporal.TemporalQuery;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link BuiltIn}.
 *
 * @param max for a primitive integer, which is read in place, its largest value. Otherwise 0
 * @param reader gives a text's value, or null to refuse it. With no reader and no {@code max}, a text is its own value
 * @param printer null for {@code toString}
 * @param order for a type that may have bounds, how values compare. A primitive integer needs none
 * @param query for a type that may have a format, how to make it of a date's or time's fields
 * @param lossless whether every value is read back equal from its {@code toString}, so that a link need not try it
 */
record Grammar<T>(
        Class<T> type,
        Refusal refusal,
        int rank,
        long max,
        @Nullable Function<String, @Nullable Object> reader,
        @Nullable Function<Object, String> printer,
        @Nullable Supplier<Automaton> shape,
        @Nullable Comparator<Object> order,
        @Nullable TemporalQuery<?> query,
        boolean lossless) {
    static Grammar<String> anyText() {
        return new Grammar<>(String.class, Refusal.expected("text"), Rank.TEXT, 0, null, null, null, null, null, true);
    }

    static <T> Grammar<T> integer(Class<T> type, String expected, long max) {
        return new Grammar<>(type, Refusal.expected(expected), Rank.TYPED, max, null, null, null, null, null, true);
    }

    /** The regex takes at least the texts that the reader takes. Null stands for any text. */
    static <T> Grammar<T> of(
            Class<T> type, String expected, Function<String, @Nullable Object> reader, @Nullable String regex) {
        Supplier<Automaton> shape = regex == null ? null : () -> Automaton.ofRegex(regex);
        return new Grammar<>(type, Refusal.expected(expected), Rank.TYPED, 0, reader, null, shape, null, null, false);
    }

    Grammar<T> ranked(int other) {
        return new Grammar<>(type, refusal, other, max, reader, printer, shape, order, query, lossless);
    }

    Grammar<T> shaped(Supplier<Automaton> other) {
        return new Grammar<>(type, refusal, rank, max, reader, printer, other, order, query, lossless);
    }

    /** A value of another type prints by {@code toString}, and the router then refuses its link. */
    Grammar<T> printedBy(Function<T, String> print) {
        Function<Object, String> other =
                value -> type.isInstance(value) ? print.apply(type.cast(value)) : value.toString();
        return new Grammar<>(type, refusal, rank, max, reader, other, shape, order, query, false);
    }

    Grammar<T> ordered(Comparator<? super T> comparator) {
        Comparator<Object> other = (a, b) -> comparator.compare(type.cast(a), type.cast(b));
        return new Grammar<>(type, refusal, rank, max, reader, printer, shape, other, query, lossless);
    }

    /** A date or time: it may have a format, and bounds. */
    Grammar<T> temporal(TemporalQuery<T> from, Comparator<? super T> comparator) {
        return new Grammar<>(type, refusal, rank, max, reader, printer, shape, order, from, lossless)
                .ordered(comparator);
    }

    Grammar<T> asLossless() {
        return new Grammar<>(type, refusal, rank, max, reader, printer, shape, order, query, true);
    }

    Object read(String text, int from, int to) {
        if (max == 0) {
            Object value = reader == null ? text.substring(from, to) : reader.apply(text.substring(from, to));
            return value == null ? refusal : value;
        }
        Object value = Numbers.readInteger(text, from, to, max);
        if (value != null) {
            return value;
        }
        boolean outOfRange = Numbers.isInteger(text, from, to);
        return outOfRange ? Refusal.expected("an integer from " + (-max - 1) + " to " + max) : refusal;
    }

    @Nullable
    Automaton newShape() {
        return max > 0 ? Automaton.ofRegex(Numbers.integerShape(max)) : shape == null ? null : shape.get();
    }
}
