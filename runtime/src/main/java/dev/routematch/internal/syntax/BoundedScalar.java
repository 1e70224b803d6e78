package dev.routematch.internal.syntax;

import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of another grammar that lie within inclusive bounds. It has that grammar's shape and rank. */
public final class BoundedScalar implements Scalar {
    private final Scalar inner;
    private final @Nullable Object min;
    private final @Nullable Object max;
    private final @Nullable Comparator<Object> order;
    private final Refusal refusal;

    /**
     * The bounds are values as {@code inner} reads them, and one may be null.
     *
     * @throws IllegalArgumentException if a bound is no value, or they leave none
     */
    public BoundedScalar(Scalar inner, @Nullable Object min, @Nullable Object max) {
        this.inner = inner;
        this.min = min;
        this.max = max;
        this.order = inner.base() instanceof BuiltIn type ? type.order() : null;
        if (min != null && max != null) {
            if (compare(min, max) > 0) {
                throw new IllegalArgumentException("No value is from " + text(min) + " to " + text(max) + ".");
            }
            this.refusal = Refusal.expected(inner.noun() + " from " + text(min) + " to " + text(max));
        } else {
            Object bound = Objects.requireNonNull(min != null ? min : max, "bound");
            String relation = inner.unwrap(bound) instanceof TemporalAccessor
                    ? (min != null ? " no earlier than " : " no later than ")
                    : (min != null ? " of at least " : " of at most ");
            this.refusal = Refusal.expected(inner.noun() + relation + text(bound));
        }
    }

    private String text(Object bound) {
        if (inner.unwrap(bound) instanceof Number number && Double.isNaN(number.doubleValue())) {
            throw new IllegalArgumentException("NaN is no bound.");
        }
        return inner.print(bound);
    }

    @SuppressWarnings("unchecked") // Codecs takes bounds only for a type that is Comparable.
    private int compare(Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : order.compare(inner.unwrap(a), inner.unwrap(b));
    }

    public @Nullable Object min() {
        return min;
    }

    public @Nullable Object max() {
        return max;
    }

    @Override
    public Scalar inner() {
        return inner;
    }

    @Override
    public Object read(String text) {
        return read(text, 0, text.length());
    }

    @Override
    public Object read(String text, int from, int to) {
        Object value = inner.read(text, from, to);
        if (value instanceof Refusal unread) {
            // Two bounds say more than the type's own range. One does not.
            return min != null && max != null && !unread.quoted() ? refusal : unread;
        }
        return (min != null && compare(value, min) < 0) || (max != null && compare(value, max) > 0) ? refusal : value;
    }

    @Override
    public String print(Object value) {
        return inner.print(value);
    }

    @Override
    public String expected() {
        return refusal.text();
    }
}
