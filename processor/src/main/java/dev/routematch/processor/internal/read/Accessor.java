package dev.routematch.processor.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A value that generated code can read from an object of a class, by a getter or a field.
 *
 * @param type the value's type, with the class's type arguments filled in
 */
record Accessor(Element member, TypeMirror type) {
    /** The methods of {@code Object}, of AutoValue and of a Kotlin data class that only look like getters. */
    private static final String NO_GETTERS = "toString|hashCode|getClass|clone|toBuilder|component[0-9]+(\\$.*)?";

    /** What follows the dot: {@code getValue()} or {@code value}. */
    String access() {
        return member.getSimpleName() + (member.getKind().isField() ? "" : "()");
    }

    /**
     * The property that an id stands for, or null if none stands out. A string comes before other types, and what the
     * class declares before what is only guessed. A wrong guess prints no wrong link, as each has to match back.
     */
    static @Nullable Accessor soleOf(Context context, DeclaredType owner) {
        List<Accessor> readable = readable(context, owner);
        List<Accessor> fields = fields(context, owner);
        List<Accessor> declared = Stream.concat(
                        readable.stream().filter(getter -> getter.has(Modifier.ABSTRACT)),
                        fields.stream()
                                .flatMap(field -> readable.stream()
                                        .filter(reader ->
                                                reader.isNamedAfter(field) && reader.hasTypeOf(field, context))
                                        .limit(1)))
                .distinct()
                .toList();
        List<Accessor> likeAField = readable.stream()
                .filter(reader -> fields.stream().anyMatch(field -> reader.hasTypeOf(field, context)))
                .toList();
        return Stream.of(strings(declared), strings(likeAField), declared, likeAField, strings(readable))
                .filter(candidates -> candidates.size() == 1)
                .map(candidates -> candidates.get(0))
                .findFirst()
                .orElse(null);
    }

    /** In the same order on every compiler, and a getter before its field. */
    private static List<Accessor> readable(Context context, DeclaredType owner) {
        Map<String, Accessor> found = new TreeMap<>(Comparator.comparing((String access) -> !access.endsWith(")"))
                .thenComparing(Comparator.naturalOrder()));
        for (Element member : context.elements.getAllMembers((TypeElement) owner.asElement())) {
            boolean reads = member instanceof ExecutableElement method
                    ? method.getParameters().isEmpty()
                            && method.getTypeParameters().isEmpty()
                            && method.getReturnType().getKind() != TypeKind.VOID
                            && !method.getSimpleName().toString().matches(NO_GETTERS)
                            && context.throwsNothingChecked(method)
                    : member.getKind().isField();
            if (reads && !member.getModifiers().contains(Modifier.STATIC) && context.isVisible(member)) {
                Accessor property = of(context, owner, member);
                found.putIfAbsent(property.access(), property);
            }
        }
        // A library's getter may return a type that is not on this class path.
        return found.values().stream()
                .filter(property -> property.type.getKind() != TypeKind.ERROR)
                .toList();
    }

    /** What an object holds, private or not. A transient field is a cache. */
    private static List<Accessor> fields(Context context, DeclaredType owner) {
        List<Accessor> fields = new ArrayList<>();
        for (TypeElement type : context.superclasses((TypeElement) owner.asElement())) {
            ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                    .filter(field -> !field.getModifiers().contains(Modifier.STATIC)
                            && !field.getModifiers().contains(Modifier.TRANSIENT))
                    .forEach(field -> fields.add(of(context, owner, field)));
        }
        return fields;
    }

    private static Accessor of(Context context, DeclaredType owner, Element member) {
        TypeMirror type = context.types.asMemberOf(owner, member);
        return new Accessor(member, type instanceof ExecutableType method ? method.getReturnType() : type);
    }

    private static List<Accessor> strings(List<Accessor> properties) {
        return properties.stream()
                .filter(property -> TypeReader.nameOf(property.type).equals(String.class.getName()))
                .toList();
    }

    private boolean isNamedAfter(Accessor field) {
        String name = member.getSimpleName().toString();
        return Stream.of("", "get", "is")
                .anyMatch(prefix -> name.equalsIgnoreCase(prefix + field.member.getSimpleName()));
    }

    private boolean hasTypeOf(Accessor field, Context context) {
        return context.types.isSameType(type, field.type);
    }

    private boolean has(Modifier modifier) {
        return member.getModifiers().contains(modifier);
    }
}
