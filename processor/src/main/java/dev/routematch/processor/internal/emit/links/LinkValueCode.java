package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.QueryPairs;
import dev.routematch.processor.internal.emit.MatchWriter;
import dev.routematch.processor.internal.emit.Members;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.plan.Expression;
import dev.routematch.processor.internal.plan.MatchPlan;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The Java for one value of a link: how it starts, how a caller gives it, and how the link keeps it. */
final class LinkValueCode {
    private LinkValueCode() {}

    /** What the router reads from a URL that leaves the field out. Any codec that it needs is added to the members. */
    static CodeBlock whenAbsent(Field field, Members members) {
        Expression fallback = MatchPlan.defaultOf(field);
        Component component = field.component();
        if (fallback != null) {
            return new MatchWriter(members, new HashSet<>()).write(fallback);
        } else if (field.place() == Field.Place.OTHER_PAIRS) {
            return CodeBlock.of("$T.EMPTY", QueryPairs.class);
        }
        return CodeBlock.of("$T.$L()", TypeModel.raw(component.type()), component.isOptional() ? "empty" : "of");
    }

    /** The type that {@code withX} takes: for an optional component what it holds, which may then be null. */
    static TypeName givenType(Component component) {
        TypeName type = component.type();
        return switch (component.container()) {
            case OPTIONAL -> ((ParameterizedTypeName) type).typeArguments().get(0);
            case PRIMITIVE_OPTIONAL ->
                ClassName.get(
                        type.equals(ClassName.get(OptionalInt.class))
                                ? Integer.class
                                : type.equals(ClassName.get(OptionalLong.class)) ? Long.class : Double.class);
            case NONE, LIST, SET -> type;
        };
    }

    /** The component's value, from a variable of its {@link #givenType}. */
    static CodeBlock fromGiven(Component component, CodeBlock given) {
        return switch (component.container()) {
            case OPTIONAL -> CodeBlock.of("$T.ofNullable($L)", Optional.class, given);
            case PRIMITIVE_OPTIONAL -> CodeBlock.of("$1L == null ? $2T.empty() : $2T.of($1L)", given, component.type());
            case NONE, LIST, SET -> given;
        };
    }

    /** A collection is copied, so that the link cannot change. Null is refused at once, by name. */
    static CodeBlock toKeep(Component component, CodeBlock value) {
        if (component.type().isPrimitive()) {
            return value;
        }
        CodeBlock checked = CodeBlock.of("$T.requireNonNull($L, $S)", Objects.class, value, component.name());
        if (component.mapKey() != null) {
            return component.isCollection()
                    ? CodeBlock.of("copyOf($L, $T::copyOf)", checked, List.class)
                    : CodeBlock.of("copyOf($L, $T::requireNonNull)", checked, Objects.class);
        }
        return switch (component.container()) {
            case LIST -> CodeBlock.of("$T.copyOf($L)", List.class, checked);
            case SET -> CodeBlock.of("copyOf($L)", checked);
            case NONE, OPTIONAL, PRIMITIVE_OPTIONAL -> checked;
        };
    }
}
