package dev.routematch.processor.internal.model;

import dev.routematch.internal.syntax.BoundedScalar;
import dev.routematch.internal.syntax.FormattedScalar;
import dev.routematch.internal.syntax.MatchingScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import org.jspecify.annotations.Nullable;

/** What {@code @Param} asks of each value, as it was written. Null stands for an option that is not set. */
public record ValueOptions(
        @Nullable String min,
        @Nullable String max,
        @Nullable String regex,
        @Nullable String format) {
    public static final ValueOptions NONE = new ValueOptions(null, null, null, null);

    public boolean isEmpty() {
        return !hasBounds() && regex == null && format == null;
    }

    public boolean hasBounds() {
        return min != null || max != null;
    }

    public ValueOptions withoutBounds() {
        return new ValueOptions(null, null, regex, format);
    }

    public ValueOptions formatOnly() {
        return new ValueOptions(null, null, null, format);
    }

    /**
     * A type's grammar under these constraints.
     *
     * @throws IllegalArgumentException if they do not fit it, which the checks report
     */
    public Scalar narrow(Scalar type) {
        Scalar scalar = format == null ? type : new FormattedScalar(type, format);
        if (hasBounds()) {
            scalar = new BoundedScalar(
                    scalar, min == null ? null : bound(type, min), max == null ? null : bound(type, max));
        }
        return regex == null ? scalar : new MatchingScalar(scalar, regex);
    }

    /** The value of a bound, or a {@link Refusal}. It is written in the format, or as the type is without one. */
    public Object bound(Scalar type, String text) {
        Object value = formatOnly().narrow(type).read(text);
        return value instanceof Refusal && !(type.read(text) instanceof Refusal) ? type.read(text) : value;
    }
}
