package dev.routematch;

import dev.routematch.internal.matcher.Combiner;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Spreads an array over the arguments of a function of {@link Match#of}. */
final class Spread extends Combiner {
    private final Object function;

    /** Whether it is the function of {@link Match#ofAll}, which takes the values as one argument. */
    private final boolean takesAll;

    static Combiner of(Object function) {
        return new Spread(function, false);
    }

    static Combiner ofAll(Function<? super Match.Values, ?> function) {
        return new Spread(function, true);
    }

    private Spread(Object function, boolean takesAll) {
        this.function = Objects.requireNonNull(function, "function");
        this.takesAll = takesAll;
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"}) // The signatures of Match.of tie each function to its matchers.
    protected Object construct(int index, Object[] v) {
        if (takesAll) {
            return ((Function) function).apply(new Match.Values(v));
        }
        return switch (v.length) {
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
            default ->
                ((Match.Function12) function)
                        .apply(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]);
        };
    }
}
