package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.routematch.processor.internal.emit.Names;
import dev.routematch.processor.internal.emit.SourceText;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes {@code Handler}, the handlers of groups, and the methods that call them. */
final class HandlerWriter {
    private final RouterModel router;
    private final ClassName owner;
    private final String suffix;
    private final Map<ClassName, String> names = new LinkedHashMap<>();
    private final TypeVariableName context;
    private final TypeVariableName result;
    private final TypeVariableName thrown;

    /** The interfaces are members of the owner, and have the suffix after their usual names. */
    HandlerWriter(RouterModel router, Names taken, ClassName owner, String suffix) {
        this.router = router;
        this.owner = owner;
        this.suffix = suffix;
        this.names.putAll(namesOf(router));
        this.context = TypeVariableName.get(taken.free("C"));
        this.result = TypeVariableName.get(taken.free("R"));
        this.thrown = TypeVariableName.get(taken.free("X"), Exception.class);
    }

    /** The name of each group's interface. Groups of one simple name are told apart by their enclosing types. */
    static Map<ClassName, String> namesOf(RouterModel router) {
        Map<String, Integer> counts = new HashMap<>();
        router.groups().stream()
                .skip(1)
                .forEach(group -> counts.merge(group.type().simpleName(), 1, Integer::sum));
        Map<ClassName, String> names = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        for (RouterModel.Group group : router.groups()) {
            ClassName type = group.type();
            boolean unique = counts.getOrDefault(type.simpleName(), 0) == 1;
            String name =
                    type.equals(router.root()) ? "" : unique ? type.simpleName() : String.join("_", type.simpleNames());
            names.put(type, (used.add(name) ? name : type.canonicalName().replace('.', '_')) + "Handler");
        }
        return names;
    }

    private TypeName typeOf(ClassName group) {
        return ParameterizedTypeName.get(owner.nestedClass(names.get(group) + suffix), context, result, thrown);
    }

    private TypeSpec.Builder declare(ClassName group, String name) {
        return TypeSpec.interfaceBuilder(name)
                .addJavadoc(
                        "One method for each route of {@link $T}, so that a forgotten route does not compile.\n\n",
                        group)
                .addJavadoc("@param <$L> what each method gets beside its route\n", context.name())
                .addJavadoc("@param <$L> what each returns\n", result.name())
                .addJavadoc("@param <$L> what each may throw\n", thrown.name())
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariables(List.of(context, result, thrown));
    }

    List<TypeSpec> interfaces(List<Entry> entries) {
        Map<ClassName, String> templates = new HashMap<>();
        entries.forEach(entry -> templates.putIfAbsent(
                entry.route().record().type(), entry.template().toString()));
        List<TypeSpec> interfaces = new ArrayList<>();
        for (RouterModel.Group group : router.groups()) {
            TypeSpec.Builder handler = declare(group.type(), names.get(group.type()) + suffix);
            group.groups().forEach(inner -> handler.addSuperinterface(typeOf(inner)));
            for (ClassName route : group.routes()) {
                MethodSpec.Builder method = MethodSpec.methodBuilder(RouteModel.methodName(route))
                        .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                        .returns(result)
                        .addParameter(route, "route")
                        .addParameter(context, "context")
                        .addException(thrown);
                if (templates.containsKey(route)) {
                    method.addJavadoc("$L\n", SourceText.javadocCode(templates.get(route)));
                }
                handler.addMethod(method.build());
            }
            interfaces.add(handler.build());
        }
        return interfaces;
    }

    /** Interfaces with the usual names that extend the suffixed ones, as members of the facade. */
    List<TypeSpec> facades(ClassName facade) {
        List<TypeSpec> interfaces = new ArrayList<>();
        for (RouterModel.Group group : router.groups()) {
            TypeSpec.Builder handler = declare(group.type(), Objects.requireNonNull(names.get(group.type())))
                    .addSuperinterface(typeOf(group.type()));
            for (ClassName inner : group.groups()) {
                handler.addSuperinterface(
                        ParameterizedTypeName.get(facade.nestedClass(names.get(inner)), context, result, thrown));
            }
            interfaces.add(handler.build());
        }
        return interfaces;
    }

    /** The signature of {@code dispatch}, after any parameters that the builder has. */
    MethodSpec.Builder dispatch(MethodSpec.Builder method) {
        return method.addModifiers(Modifier.STATIC)
                .addTypeVariables(List.of(context, result, thrown))
                .returns(result)
                .addParameter(router.root(), "route")
                .addParameter(context, "context")
                .addParameter(typeOf(router.root()), "handler")
                .addException(thrown);
    }

    /** The cases that call the handler, for the entries from an index on. */
    static List<CodeBlock> cases(List<Entry> entries, int firstIndex) {
        List<CodeBlock> cases = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            ClassName type = entries.get(i).route().record().type();
            if (entries.get(i).role() == Entry.Role.ROUTE) {
                cases.add(CodeBlock.of(
                        "case $L -> handler.$L(($T) route, context);\n",
                        firstIndex + i,
                        RouteModel.methodName(type),
                        type));
            }
        }
        return cases;
    }
}
