package dev.routematch.spi;

import dev.routematch.Codec;
import dev.routematch.Match;
import dev.routematch.internal.matcher.Source;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a route that loads on first use: its class, its {@link Match} and its printer. */
@SuppressWarnings("exports") // Generated code only passes it on.
public final class Definition extends Source {
    Definition(
            Class<?> type,
            Match<?> match,
            @Nullable Function<Object, Object[]> printer,
            boolean printsFields,
            String... components) {
        super(type, RouteTable.access().node(match), printer, printsFields, components);
    }

    /**
     * Defines a route.
     *
     * @param printer gives a new array with one value for each capture, parameter and fragment of the {@code Match}
     * @param components the record's names for those values, if any differs from its capture or key
     */
    @SuppressWarnings("unchecked") // The router gives the printer only instances of the class.
    public static <R> Definition of(
            Class<R> type, Match<R> match, Function<R, Object[]> printer, String... components) {
        return new Definition(type, match, (Function<Object, Object[]>) printer, false, components);
    }

    /** Defines an alias or a redirect. */
    public static <R> Definition of(Class<R> type, Match<R> match) {
        return new Definition(type, match, null, false);
    }

    /**
     * Reads a default.
     *
     * @param component what to call the component in the message
     * @throws IllegalArgumentException if the codec refuses it
     */
    public static <V> V defaultValue(Codec<V> codec, String text, String component) {
        // A wrapped codec turns what the user's own throws into a refusal.
        return codec.wrap(value -> value, value -> value)
                .parse(text)
                .orElseThrow(error -> new IllegalArgumentException("[RouteDefault] The default of " + component
                        + " does not parse: " + error.message() + ". Write a value that its codec reads."));
    }
}
