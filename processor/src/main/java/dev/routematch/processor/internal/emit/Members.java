package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The private methods of one generated class, each of which returns one expression. */
public final class Members {
    private final List<MethodSpec> routes = new ArrayList<>();
    private final List<MethodSpec> helpers = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, CodeBlock> calls = new HashMap<>();

    private final List<Modifier> modifiers;

    public Members(boolean ofInstance) {
        this.modifiers = ofInstance ? List.of(Modifier.PRIVATE) : List.of(Modifier.PRIVATE, Modifier.STATIC);
    }

    public List<Modifier> modifiers() {
        return modifiers;
    }

    /** Adds the method of a route, and returns a call of it. */
    public CodeBlock route(String name, TypeName type, CodeBlock expression, String javadoc) {
        return add(routes, name, type, expression, javadoc);
    }

    /** Adds a method unless an equal one is there, and returns a call of it. */
    public CodeBlock helper(String name, TypeName type, CodeBlock expression) {
        return calls.computeIfAbsent(type + " " + expression, key -> add(helpers, name, type, expression, null));
    }

    /** Every name ends in a word such as {@code Route}, so none hides a combinator, and a number keeps it unique. */
    private CodeBlock add(
            List<MethodSpec> to, String name, TypeName type, CodeBlock expression, @Nullable String javadoc) {
        String base = RouteModel.decapitalized(name);
        int count = uses.merge(base, 1, Integer::sum);
        String unique = count == 1 ? base : base + count;
        MethodSpec.Builder method = MethodSpec.methodBuilder(unique)
                .addModifiers(modifiers)
                .returns(type)
                .addCode("return $L;\n", expression);
        if (javadoc != null) {
            method.addJavadoc("$L\n", javadoc);
        }
        to.add(method.build());
        return CodeBlock.of("$L()", unique);
    }

    public List<MethodSpec> methods() {
        List<MethodSpec> all = new ArrayList<>(routes);
        all.addAll(helpers);
        return all;
    }
}
