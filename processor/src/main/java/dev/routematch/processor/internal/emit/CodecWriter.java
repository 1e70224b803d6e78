package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Codec;
import dev.routematch.Codecs;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the codec of a type, and a value of it. */
final class CodecWriter {
    private static final int MAX_MAP_OF = 10;

    private final Members members;

    CodecWriter(Members members) {
        this.members = members;
    }

    CodeBlock codec(TypeModel value) {
        if (value instanceof TypeModel.Known known) {
            return CodeBlock.of("$T.$L", Codecs.class, known.grammar().name());
        } else if (value instanceof TypeModel.Custom custom) {
            return CodeBlock.of("new $T()", custom.codec());
        } else if (value instanceof TypeModel.Enumeration enumeration) {
            return named(enumeration.type(), enumCodec(enumeration));
        }
        TypeModel.Parsed parsed = (TypeModel.Parsed) value;
        return named(parsed.type(), parserCodec(parsed));
    }

    CodeBlock wrapped(CodeBlock inner, TypeModel.Wrapper wrapper) {
        CodeBlock constructor = wrapper.overloaded()
                ? CodeBlock.of("value -> new $T($L)", wrapper.type(), exact(wrapper.wrapped(), CodeBlock.of("value")))
                : CodeBlock.of("$T::new", wrapper.type());

        return named(
                wrapper.type(),
                CodeBlock.of(
                        "$L.wrap($L, $L)",
                        inner,
                        constructor,
                        accessor(wrapper.type(), wrapper.accessor(), wrapper.overloaded())));
    }

    /** A lambda where a method reference could mean another method. */
    private static CodeBlock accessor(TypeName type, String name, boolean overloaded) {
        return CodeBlock.of(overloaded ? "($T value) -> value.$L()" : "$T::$L", type, name);
    }

    /** Unboxes a value for a primitive parameter, so that the call picks the canonical constructor. */
    static CodeBlock exact(TypeName parameter, CodeBlock value) {
        return parameter.isPrimitive() ? CodeBlock.of("($T) $L", parameter, value) : value;
    }

    private CodeBlock named(TypeName type, CodeBlock expression) {
        return members.helper(
                TypeModel.raw(type).simpleName() + "Codec",
                ParameterizedTypeName.get(ClassName.get(Codec.class), type),
                expression);
    }

    private static CodeBlock enumCodec(TypeModel.Enumeration enumeration) {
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
                                ? CodeBlock.of("$T.$L, $L", type, constant, SourceText.string(text))
                                : CodeBlock.of(
                                        "$T.<$T, $T>entry($T.$L, $L)",
                                        Map.class,
                                        type,
                                        String.class,
                                        type,
                                        constant,
                                        SourceText.string(text))));
        return CodeBlock.of(
                "$T.ofEnum($T.values(), $T.$L($>$>\n$L$<$<))",
                Codecs.class,
                type,
                Map.class,
                few ? "of" : "ofEntries",
                CodeBlock.join(entries, ",\n"));
    }

    private static CodeBlock parserCodec(TypeModel.Parsed parsed) {
        ClassName type = TypeModel.raw(parsed.type());
        CodeBlock printer = parsed.printer() == null
                ? CodeBlock.of("$T::toString", Object.class)
                : accessor(parsed.type(), parsed.printer(), parsed.argument() != null);
        CodeBlock parser = parsed.argument() == null
                ? CodeBlock.of("$T::$L", type, parsed.parser())
                : CodeBlock.of(
                        "($T text) -> $T.$L($L)",
                        String.class,
                        type,
                        parsed.parser(),
                        parsed.argument().equals(ClassName.get(String.class))
                                ? "text"
                                : CodeBlock.of("($T) text", parsed.argument()));
        if (parsed.parser().equals(TypeModel.Parsed.CONSTRUCTOR)) {
            parser = CodeBlock.of("($T text) -> new $T(text)", String.class, parsed.type());
        }
        CodeBlock codec = CodeBlock.of(
                "$T.$L($S, $L, $L)",
                Codecs.class,
                parsed.optional() ? "ofOptional" : "of",
                "a valid " + type.simpleName(),
                parser,
                printer);
        String inside = "value";
        for (TypeModel.Parsed.Step step : parsed.fallback()) {
            inside += "." + step.access();
            codec = CodeBlock.of(
                    "$T.orPrinting($>$>\n$L,\n($T value) -> $L$<$<)",
                    Codecs.class,
                    codec,
                    parsed.type(),
                    text(inside, step));
        }
        return codec;
    }

    /** Null has no text, and so no link. */
    private static CodeBlock text(String value, TypeModel.Parsed.Step step) {
        if (step.builtIn() == null) {
            return CodeBlock.of("$T.toString($L, null)", Objects.class, value);
        } else if (step.builtIn() == BuiltIn.STRING) {
            return CodeBlock.of("$L", value);
        }
        CodeBlock printed =
                CodeBlock.of("$T.$L.print($L)", Codecs.class, step.builtIn().name(), value);
        return step.primitive() ? printed : CodeBlock.of("$L == null ? null : $L", value, printed);
    }

    /** The Java literal for the value of a valid text, or null if the type has no plain one. */
    static @Nullable CodeBlock literal(TypeModel value, String text) {
        if (value instanceof TypeModel.Enumeration type) {
            return CodeBlock.of("$T.$L", type.type(), type.scalar().read(text));
        } else if (value.is(BuiltIn.STRING)) {
            return SourceText.string(text);
        }
        String literal = value instanceof TypeModel.Known known
                ? BuiltInType.of(known.grammar()).shortForms().literal().apply(text)
                : null;
        return literal == null ? null : CodeBlock.of("$L", literal);
    }
}
