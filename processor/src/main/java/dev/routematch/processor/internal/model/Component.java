package dev.routematch.processor.internal.model;

import com.palantir.javapoet.TypeName;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param key the value of {@code @Param}, or else the name as the scope spells it
 * @param value the type of one value, inside any container
 * @param options those that are set, in the order of their rows, each with its texts
 * @param keyPattern the value of {@code @Params}, if it has one
 * @param mapKey for a {@code Map}, the type of its keys. The container and the value are then those of its values
 * @param doc what the record's Javadoc says of it
 */
public record Component(
        Origin origin,
        String name,
        String key,
        TypeName type,
        Binding binding,
        Container container,
        TypeModel value,
        @Nullable String defaultValue,
        @Nullable String separator,
        Map<ParamOption, List<String>> options,
        @Nullable String keyPattern,
        @Nullable TypeModel mapKey,
        @Nullable String doc,
        @Nullable Deprecation deprecation) {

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

    /** The deprecation of the last of these components, or else of the nearest {@code @Params} one before it. */
    public static @Nullable Deprecation deprecationOf(List<Component> path) {
        return path.stream()
                .flatMap(component -> Stream.ofNullable(component.deprecation))
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }

    public boolean has(ParamOption option) {
        return options.containsKey(option);
    }

    /** The options with this effect that are set. */
    public List<ParamOption> with(ParamOption.Effect effect) {
        return options.keySet().stream()
                .filter(option -> option.effect == effect)
                .toList();
    }

    public List<String> texts(ParamOption option) {
        return options.getOrDefault(option, List.of());
    }

    /** The options that say something of each value. */
    public ValueOptions constraints() {
        if (options.isEmpty()) {
            return ValueOptions.NONE;
        }
        Map<ParamOption, String> texts = new EnumMap<>(ParamOption.class);
        options.forEach((option, written) -> {
            if (option.effect != ParamOption.Effect.READING) {
                texts.put(option, written.get(0));
            }
        });
        return new ValueOptions(texts);
    }

    public boolean isOptional() {
        return container == Container.OPTIONAL || container == Container.PRIMITIVE_OPTIONAL;
    }

    public boolean isCollection() {
        return container == Container.LIST || container == Container.SET;
    }
}
