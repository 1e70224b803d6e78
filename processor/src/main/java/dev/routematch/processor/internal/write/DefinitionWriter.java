package dev.routematch.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.spi.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes, for one class, the method that defines entries by their index, and the {@code Match} of each. */
final class DefinitionWriter {
    private final Members members = new Members();
    private final MatchWriter matches;

    DefinitionWriter(Set<String> imports) {
        this.matches = new MatchWriter(members, imports);
    }

    /** The methods for the entries from an index on. */
    List<MethodSpec> methods(List<Entry> entries, int firstIndex) {
        List<CodeBlock> cases = new ArrayList<>();
        for (Entry entry : entries) {
            cases.add(CodeBlock.of("case $L -> $L;\n", firstIndex + cases.size(), definition(entry)));
        }
        List<MethodSpec> methods = new ArrayList<>(List.of(
                define().addCode(indexSwitch(CodeBlock.of("index"), cases)).build()));
        methods.addAll(members.methods());
        return methods;
    }

    static MethodSpec.Builder define() {
        return MethodSpec.methodBuilder("define")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(Definition.class)
                .addParameter(int.class, "index");
    }

    /** A statement that returns the value of one of the cases. */
    static CodeBlock indexSwitch(CodeBlock selector, List<CodeBlock> cases) {
        CodeBlock unknown = CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "No such route");
        return cases.isEmpty()
                ? unknown
                : CodeBlock.of(
                        "return switch ($L) {\n$>$Ldefault -> $L$<};\n", selector, CodeBlock.join(cases, ""), unknown);
    }

    private CodeBlock definition(Entry entry) {
        ClassName type = entry.route().record().type();
        List<Field> fields = Field.of(entry);
        String suffix = switch (entry.role()) {
            case ROUTE -> "Route";
            case ALIAS -> "Alias";
            case REDIRECT -> "Redirect";
        };
        CodeBlock match = members.route(
                type.simpleName() + suffix,
                MatchWriter.matchOf(type),
                matches.expression(entry),
                SourceText.javadocCode(summary(entry, fields)));
        if (entry.role() != Entry.Role.ROUTE) {
            return CodeBlock.of("$T.of($T.class, $L)", Definition.class, type, match);
        }
        CodeBlock values = fields.stream()
                .map(field -> CodeBlock.of("route.$L()", String.join("().", field.path())))
                .collect(CodeBlock.joining(",$W"));
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.of($T.class, $L,$>$>\nroute -> new $T[] {$L}",
                        Definition.class,
                        type,
                        match,
                        Object.class,
                        values);
        if (fields.stream().anyMatch(field -> !field.label().equals(field.key()))) {
            code.add(
                    ",\n$L",
                    fields.stream()
                            .map(field -> CodeBlock.of("$S", field.label()))
                            .collect(CodeBlock.joining(",$W")));
        }
        return code.add("$<$<)").build();
    }

    /** The template, then each key with its default: {@code GET /search?q&page=1&tag}. */
    private static String summary(Entry entry, List<Field> fields) {
        StringBuilder summary = new StringBuilder(entry.template().toString());
        char separator = entry.template().literals().isEmpty() ? '?' : '&';
        for (Field field : fields) {
            if (field.isParameter() && !entry.template().hasBareLiteral(field.key())) {
                String text = field.component().defaultValue();
                summary.append(separator).append(field.key()).append(text == null ? "" : "=" + text);
                separator = '&';
            }
        }
        return summary.toString();
    }
}
