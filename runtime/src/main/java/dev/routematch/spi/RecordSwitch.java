package dev.routematch.spi;

import dev.routematch.Match;
import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Source;
import java.util.function.Function;

/**
 * Makes records, and takes them apart, by a {@code switch} on their index. A large router has these in place of two
 * lambdas for each route, whose classes would be slow to link and would not fit in the CPU's cache.
 */
public abstract class RecordSwitch {
    private final Combiner constructors = new Combiner() {
        @Override
        protected Object combine(int index, Object[] values) {
            return construct(index, values);
        }
    };
    /** For a generated subclass. */
    protected RecordSwitch() {}

    /** Makes the record of an entry from the values of its {@code Match}. */
    public abstract Object construct(int index, Object[] values);

    /** Gives a new array with one value for each capture, parameter and fragment of a route. */
    public abstract Object[] components(int index, Object route);

    /** One case of {@link #construct}, for {@link Match#ofAll} alone. */
    protected final <R> Function<Match.Values, R> constructor(int index) {
        return new Constructor<>(index);
    }

    /** One case of {@link #components}, for {@link Definition#of}. */
    protected final <R> Function<R, Object[]> printer(int index) {
        return new Components<>(index);
    }

    /** {@link #printer}, for a record whose accessors all return their fields. Its links are quicker to check. */
    protected final <R> Function<R, Object[]> fields(int index) {
        return new Fields<>(index);
    }

    /** A class, since that links faster than a lambda. */
    private class Components<R> implements Function<R, Object[]> {
        private final int index;

        Components(int index) {
            this.index = index;
        }

        @Override
        public final Object[] apply(R route) {
            return components(index, route);
        }
    }

    private final class Fields<R> extends Components<R> implements Source.OfFields {
        Fields(int index) {
            super(index);
        }
    }

    /** {@link Match#ofAll} knows a case, and calls the switch itself. */
    private final class Constructor<R> implements Function<Match.Values, R>, Combiner.Case {
        private final int index;

        Constructor(int index) {
            this.index = index;
        }

        @Override
        public Combiner combiner() {
            return constructors;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public R apply(Match.Values values) {
            throw new UnsupportedOperationException("Only Match.ofAll can call this.");
        }
    }
}
