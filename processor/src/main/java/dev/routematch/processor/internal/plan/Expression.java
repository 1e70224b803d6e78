package dev.routematch.processor.internal.plan;

import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A {@code Match} or a {@code Codec} as the calls that make it. The Java writer prints an expression and the baseline
 * evaluates it, so the two cannot differ. What only the user's code can do has nodes of its own.
 */
public sealed interface Expression {
    /** A static method of {@code Match} or {@code Codecs}. */
    record Call(Class<?> owner, String method, List<Expression> arguments) implements Expression {}

    /** An instance method of {@code Match}. */
    record Chained(Expression target, String method, List<Expression> arguments) implements Expression {}

    /** A string. */
    record Text(String text) implements Expression {}

    /** The codec of a built-in type, an enum, or a type with the user's parser or codec. */
    record CodecOf(TypeModel type) implements Expression {}

    /** The codec of a wrapper, given that of what it wraps. */
    record Wrapped(Expression codec, TypeModel.Wrapper wrapper) implements Expression {}

    /** What a codec reads from a text in a component's annotation, such as its default. */
    record Value(Expression codec, String text, Origin component) implements Expression {}

    /** A list or a set of values, as a default. */
    record Elements(List<Expression> values, boolean isSet) implements Expression {}

    /** A matcher made optional, as an {@code OptionalInt} or one of its kin. */
    record PrimitiveOptional(Expression match, TypeName type) implements Expression {}

    /** A record with no components. */
    record Empty(RecordModel record) implements Expression {}

    /** The matcher of a {@code @Params} record, which routes can share. */
    record Shared(RecordModel record, Expression match) implements Expression {}

    /**
     * The matcher of one component.
     *
     * @param path the components that lead to it from the record that is built, itself last
     * @param isCapture whether it reads from the path
     */
    record Part(List<Component> path, Expression match, boolean isCapture) {
        public Component component() {
            return path.get(path.size() - 1);
        }
    }

    /** Runs its parts in order, and gives their values to a record's constructor. A {@code @Params} record with a capture is no part itself: its components are, and it is built here too. */
    record Construction(RecordModel record, List<Part> parts) implements Expression {
        /**
         * Builds the record, in source or as a value.
         *
         * @param argument gives the value of the part with an index, for the constructor of a record
         * @param constructor makes a record of its arguments
         */
        public <T> T build(
                BiFunction<RecordModel, Integer, T> argument, BiFunction<RecordModel, List<T>, T> constructor) {
            List<List<Component>> paths = parts.stream().map(Part::path).toList();
            return build(record, List.of(), paths, argument, constructor);
        }

        private static <T> T build(
                RecordModel record,
                List<Component> outer,
                List<List<Component>> paths,
                BiFunction<RecordModel, Integer, T> argument,
                BiFunction<RecordModel, List<T>, T> constructor) {
            List<T> arguments = new ArrayList<>();
            for (Component component : record.components()) {
                List<Component> path = Field.append(outer, component);
                int part = paths.indexOf(path);
                arguments.add(
                        part >= 0
                                ? argument.apply(record, part)
                                : build(
                                        ((TypeModel.Flattened) component.value()).record(),
                                        path,
                                        paths,
                                        argument,
                                        constructor));
            }
            return constructor.apply(record, arguments);
        }
    }

    /** This with an instance method called on it. */
    default Expression with(String method, Expression... arguments) {
        return new Chained(this, method, List.of(arguments));
    }
}
