package dev.routematch.spi;

import dev.routematch.Match;
import dev.routematch.internal.matcher.Combiner;
import java.util.function.Function;

/**
 * Makes records, and takes them apart, by a {@code switch} on their index. A large router has these in place of two
 * lambdas for each route, whose classes would be slow to link and would not fit in the CPU's cache.
 */
@SuppressWarnings("exports") // A subclass needs only what is declared here.
public abstract class RecordSwitch extends Combiner {
    /** For a generated subclass. */
    protected RecordSwitch() {}

    /** Makes the record of an entry from the values of its {@code Match}. */
    @Override
    protected abstract Object construct(int index, Object[] values);

    /** Gives a new array with one value for each capture, parameter and fragment of a route. */
    protected abstract Object[] components(int index, Object route);

    /** What {@code Match.of} gives, with one case of {@link #construct} as the function. */
    @SuppressWarnings("unchecked") // The generated code says which record a case makes.
    protected final <R> Match<R> constructing(int index, Match<?>... parts) {
        return (Match<R>) RouteTable.access().applying(this, index, parts);
    }

    /** Defines a route that one case of {@link #components} prints, and whose accessors all return their fields. */
    protected final <R> Definition route(int index, Class<R> type, Match<R> match, String... names) {
        return new Definition(type, match, new Components(index), true, names);
    }

    /** The same for a record with an accessor of its own. Its links take longer to check. */
    protected final <R> Definition routeWithAccessors(int index, Class<R> type, Match<R> match, String... names) {
        return new Definition(type, match, new Components(index), false, names);
    }

    /** A class, since that links faster than a lambda. */
    private final class Components implements Function<Object, Object[]> {
        private final int index;

        Components(int index) {
            this.index = index;
        }

        @Override
        public Object[] apply(Object route) {
            return components(index, route);
        }
    }
}
