package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.routematch.Fragment;
import dev.routematch.Literal;
import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds the types that get a router, and the annotations that stand where no router will read them. */
public final class Roots {
    private Roots() {}

    /** The outermost {@code @Routes} interfaces above a type, or else the type itself. */
    public static Set<TypeElement> of(TypeElement type) {
        Set<TypeElement> roots = above(type);
        return roots.isEmpty() ? Set.of(type) : roots;
    }

    /** Whether the type has a router of its own. */
    public static boolean isRoot(TypeElement type) {
        return above(type).isEmpty()
                && (Annotation.on(type, Routes.class) != null || Annotation.on(type, Route.class) != null);
    }

    private static Set<TypeElement> above(TypeElement type) {
        Set<TypeElement> roots = new LinkedHashSet<>();
        for (TypeElement parent : interfaces(type)) {
            Set<TypeElement> higher = above(parent);
            roots.addAll(higher.isEmpty() && Annotation.on(parent, Routes.class) != null ? Set.of(parent) : higher);
        }
        return roots;
    }

    static List<TypeElement> interfaces(TypeElement type) {
        List<TypeElement> found = new ArrayList<>();
        for (TypeMirror parent : type.getInterfaces()) {
            if (parent.getKind() == TypeKind.DECLARED) {
                found.add((TypeElement) ((DeclaredType) parent).asElement());
            }
        }
        return found;
    }

    /** Whether a record's canonical constructor may be written by hand. A class file does not tell, so it may. */
    public static boolean hasOwnConstructor(Elements elements, TypeElement record) {
        return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
                .noneMatch(constructor -> elements.getOrigin(constructor) == Elements.Origin.MANDATED);
    }

    /**
     * Whether an accessor of a record may be written by hand. No compiler marks the ones that it adds. But javac lists
     * them last, after its own final {@code hashCode} and {@code equals}, from source and from a class file alike. Any other
     * order counts as written by hand, which only makes the record's links slower to check.
     */
    public static boolean hasOwnAccessors(TypeElement record) {
        List<String> added = new ArrayList<>(List.of("final hashCode", "final equals"));
        record.getRecordComponents()
                .forEach(component -> added.add(component.getSimpleName().toString()));
        List<String> listed = ElementFilter.methodsIn(record.getEnclosedElements()).stream()
                .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
                .map(method ->
                        (method.getModifiers().contains(Modifier.FINAL) ? "final " : "") + method.getSimpleName())
                .toList();
        return !listed.subList(Math.max(0, listed.size() - added.size()), listed.size())
                .equals(added);
    }

    /** Whether the type implements one that is missing, so that its root is not known yet. */
    public static boolean hasMissingParent(TypeElement type) {
        return type.getInterfaces().stream().anyMatch(parent -> parent.getKind() == TypeKind.ERROR);
    }

    /** The annotations of components and constants that stand on something else. */
    public static List<Finding> misplaced(RoundEnvironment round) {
        List<Finding> findings = new ArrayList<>();
        List<Class<? extends java.lang.annotation.Annotation>> annotations =
                List.of(Param.class, Params.class, Fragment.class, Literal.class);
        for (Element element : round.getElementsAnnotatedWithAny(Set.copyOf(annotations))) {
            for (Class<?> annotation : annotations) {
                boolean literal = annotation == Literal.class;
                boolean fits = literal
                        ? element.getKind() == ElementKind.ENUM_CONSTANT
                        : Context.enclosing(element).getKind() == ElementKind.RECORD
                                && !element.getModifiers().contains(Modifier.STATIC);
                if (!fits && element.getKind().isField() && Annotation.on(element, annotation) != null) {
                    Origin origin = new Origin(
                            ClassName.get((TypeElement) Context.enclosing(element)),
                            element.getSimpleName().toString());
                    findings.add(Message.MISPLACED.at(
                            origin, annotation.getSimpleName(), literal ? "an enum constant" : "a record's component"));
                }
            }
        }
        return findings;
    }
}
