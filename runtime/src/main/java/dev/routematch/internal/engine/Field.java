package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Scalar;
import org.jspecify.annotations.Nullable;

/** A capture, parameter or fragment of a route: what its printer gives one value for. */
public final class Field {
    public final String name;
    final Node leaf;
    final Scalar scalar;

    /** Whether a link may leave it out, so that the printer may give an {@code Optional}. */
    public boolean omittable;

    /** The value that it has when a link leaves it out, if that is a value that the printer gives. */
    @Nullable
    Object fallback;

    Field(Node leaf, String name, Scalar scalar) {
        this.leaf = leaf;
        this.name = name;
        this.scalar = scalar;
    }

    public boolean isParameter() {
        return leaf instanceof Parameter;
    }

    public boolean isCollection() {
        return leaf instanceof Parameter parameter && parameter.kind != Parameter.Kind.ONE;
    }

    public @Nullable String defaultText() {
        return fallback == null || isCollection() ? null : scalar.print(fallback);
    }
}
