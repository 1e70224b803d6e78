package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.routematch.processor.internal.emit.SourceText;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Deprecation;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Javadoc of a links object, which repeats what the records say so that an editor shows it at each call. */
final class LinkDocs {
    private LinkDocs() {}

    static CodeBlock route(Entry route) {
        List<String> paragraphs = new ArrayList<>();
        route.route().record().doc().paragraphs().forEach(text -> paragraphs.add(SourceText.javadocText(text)));
        paragraphs.add(SourceText.javadocCode(route.template().toString()));
        return CodeBlock.of("$L\n", String.join("\n\n<p>", paragraphs));
    }

    /** Empty if the record says nothing of the component. JavaPoet makes a {@code @param} of it. */
    static CodeBlock parameter(Component component) {
        String doc = component.doc();
        return doc == null ? CodeBlock.of("") : CodeBlock.of("$L\n", SourceText.javadocText(doc));
    }

    /** Marks a method as its route or component is marked, after the Javadoc that it has. */
    static MethodSpec deprecated(MethodSpec.Builder method, @Nullable Deprecation deprecation) {
        if (deprecation == null) {
            return method.build();
        }
        AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
        if (!deprecation.since().isEmpty()) {
            annotation.addMember("since", SourceText.string(deprecation.since()));
        }
        if (deprecation.forRemoval()) {
            annotation.addMember("forRemoval", "true");
        }
        if (!deprecation.advice().isEmpty()) {
            method.addJavadoc("\n@deprecated $L\n", SourceText.javadocText(deprecation.advice()));
        }
        return method.addAnnotation(annotation.build()).build();
    }

    static CodeBlock with(LinkValue value) {
        Field field = value.field();
        String text = field == null ? null : field.defaultValue();
        String note = value.component().isOptional()
                ? " Null leaves it out."
                : text == null || text.isEmpty() ? "" : " Its default is " + SourceText.javadocCode(text) + ".";
        return CodeBlock.of(
                "Gives this link with another $L.$L\n",
                SourceText.javadocCode(value.component().name()),
                note);
    }
}
