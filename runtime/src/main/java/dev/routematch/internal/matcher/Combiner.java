package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import java.util.Objects;

/**
 * The function of {@code Match.of}, whatever its arity. It is usually a record's constructor. One combiner may stand for
 * many, as the switch of a large router does, so each call says which it means.
 */
public abstract class Combiner {
    /** Calls a function with one value for each of its matchers. A combiner of one function ignores the index. */
    protected abstract Object construct(int index, Object[] values);

    /** The function's value, or the {@link Refusal} that it threw. */
    public final Object call(int index, Object[] values) {
        Object value;
        try {
            value = construct(index, values);
        } catch (RuntimeException thrown) {
            return Refusal.of(thrown, "values that go together");
        }
        return Objects.requireNonNull(value, "The function of a Match returned null");
    }
}
