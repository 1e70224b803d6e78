package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Match;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.plan.Expression;
import dev.routematch.processor.internal.plan.Expression.Construction;
import dev.routematch.processor.internal.plan.Expression.Part;
import dev.routematch.spi.Definition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Prints the plan of a {@code Match} as Java. */
public final class MatchWriter {
    private static final int MAX_ARITY = 12;

    private final Members members;
    private final CodecWriter codecs;
    private final Set<String> imports;

    /** The names of the combinators that it uses are added to the imports. */
    public MatchWriter(Members members, Set<String> imports) {
        this.members = members;
        this.codecs = new CodecWriter(members);
        this.imports = imports;
    }

    public static TypeName matchOf(ClassName type) {
        return ParameterizedTypeName.get(ClassName.get(Match.class), type);
    }

    public CodeBlock write(Expression expression) {
        if (expression instanceof Expression.Call call && call.owner() != Match.class) {
            return CodeBlock.of("$T.$L($L)", call.owner(), call.method(), arguments(call.arguments()));
        } else if (expression instanceof Expression.Call call) {
            imports.add(call.method());
            return CodeBlock.of("$L($L)", call.method(), arguments(call.arguments()));
        } else if (expression instanceof Expression.Chained call) {
            return CodeBlock.of("$L.$L($L)", write(call.target()), call.method(), arguments(call.arguments()));
        } else if (expression instanceof Expression.Text text) {
            return SourceText.string(text.text());
        } else if (expression instanceof Expression.CodecOf codec) {
            return codecs.codec(codec.type());
        } else if (expression instanceof Expression.Wrapped wrapped) {
            return codecs.wrapped(write(wrapped.codec()), wrapped.wrapper());
        } else if (expression instanceof Expression.Value value) {
            return value(value);
        } else if (expression instanceof Expression.Elements elements) {
            return elements(elements);
        } else if (expression instanceof Expression.PrimitiveOptional optional) {
            return CodeBlock.of("$1L.map($2T::of).orElse($2T.empty())", write(optional.match()), optional.type());
        } else if (expression instanceof Expression.Empty empty) {
            return CodeBlock.of("new $T()", empty.record().type());
        } else if (expression instanceof Expression.Shared shared) {
            ClassName type = shared.record().type();
            return members.helper(type.simpleName() + "Params", matchOf(type), write(shared.match()));
        }
        Construction construction = (Construction) expression;
        String combinator = construction.parts().size() > MAX_ARITY ? "ofAll" : "of";
        return applying(CodeBlock.of("$T.$L", Match.class, combinator), constructor(construction), construction);
    }

    private CodeBlock arguments(List<Expression> arguments) {
        return arguments.stream().map(this::write).collect(CodeBlock.joining(", "));
    }

    /** {@code Set.of} would refuse equal values, and give the others in an order that changes from run to run. */
    private CodeBlock elements(Expression.Elements elements) {
        boolean ordered = elements.isSet() && elements.values().size() > 1;
        CodeBlock values = CodeBlock.of(
                "$T.of($L)", elements.isSet() && !ordered ? Set.class : List.class, arguments(elements.values()));
        return ordered
                ? CodeBlock.of("$T.unmodifiableSet(new $T<>($L))", Collections.class, LinkedHashSet.class, values)
                : values;
    }

    /** A Java literal where there is a plain one, and otherwise the text, to be read when the route loads. */
    private CodeBlock value(Expression.Value value) {
        CodeBlock literal = value.codec() instanceof Expression.CodecOf codec
                ? CodecWriter.literal(codec.type(), value.text())
                : null;
        return literal != null
                ? literal
                : CodeBlock.of(
                        "$T.defaultValue($L, $L, $S)",
                        Definition.class,
                        write(value.codec()),
                        SourceText.string(value.text()),
                        value.component().toString());
    }

    /** A call such as {@code Match.of}, with a function and the parts. */
    public CodeBlock applying(CodeBlock combinator, CodeBlock function, Construction construction) {
        List<CodeBlock> parts =
                construction.parts().stream().map(part -> write(part.match())).toList();
        return parts.size() == 1
                ? CodeBlock.of("$L($L,$W$L)", combinator, function, parts.get(0))
                : CodeBlock.of("$L($>$>\n$L,\n$L$<$<)", combinator, function, CodeBlock.join(parts, ",\n"));
    }

    /** The function that gives the values of the parts to the record's constructor. */
    private static CodeBlock constructor(Construction construction) {
        RecordModel record = construction.record();
        List<Component> order =
                construction.parts().stream().map(Part::component).toList();
        boolean wide = order.size() > MAX_ARITY;
        if (!wide && !record.overloaded() && order.equals(record.components())) {
            return CodeBlock.of("$T::new", record.type());
        }
        List<String> names = new ArrayList<>();
        for (Component component : order) {
            String name = component.name();
            // Two records may have components of one name.
            while (names.contains(name)) {
                name += "_";
            }
            names.add(name);
        }
        CodeBlock body = construction.build(
                (owner, index) -> {
                    TypeName type = order.get(index).type();
                    CodeBlock value = !wide
                            ? CodeBlock.of("$L", names.get(index))
                            : owner.overloaded()
                                    ? CodeBlock.of("v.<$T>get($L)", type.box(), index)
                                    : CodeBlock.of("v.get($L)", index);
                    return owner.overloaded() ? CodecWriter.exact(type, value) : value;
                },
                MatchWriter::instance);
        return CodeBlock.of(
                "$L -> $L", wide ? "v" : names.size() == 1 ? names.get(0) : "(" + String.join(", ", names) + ")", body);
    }

    public static CodeBlock instance(RecordModel record, List<CodeBlock> arguments) {
        return CodeBlock.of("new $T($L)", record.type(), CodeBlock.join(arguments, ",$W"));
    }
}
