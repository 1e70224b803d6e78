package dev.routematch.processor.internal.model;

import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param key the value of {@code @Param}, or else the name as the scope spells it
 * @param value the type of one value, inside any container
 */
public record Component(
        Origin origin,
        String name,
        String key,
        TypeName type,
        Binding binding,
        Container container,
        ValueType value,
        @Nullable String defaultValue,
        @Nullable String separator,
        boolean lenient) {

    /** Which annotation it has. */
    public enum Binding {
        NONE,
        PARAM,
        PARAMS,
        FRAGMENT
    }

    /** What holds its values. */
    public enum Container {
        NONE,
        OPTIONAL,
        /** {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}. */
        PRIMITIVE_OPTIONAL,
        LIST,
        SET
    }

    public boolean isOptional() {
        return container == Container.OPTIONAL || container == Container.PRIMITIVE_OPTIONAL;
    }

    /** Whether, as a parameter, a request must have it. */
    public boolean isRequired() {
        return container == Container.NONE && defaultValue == null && !type.equals(TypeName.BOOLEAN);
    }

    public boolean isCollection() {
        return container == Container.LIST || container == Container.SET;
    }
}
