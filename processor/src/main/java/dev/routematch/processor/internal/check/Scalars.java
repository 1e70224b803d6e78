package dev.routematch.processor.internal.check;

import com.palantir.javapoet.ClassName;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.processor.internal.model.ValueType;
import java.util.HashMap;
import java.util.Map;

/** The runtime's grammar for each type, as far as it can run without the user's code. */
final class Scalars {
    /** Stands for a user's parser or codec: it has any shape, and confirms no text. */
    static final Scalar UNKNOWN = new Scalar() {
        @Override
        public Object read(String text) {
            return Refusal.expected(expected());
        }

        @Override
        public String print(Object value) {
            return value.toString();
        }

        @Override
        public String expected() {
            return "what its codec reads";
        }
    };

    private final Map<ClassName, EnumScalar> enums = new HashMap<>();

    Scalar of(ValueType type) {
        if (type.base() instanceof ValueType.Enumeration enumeration) {
            return of(enumeration);
        }
        return type.base() instanceof ValueType.Known known ? known.grammar() : UNKNOWN;
    }

    EnumScalar of(ValueType.Enumeration type) {
        return enums.computeIfAbsent(type.type(), name -> new EnumScalar(type.constants(), type.literals()));
    }
}
