package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Scalar;
import org.jspecify.annotations.Nullable;

/** A capture, parameter or fragment of a route: what its printer gives one value for. */
public final class Variable {
    public final Node leaf;
    public final Scalar scalar;
    private final String name;

    /** Whether a link may leave it out, so that the printer may give an {@code Optional}. */
    public boolean omittable;

    /** Whether a bad value counts as absent. */
    boolean lenient;

    /** The value that it has when a link leaves it out, if that is a value that the printer gives. */
    public @Nullable Object fallback;

    Variable(Node leaf, String name, Scalar scalar) {
        this.leaf = leaf;
        this.name = name;
        this.scalar = scalar;
    }

    /** The capture's name or the key. It is empty for the fragment and for the other pairs. */
    public String name() {
        return leaf instanceof CaptureNode capture ? capture.value().name() : name;
    }

    /** What reads the values of a key, for a parameter or a map. */
    public @Nullable Parameter parameter() {
        return leaf instanceof MapParameter map ? map.values : leaf instanceof Parameter parameter ? parameter : null;
    }

    /** Whether it takes several values of one key or of the path, each of which {@link #scalar} reads. */
    public boolean isCollection() {
        Parameter parameter = parameter();
        return parameter != null
                ? parameter.kind != Parameter.Kind.ONE
                : leaf instanceof CaptureNode capture && capture.group.span == Group.Span.LIST;
    }
}
