package dev.routematch.processor.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The values that are written in an annotation. A default is not among them, so a group can tell what it inherits. */
final class Annotation {
    private final Map<String, AnnotationValue> written = new HashMap<>();

    Annotation(AnnotationMirror mirror) {
        mirror.getElementValues()
                .forEach((name, value) -> written.put(name.getSimpleName().toString(), value));
    }

    static @Nullable Annotation on(@Nullable Element element, Class<?> type) {
        return on(element, type.getName());
    }

    static @Nullable Annotation on(@Nullable Element element, String name) {
        for (AnnotationMirror mirror : element == null ? List.<AnnotationMirror>of() : element.getAnnotationMirrors()) {
            if (((TypeElement) mirror.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(name)) {
                return new Annotation(mirror);
            }
        }
        return null;
    }

    boolean has(String name) {
        return written.containsKey(name);
    }

    /** Whether a value names a class or a constant that the compiler has not found. */
    boolean isUnresolved() {
        return written.keySet().stream()
                .flatMap(name -> elements(name).stream())
                .anyMatch(Annotation::isError);
    }

    private static boolean isError(AnnotationValue value) {
        // A real string prints with its quotes.
        return value.getValue() == null
                || (value.getValue() instanceof TypeMirror type && type.getKind() == TypeKind.ERROR)
                || (value.getValue().equals("<error>") && !value.toString().startsWith("\""));
    }

    <T> Optional<T> get(String name, Class<T> type) {
        return list(name, type).stream().findFirst();
    }

    <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
        return get(name, VariableElement.class)
                .map(constant -> Enum.valueOf(type, constant.getSimpleName().toString()));
    }

    <T> List<T> list(String name, Class<T> type) {
        return elements(name).stream()
                .filter(value -> !isError(value))
                .map(AnnotationValue::getValue)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private List<AnnotationValue> elements(String name) {
        AnnotationValue value = written.get(name);
        if (value != null && value.getValue() instanceof List<?> values) {
            return values.stream().map(AnnotationValue.class::cast).toList();
        }
        return value == null ? List.of() : List.of(value);
    }
}
