package dev.routematch.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.EnumScalar;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.ValueType;
import dev.routematch.spi.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the codec of a type, and a default of it. */
final class CodecWriter {
    private static final int MAX_MAP_OF = 10;

    private final Members members;

    CodecWriter(Members members) {
        this.members = members;
    }

    CodeBlock codec(ValueType value, boolean inQuery) {
        if (value instanceof ValueType.Known known) {
            BuiltIn grammar = inQuery ? ValueType.inQuery(known.grammar()) : known.grammar();
            return CodeBlock.of("$T.$L", Codecs.class, grammar.name());
        } else if (value instanceof ValueType.Custom custom) {
            return CodeBlock.of("new $T()", custom.codec());
        } else if (value instanceof ValueType.Enumeration enumeration) {
            return named(enumeration.type(), enumCodec(enumeration));
        } else if (value instanceof ValueType.Parsed parsed) {
            return named(parsed.type(), parserCodec(parsed));
        }
        ValueType.Wrapper wrapper = (ValueType.Wrapper) value;
        CodeBlock constructor = wrapper.overloaded()
                ? CodeBlock.of("value -> new $T($L)", wrapper.type(), exact(wrapper.wrapped(), CodeBlock.of("value")))
                : CodeBlock.of("$T::new", wrapper.type());
        CodeBlock inner = codec(wrapper.inner(), inQuery);
        return named(
                wrapper.type(),
                CodeBlock.of("$L.wrap($L, $T::$L)", inner, constructor, wrapper.type(), wrapper.accessor()));
    }

    /** Unboxes a value for a primitive parameter, so that the call picks the canonical constructor. */
    static CodeBlock exact(TypeName parameter, CodeBlock value) {
        return parameter.isPrimitive() ? CodeBlock.of("($T) $L", parameter, value) : value;
    }

    private CodeBlock named(TypeName type, CodeBlock expression) {
        return members.helper(
                raw(type).simpleName() + "Codec",
                ParameterizedTypeName.get(ClassName.get(Codec.class), type),
                expression);
    }

    private static ClassName raw(TypeName type) {
        return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
    }

    private static CodeBlock enumCodec(ValueType.Enumeration enumeration) {
        ClassName type = enumeration.type();
        if (enumeration.literals().isEmpty()) {
            return CodeBlock.of("$T.ofEnum($T.values())", Codecs.class, type);
        }
        boolean few = enumeration.literals().size() <= MAX_MAP_OF;
        List<CodeBlock> entries = new ArrayList<>();
        // Type arguments spare the compiler an inference that is very slow for many entries.
        enumeration
                .literals()
                .forEach((constant, text) -> entries.add(
                        few
                                ? CodeBlock.of("$T.$L, $S", type, constant, text)
                                : CodeBlock.of(
                                        "$T.<$T, $T>entry($T.$L, $S)",
                                        Map.class,
                                        type,
                                        String.class,
                                        type,
                                        constant,
                                        text)));
        return CodeBlock.of(
                "$T.ofEnum($T.values(), $T.$L($>$>\n$L$<$<))",
                Codecs.class,
                type,
                Map.class,
                few ? "of" : "ofEntries",
                CodeBlock.join(entries, ",\n"));
    }

    private static CodeBlock parserCodec(ValueType.Parsed parsed) {
        ClassName type = raw(parsed.type());
        CodeBlock printer = parsed.printer() == null
                ? CodeBlock.of("$T::toString", Object.class)
                : CodeBlock.of("$T::$L", parsed.type(), parsed.printer());
        return CodeBlock.of(
                "$T.$L($S, $T::$L, $L)",
                Codecs.class,
                parsed.optional() ? "ofOptional" : "of",
                "a valid " + type.simpleName(),
                type,
                parsed.parser(),
                printer);
    }

    /** A Java literal where there is a plain one, and otherwise the text, to be read when the route loads. */
    CodeBlock defaultValue(Component component, String text) {
        ValueType value = component.value();
        if (value instanceof ValueType.Enumeration type) {
            return CodeBlock.of("$T.$L", type.type(), new EnumScalar(type.constants(), type.literals()).read(text));
        } else if (value.is(BuiltIn.STRING)) {
            return CodeBlock.of("$S", text);
        } else if (value.is(BuiltIn.INT)) {
            return CodeBlock.of("$L", BuiltIn.INT.read(text));
        } else if (value.is(BuiltIn.LONG)) {
            return CodeBlock.of("$LL", BuiltIn.LONG.read(text));
        } else if (value.is(BuiltIn.BOOLEAN)) {
            return CodeBlock.of("$L", BuiltIn.FLAG.read(text));
        } else if (value.is(BuiltIn.DOUBLE) && text.matches("-?[0-9]{1,15}(\\.[0-9]{1,15})?")) {
            return CodeBlock.of("$L", text.contains(".") ? text : text + ".0");
        }
        return CodeBlock.of(
                "$T.defaultValue($L, $S, $S)",
                Definition.class,
                codec(value, true),
                text,
                component.origin().toString());
    }
}
