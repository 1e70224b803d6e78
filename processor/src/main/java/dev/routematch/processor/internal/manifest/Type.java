package dev.routematch.processor.internal.manifest;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How one value is read.
 *
 * @param wrappers the qualified names of the records around it, outermost first
 */
public record Type(List<String> wrappers, Base base) {
    public static final Type TEXT = new Type(List.of(), new Known(BuiltIn.STRING));

    /** What reads the text. */
    public sealed interface Base {
        /** The runtime's grammar. A user's own code stands as any text that is not empty. */
        Scalar scalar();
    }

    /** A built-in type. */
    public record Known(BuiltIn grammar) implements Base {
        @Override
        public Scalar scalar() {
            return grammar;
        }
    }

    /** An enum. */
    public record Choice(List<Constant> constants) implements Base {
        @Override
        public EnumScalar scalar() {
            Map<Constant, String> literals = new HashMap<>();
            for (Constant constant : constants) {
                if (constant.exact()) {
                    literals.put(constant, constant.text());
                }
            }
            return new EnumScalar(constants, literals);
        }
    }

    /** A constant as it prints. It is read exactly so, or else in any ASCII case and with {@code -} for {@code _}. */
    public record Constant(String text, boolean exact) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** A user's codec or static parser, by its qualified name. */
    public record Own(boolean isCodec, String name) implements Base {
        @Override
        public Scalar scalar() {
            return BuiltIn.NON_EMPTY_STRING;
        }
    }
}
