package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Rank;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a component's values are read: one row of the table of types. */
public sealed interface ValueType {
    /** A type that {@code Codecs} has. */
    record Known(BuiltIn grammar) implements ValueType {}

    /** An enum, with the {@code @Literal} texts by constant. */
    record Enumeration(ClassName type, List<String> constants, Map<String, String> literals) implements ValueType {}

    /**
     * A type with a static parser.
     *
     * @param printer the accessor that prints it, or null for {@code toString}
     */
    record Parsed(
            TypeName type,
            String parser,
            boolean optional,
            @Nullable String printer) implements ValueType {}

    /** A record of one component. */
    record Wrapper(TypeName type, String accessor, TypeName wrapped, ValueType inner, boolean overloaded)
            implements ValueType {}

    /** A type with a user's codec. */
    record Custom(ClassName codec) implements ValueType {}

    /** A {@code @Params} record. */
    record Flattened(RecordModel record) implements ValueType {}

    /** A {@code @Params QueryPairs}. */
    record OtherPairs() implements ValueType {}

    /** None of these, and why. */
    record Unsupported(Message message, List<Object> arguments) implements ValueType {
        public static Unsupported because(Message message, Object... arguments) {
            return new Unsupported(message, List.of(arguments));
        }
    }

    /** What reads the text, under any wrappers. */
    default ValueType base() {
        return this instanceof Wrapper wrapper ? wrapper.inner().base() : this;
    }

    /** The rank of a segment that is one such capture. */
    default int rank() {
        return base() instanceof Known known ? known.grammar().rank() : Rank.TYPED;
    }

    /** The grammar that a parameter has: a boolean is a flag there. */
    static BuiltIn inQuery(BuiltIn grammar) {
        return grammar == BuiltIn.BOOLEAN ? BuiltIn.FLAG : grammar;
    }

    default boolean is(BuiltIn grammar) {
        return this instanceof Known known && known.grammar() == grammar;
    }
}
