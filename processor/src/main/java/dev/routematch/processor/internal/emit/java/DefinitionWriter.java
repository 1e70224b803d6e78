package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.routematch.processor.internal.emit.MatchWriter;
import dev.routematch.processor.internal.emit.Members;
import dev.routematch.processor.internal.emit.SourceText;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.plan.Expression;
import dev.routematch.processor.internal.plan.Expression.Construction;
import dev.routematch.processor.internal.plan.MatchPlan;
import dev.routematch.spi.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes, for one class, the method that defines entries by their index, and the {@code Match} of each. */
final class DefinitionWriter {
    static final CodeBlock NO_SUCH_ROUTE =
            CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "No such route");

    private final Members members;
    private final MatchWriter matches;

    /** Whether the class is a {@code RecordSwitch}, whose cases take the place of lambdas. */
    private final boolean switching;

    DefinitionWriter(Set<String> imports, boolean switching) {
        this.members = new Members(switching);
        this.matches = new MatchWriter(members, imports);
        this.switching = switching;
    }

    /** The methods for the entries from an index on. */
    List<MethodSpec> methods(List<Entry> entries, int firstIndex) {
        List<CodeBlock> cases = new ArrayList<>();
        SwitchWriter switches = new SwitchWriter();
        for (Entry entry : entries) {
            int index = firstIndex + cases.size();
            Expression plan = MatchPlan.of(entry);
            if (switching) {
                switches.add(entry, plan, index);
            }
            cases.add(CodeBlock.of("case $L -> $L;\n", index, definition(entry, plan, index)));
        }
        List<MethodSpec> methods = members.methods();
        methods.add(define(members.modifiers())
                .addCode(indexSwitch(CodeBlock.of("index"), cases))
                .build());
        if (switching) {
            methods.addAll(switches.methods());
        }
        return methods;
    }

    static MethodSpec.Builder define(List<Modifier> modifiers) {
        return MethodSpec.methodBuilder("define")
                .addJavadoc("Loads an entry on first use: its class, its matcher, and the values of its links.\n")
                .addModifiers(modifiers)
                .returns(Definition.class)
                .addParameter(int.class, "index");
    }

    /** A statement that returns the value of one of the cases. */
    static CodeBlock indexSwitch(CodeBlock selector, List<CodeBlock> cases) {
        return cases.isEmpty()
                ? NO_SUCH_ROUTE
                : CodeBlock.of(
                        "return switch ($L) {\n$>$Ldefault -> $L$<};\n",
                        selector,
                        CodeBlock.join(cases, ""),
                        NO_SUCH_ROUTE);
    }

    private CodeBlock definition(Entry entry, Expression plan, int index) {
        ClassName type = entry.route().record().type();
        List<Field> fields = entry.fields();
        String suffix = switch (entry.role()) {
            case ROUTE -> "Route";
            case ALIAS -> "Alias";
            case REDIRECT -> "Redirect";
        };
        CodeBlock match = members.route(
                type.simpleName() + suffix,
                MatchWriter.matchOf(type),
                switching && plan instanceof Construction construction
                        ? matches.applying(CodeBlock.of("constructing"), CodeBlock.of("$L", index), construction)
                        : matches.write(plan),
                SourceText.javadocCode(summary(entry, fields)));
        if (entry.role() != Entry.Role.ROUTE) {
            return CodeBlock.of("$T.of($T.class, $L)", Definition.class, type, match);
        }
        CodeBlock.Builder code = CodeBlock.builder();
        if (switching) {
            String method = entry.route().record().showsItsFields() ? "route" : "routeWithAccessors";
            code.add("$L($L, $T.class, $L$>$>", method, index, type, match);
        } else {
            code.add(
                    "$T.of($T.class, $L,$>$>\nroute -> new $T[] {$L}",
                    Definition.class,
                    type,
                    match,
                    Object.class,
                    fields.stream()
                            .map(field -> CodeBlock.of("route.$L", accessors(field)))
                            .collect(CodeBlock.joining(",$W")));
        }
        if (fields.stream().anyMatch(field -> !field.label().equals(field.key()))) {
            code.add(
                    ",\n$L",
                    fields.stream()
                            .map(field -> CodeBlock.of("$S", field.label()))
                            .collect(CodeBlock.joining(",$W")));
        }
        return code.add("$<$<)").build();
    }

    /** The calls that give a field's value, such as {@code paging().page()}. */
    static String accessors(Field field) {
        return field.label().replace(".", "().") + "()";
    }

    /** The template, then each key with its default: {@code GET /search?q&page=1&tag}. */
    private static String summary(Entry entry, List<Field> fields) {
        StringBuilder summary = new StringBuilder(entry.template().toString());
        char separator = entry.template().literals().isEmpty() ? '?' : '&';
        for (Field field : fields) {
            if (field.isInQuery() && entry.literalsReadBy(field).isEmpty()) {
                String text = field.component().defaultValue();
                summary.append(separator).append(field.key()).append(text == null ? "" : "=" + text);
                separator = '&';
            }
        }
        return summary.toString();
    }
}
