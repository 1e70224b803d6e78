package dev.routematch.processor.internal.manifest;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * What a route reads from one place of a target.
 *
 * @param key a capture's name or a parameter's key, and otherwise ""
 * @param type of one value
 * @param origin its component, unless it was read from a file
 */
public record Field(
        Place place,
        String key,
        Count count,
        Type type,
        @Nullable String defaultValue,
        @Nullable String separator,
        boolean lenient,
        @Nullable Origin origin) {

    /** Stands for the pairs that nothing else claims. */
    public static final Field OTHER_PAIRS =
            new Field(Place.OTHER_PAIRS, "", Count.OPTIONAL, Type.TEXT, null, null, false, null);

    /** Where a value stands. */
    public enum Place {
        CAPTURE,
        PARAMETER,
        FRAGMENT,
        OTHER_PAIRS
    }

    /** How many values there are. */
    public enum Count {
        ONE,
        OPTIONAL,
        LIST,
        SET
    }

    public boolean isRequired() {
        return count == Count.ONE && defaultValue == null;
    }

    public boolean isCollection() {
        return count == Count.LIST || count == Count.SET;
    }

    /** The grammar of one value in this place. */
    public Scalar scalar() {
        Scalar scalar = type.base().scalar();
        return place == Place.PARAMETER && scalar instanceof BuiltIn grammar ? ValueType.inQuery(grammar) : scalar;
    }
}
