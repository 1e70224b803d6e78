package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * How a link holds its values if no constructor could take them all: in one array, in the place of a field for each.
 * The JVM limits each record's constructor, but a link holds the values of all its {@code @Params} records too.
 */
final class ValueArray {
    /** The JVM's 255, less those for the link and for the links object around it. A long or a double takes two. */
    private static final int MAX_SLOTS = 253;

    /** For the casts of {@link #get}. */
    static final AnnotationSpec CASTS = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", "{$S, $S}", "cast", "unchecked")
            .build();

    private ValueArray() {}

    static boolean isNeededFor(List<LinkValue> held) {
        return held.stream()
                        .map(value -> value.component().type())
                        .mapToInt(type -> type.equals(TypeName.LONG) || type.equals(TypeName.DOUBLE) ? 2 : 1)
                        .sum()
                > MAX_SLOTS;
    }

    /** Adds the array, a constructor that takes it and starts with a statement, and the method behind {@link #with}. */
    static void addTo(TypeSpec.Builder type, ClassName link, CodeBlock superCall) {
        type.addField(Object[].class, "values", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Object[].class, "values")
                        .addStatement(superCall)
                        .addStatement("this.values = values")
                        .build())
                .addMethod(MethodSpec.methodBuilder("with")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(link)
                        .addParameter(int.class, "index")
                        .addParameter(Object[].class, "changed")
                        .addStatement("$T copy = values.clone()", Object[].class)
                        .addStatement("$T.arraycopy(changed, 0, copy, index, changed.length)", System.class)
                        .addStatement("return new $T(copy)", link)
                        .build());
    }

    static CodeBlock of(Stream<CodeBlock> values) {
        return CodeBlock.of("new $T[] {$L}", Object.class, values.collect(CodeBlock.joining(",$W")));
    }

    /** This link with other values from an index on. */
    static CodeBlock with(int index, Stream<CodeBlock> values) {
        return CodeBlock.of("with($L, $L)", index, of(values));
    }

    static CodeBlock get(int index, TypeName type) {
        return CodeBlock.of("($T) values[$L]", type, index);
    }
}
