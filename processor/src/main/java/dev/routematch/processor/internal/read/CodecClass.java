package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Codec;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A user's codec.
 *
 * @param value the type that it reads
 * @param usable whether generated code can make one
 */
record CodecClass(ClassName name, TypeName value, boolean usable) {
    static CodecClass read(Context context, TypeMirror mirror) {
        if (!(context.types.asElement(mirror) instanceof TypeElement type)) {
            return new CodecClass(ClassName.get(Object.class), TypeName.get(mirror), false);
        }
        context.consult(type);
        TypeMirror value = valueOf(context, type.asType());
        boolean usable = value != null
                && type.getTypeParameters().isEmpty()
                && !type.getModifiers().contains(Modifier.ABSTRACT)
                && (type.getNestingKind() == NestingKind.TOP_LEVEL
                        || type.getModifiers().contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(constructor -> constructor.getParameters().isEmpty() && context.canCall(constructor));
        context.incomplete |= value != null && value.getKind() == TypeKind.ERROR;
        return new CodecClass(ClassName.get(type), value == null ? ClassName.get(type) : TypeName.get(value), usable);
    }

    private static @Nullable TypeMirror valueOf(Context context, TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            context.incomplete |= type.getKind() == TypeKind.ERROR;
            return null;
        }
        DeclaredType declared = (DeclaredType) type;
        if (TypeReader.nameOf(type).equals(Codec.class.getName())) {
            return declared.getTypeArguments().isEmpty()
                    ? null
                    : declared.getTypeArguments().get(0);
        }
        for (TypeMirror parent : context.types.directSupertypes(type)) {
            TypeMirror value = valueOf(context, parent);
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
