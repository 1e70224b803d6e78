package dev.routematch.spi;

import dev.routematch.Match;
import dev.routematch.internal.engine.Case;
import java.util.function.Function;

/**
 * Makes records, and takes them apart, by a {@code switch} on their index. A large router has these in place of two
 * lambdas for each route, whose classes would be slow to link and would not fit in the CPU's cache.
 */
public abstract class RecordSwitch {
    /** For a generated subclass. */
    protected RecordSwitch() {}

    /** Makes the record of an entry from the values of its {@code Match}. */
    public abstract Object construct(int index, Object[] values);

    /** Gives a new array with one value for each capture, parameter and fragment of a route. */
    public abstract Object[] components(int index, Object route);

    /** One case of {@link #construct}, for {@link Match#ofAll} alone. */
    protected final <R> Function<Match.Values, R> constructor(int index) {
        return new Case<>(this, index);
    }

    /** One case of {@link #components}, for {@link Definition#of}. */
    protected final <R> Function<R, Object[]> printer(int index) {
        return new Case<>(this, index);
    }
}
