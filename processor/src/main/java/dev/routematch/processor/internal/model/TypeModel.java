package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Scalar;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a component's values are read. A manifest gives the user's types only their names. */
public sealed interface TypeModel {
    /** A type that {@code Codecs} has. */
    record Known(BuiltIn grammar) implements TypeModel {}

    /** An enum, with the {@code @Literal} texts by constant. */
    record Enumeration(ClassName type, List<String> constants, Map<String, String> literals) implements TypeModel {
        /** It reads a text as the name of its constant. */
        @Override
        public EnumScalar scalar() {
            return new EnumScalar(constants, literals);
        }

        /** What the constants print as, in declared order. */
        public List<String> texts() {
            return constants.stream().map(scalar()::print).toList();
        }
    }

    /**
     * A type with a static parser, or a constructor of one string.
     *
     * @param printer the accessor that prints it, or null for {@code toString}
     * @param fallback the way into it. If its {@code toString} does not parse back, it prints as the first value on that
     *     way whose text does
     * @param argument the parser's parameter, if a method reference to it or to the printer could mean another method
     */
    record Parsed(
            TypeName type,
            String parser,
            boolean optional,
            @Nullable String printer,
            List<Step> fallback,
            @Nullable TypeName argument)
            implements TypeModel {
        /** What stands for a constructor as the parser's name. */
        public static final String CONSTRUCTOR = "new";

        /**
         * A step to the value inside another.
         *
         * @param access what follows the dot: {@code getValue()} or {@code value}
         * @param builtIn that value's type, if it is built in. It then prints as in any link
         */
        public record Step(String access, @Nullable BuiltIn builtIn, boolean primitive) {}
    }

    /**
     * A record of one component.
     *
     * @param overloaded whether it has other constructors, or other methods with the accessor's name
     * @param ownConstructor whether its canonical constructor may be written by hand, and so may refuse
     */
    record Wrapper(
            TypeName type,
            String accessor,
            TypeName wrapped,
            TypeModel inner,
            boolean overloaded,
            boolean ownConstructor)
            implements TypeModel {}

    /** A type with a user's codec. */
    record Custom(ClassName codec) implements TypeModel {}

    /** A {@code @Params} record. */
    record Flattened(RecordModel record) implements TypeModel {}

    /** A {@code @Params QueryPairs}. */
    record OtherPairs() implements TypeModel {}

    /** None of these, and why. */
    record Unsupported(Message message, List<Object> arguments) implements TypeModel {
        public static Unsupported because(Message message, Object... arguments) {
            return new Unsupported(message, List.of(arguments));
        }
    }

    /** What reads the text, under any wrappers. */
    default TypeModel base() {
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

    /** Whether only the user's parser or codec knows which texts are valid. */
    default boolean isUserCode() {
        return base() instanceof Parsed || base() instanceof Custom;
    }

    /** The runtime's grammar of what reads the text. A user's own code stands as any text that is not empty. */
    default Scalar scalar() {
        return this instanceof Wrapper
                ? base().scalar()
                : this instanceof Known known ? known.grammar() : BuiltIn.NON_EMPTY_STRING;
    }

    /** The qualified name of the user's wrapper, parser or codec, and "" for any other type. */
    default String codeName() {
        if (this instanceof Parsed parsed) {
            return raw(parsed.type()).canonicalName() + "." + parsed.parser();
        } else if (this instanceof Wrapper wrapper) {
            return raw(wrapper.type()).canonicalName();
        }
        return this instanceof Custom custom ? custom.codec().canonicalName() : "";
    }

    /** A type without its arguments. */
    static ClassName raw(TypeName type) {
        return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
    }
}
