package dev.routematch;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.ValueMap;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A link to one route, as a generated links object returns it. It is immutable, and its {@code toString} is its
 * {@link #href}, so a template can use it as text. Jackson writes it as that text too.
 *
 * <p>The record is built only when it or its link is asked for. So {@code withMin(20).withMax(30)} works even if the
 * record refuses the state between the two calls. Null is refused at once, unless the component is an {@code Optional}.
 *
 * @param <R> the route's record
 */
public abstract class RouteLink<R> {
    /**
     * Orders keys whose hashes collide. A link is often made from a request, whose client chose the keys, and
     * {@code Set.copyOf} takes quadratic time on those.
     */
    private static final Scalar BY_TEXT = new ParserScalar<Object>("text", text -> text, Object::toString);

    private final String method;
    private final Function<? super R, String> printer;

    /** For a generated subclass. The printer turns the record into its link. */
    protected RouteLink(String method, Function<? super R, String> printer) {
        this.method = Objects.requireNonNull(method, "method");
        this.printer = Objects.requireNonNull(printer, "printer");
    }

    /** For a generated subclass: an unmodifiable copy of a set, in its order. */
    @SuppressWarnings("unchecked") // It holds the same elements.
    protected static <E> Set<E> copyOf(Set<E> set) {
        return (Set<E>) ValueMap.setOf(BY_TEXT, set);
    }

    /** For a generated subclass: an unmodifiable copy of a map, in its order, with a copy of each of its values. */
    @SuppressWarnings("unchecked") // It holds the same keys.
    protected static <K, V> Map<K, V> copyOf(Map<K, V> map, UnaryOperator<V> copy) {
        Map<Object, V> copied = new ValueMap<>(BY_TEXT);
        map.forEach((key, value) -> copied.put(key, copy.apply(value)));
        return (Map<K, V>) Collections.unmodifiableMap(copied);
    }

    /** Builds the record. Its constructor may refuse the values. */
    public abstract R route();

    /** Gives the method that a request for this link must have, such as {@code DELETE}. */
    public final String method() {
        return method;
    }

    /**
     * Gives the link, which matches back to an equal record.
     *
     * @throws IllegalArgumentException if the values have no such link
     */
    @JsonValue
    @SuppressWarnings("exports")
    public final String href() {
        return printer.apply(route());
    }

    /** Gives {@link #href} as a {@code URI}, which HTTP clients do not escape a second time. */
    public final URI uri() {
        return URI.create(href());
    }

    @Override
    public final String toString() {
        return href();
    }
}
