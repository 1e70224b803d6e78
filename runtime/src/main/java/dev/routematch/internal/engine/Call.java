package dev.routematch.internal.engine;

import dev.routematch.Match;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.spi.RecordSwitch;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Spreads an array over the arguments of a function of any arity. */
public final class Call {
    /** The arity of a function that takes the array itself. */
    public static final int ALL = 0;

    /** The arity of a value that stands for a function of nothing. */
    static final int CONSTANT = -1;

    /** The arity of a {@link RecordSwitch} for the index 0. It falls as the index rises. */
    static final int FIRST_CASE = -2;

    private Call() {}

    /** The function's value, or the {@link Refusal} that it threw. */
    static Object of(Object function, int arity, Object[] arguments) {
        Object value;
        try {
            value = arity <= FIRST_CASE
                    ? ((RecordSwitch) function).construct(FIRST_CASE - arity, arguments)
                    : apply(function, arity, arguments);
        } catch (RuntimeException thrown) {
            return Refusal.of(thrown, "values that go together");
        }
        return Objects.requireNonNull(value, "The function of a Match returned null");
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The signatures of Match.of tie each function to its matchers.
    private static Object apply(Object function, int arity, Object[] v) {
        return switch (arity) {
            case CONSTANT -> function;
            case 1 -> ((Function) function).apply(v[0]);
            case 2 -> ((BiFunction) function).apply(v[0], v[1]);
            case 3 -> ((Match.Function3) function).apply(v[0], v[1], v[2]);
            case 4 -> ((Match.Function4) function).apply(v[0], v[1], v[2], v[3]);
            case 5 -> ((Match.Function5) function).apply(v[0], v[1], v[2], v[3], v[4]);
            case 6 -> ((Match.Function6) function).apply(v[0], v[1], v[2], v[3], v[4], v[5]);
            case 7 -> ((Match.Function7) function).apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
            case 8 -> ((Match.Function8) function).apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
            case 9 -> ((Match.Function9) function).apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
            case 10 -> ((Match.Function10) function).apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]);
            case 11 ->
                ((Match.Function11) function).apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]);
            case 12 ->
                ((Match.Function12) function)
                        .apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]);
            default -> ((Function) function).apply(v);
        };
    }
}
