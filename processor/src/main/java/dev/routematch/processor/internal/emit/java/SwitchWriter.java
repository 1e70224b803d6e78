package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.emit.MatchWriter;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.plan.Expression.Construction;
import dev.routematch.processor.internal.plan.Expression.Part;
import dev.routematch.processor.internal.plan.MatchPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the two methods of a {@code RecordSwitch}, which stand in for the lambdas of a large router. */
final class SwitchWriter {
    private SwitchWriter() {}

    /** The methods for the entries from an index on. */
    static List<MethodSpec> methods(List<Entry> entries, int firstIndex) {
        List<CodeBlock> constructors = new ArrayList<>();
        List<CodeBlock> printers = new ArrayList<>();
        int index = firstIndex;
        for (Entry entry : entries) {
            if (MatchPlan.of(entry) instanceof Construction construction) {
                constructors.add(construction(construction, index));
            }
            if (entry.role() == Entry.Role.ROUTE) {
                printers.add(printer(entry, index));
            }
            index++;
        }
        return List.of(
                method("construct", Object.class, constructors)
                        .addParameter(Object[].class, "v")
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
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

    private static CodeBlock construction(Construction construction, int index) {
        List<Component> order =
                construction.parts().stream().map(Part::component).toList();
        CodeBlock.Builder locals = CodeBlock.builder();
        for (int i = 0; i < order.size(); i++) {
            TypeName type = order.get(i).type();
            locals.addStatement(
                    type.equals(ClassName.OBJECT) ? "$1T v$2L = v[$2L]" : "$1T v$2L = ($1T) v[$2L]", type, i);
        }
        return block(
                index, locals, construction.build((record, part) -> CodeBlock.of("v$L", part), MatchWriter::instance));
    }

    private static CodeBlock printer(Entry entry, int index) {
        List<Field> fields = entry.fields();
        CodeBlock.Builder locals = CodeBlock.builder();
        for (int i = 0; i < fields.size(); i++) {
            locals.addStatement(
                    "$T v$L = (($T) route).$L",
                    Object.class,
                    i,
                    entry.route().record().type(),
                    DefinitionWriter.accessors(fields.get(i)));
        }
        return block(
                index,
                locals,
                CodeBlock.of(
                        "new $T[] {$L}",
                        Object.class,
                        IntStream.range(0, fields.size())
                                .mapToObj(i -> CodeBlock.of("v$L", i))
                                .collect(CodeBlock.joining(",$W"))));
    }

    /** With all values ready before the allocation, the JIT leaves out the collector's barriers, which are most of the code. */
    private static CodeBlock block(int index, CodeBlock.Builder locals, CodeBlock result) {
        return CodeBlock.of("case $L -> {\n$>$Lreturn $L;\n$<}\n", index, locals.build(), result);
    }
}
