package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.routematch.processor.internal.emit.MatchWriter;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.plan.Expression;
import dev.routematch.processor.internal.plan.Expression.Construction;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Writes the two methods of a {@code RecordSwitch}, which stand in for the lambdas of a large router. */
final class SwitchWriter {
    private final List<CodeBlock> constructors = new ArrayList<>();
    private final List<CodeBlock> printers = new ArrayList<>();

    /** Adds the cases of an entry. */
    void add(Entry entry, Expression plan, int index) {
        if (plan instanceof Construction construction) {
            constructors.add(construction(construction, index));
        }
        if (entry.role() == Entry.Role.ROUTE) {
            printers.add(printer(entry, index));
        }
    }

    List<MethodSpec> methods() {
        return List.of(
                method("construct", Object.class, constructors)
                        .addParameter(Object[].class, "v")
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                .addMember("value", "$S", "cast")
                                .addMember("value", "$S", "unchecked")
                                .build())
                        .build(),
                method("components", Object[].class, printers)
                        .addParameter(Object.class, "route")
                        .build());
    }

    /** A statement, as the verifier would load every record to check the one type of a switch expression. */
    private static MethodSpec.Builder method(String name, Class<?> result, List<CodeBlock> cases) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(result)
                .addParameter(int.class, "index")
                .addCode(
                        "switch (index) {\n$>$Ldefault -> $L$<}\n",
                        CodeBlock.join(cases, ""),
                        DefinitionWriter.NO_SUCH_ROUTE);
    }

    /** With all values ready before the allocation, the JIT leaves out the collector's barriers, which are most of the code. */
    private static CodeBlock construction(Construction construction, int index) {
        CodeBlock.Builder code = CodeBlock.builder().add("case $L -> {\n$>", index);
        for (int i = 0; i < construction.parts().size(); i++) {
            code.add(
                    "var v" + i + " = ($T) v[" + i + "];\n",
                    construction.parts().get(i).component().type());
        }
        CodeBlock record = construction.build((owner, part) -> CodeBlock.of("v" + part), MatchWriter::instance);
        return code.add("return $L;\n$<}\n", record).build();
    }

    /** The values are boxed before the allocation, for the same reason. */
    private static CodeBlock printer(Entry entry, int index) {
        CodeBlock.Builder code = CodeBlock.builder().add("case $L -> {\n$>", index);
        StringJoiner values = new StringJoiner(",$W");
        List<Field> fields = entry.fields();
        if (!fields.isEmpty()) {
            code.add("var r = ($T) route;\n", entry.route().record().type());
        }
        for (int i = 0; i < fields.size(); i++) {
            code.add("$T v" + i + " = r.$L;\n", Object.class, DefinitionWriter.accessors(fields.get(i)));
            values.add("v" + i);
        }
        return code.add("return new $T[] {" + values + "};\n$<}\n", Object.class)
                .build();
    }
}
