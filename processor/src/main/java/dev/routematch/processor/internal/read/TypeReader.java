package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Literal;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.BuiltInType;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.TypeModel.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds how a type is read, under one set of {@code @Routes} codecs. */
final class TypeReader {
    private final Context context;
    private final Parsers parsers;
    private final Map<TypeName, ClassName> codecs;
    private final Map<String, TypeModel> resolved = new HashMap<>();

    /** The wrappers that are being read, so that one which wraps itself ends. */
    private final Set<TypeElement> open = new HashSet<>();

    TypeReader(Context context, Map<TypeName, ClassName> codecs) {
        this.context = context;
        this.parsers = new Parsers(context);
        this.codecs = codecs;
    }

    /** The qualified name of a class or interface, or "". */
    static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString()
                : "";
    }

    /** The built-in type that it is, or null. */
    static @Nullable BuiltIn builtIn(TypeMirror type) {
        String name = type.getKind().isPrimitive() ? TypeName.get(type).box().toString() : nameOf(type);
        return BuiltInType.find(row -> row.javaType().getName().equals(name)).orElse(null);
    }

    /** A type as messages name it: without packages. */
    static String label(TypeName type) {
        return type.toString().replaceAll("\\b\\p{Ll}\\w*\\.", "");
    }

    /** The message for a type that does not fit, unless it is one for which the manual has a recipe. */
    static Unsupported unfit(Message message, TypeMirror type) {
        boolean paging = nameOf(type)
                .matches("org\\.springframework\\.data\\.domain\\.(Pageable|PageRequest|Sort|Sort\\.Order)");
        return Unsupported.because(paging ? Message.PAGING : message, label(TypeName.get(type)));
    }

    TypeModel withCodec(TypeMirror type, TypeMirror codec) {
        Unsupported unnameable = unnameable(type);
        if (unnameable != null) {
            return unnameable;
        }
        CodecClass read = CodecClass.read(context, codec);
        TypeName wanted = TypeName.get(type).box();
        if (!read.usable()) {
            return Unsupported.because(Message.CODEC_CLASS, label(read.name()));
        }
        return read.value().equals(wanted)
                ? new TypeModel.Custom(read.name())
                : Unsupported.because(Message.CODEC_TYPE, label(read.name()), label(read.value()), label(wanted));
    }

    TypeModel of(TypeMirror type) {
        String key = type.toString();
        TypeModel value = resolved.get(key);
        if (value == null) {
            Unsupported unnameable = unnameable(type);
            value = unnameable != null ? unnameable : resolve(type);
            resolved.put(key, value);
        }
        return value;
    }

    /** Why generated code cannot use the type whatever its codec is, or null. */
    @Nullable
    Unsupported unnameable(TypeMirror type) {
        if (type.getKind().isPrimitive()) {
            return null;
        } else if (type.getKind() == TypeKind.ERROR) {
            context.incomplete = true;
            return Unsupported.because(Message.UNRESOLVED_TYPE, type.toString());
        } else if (type.getKind() != TypeKind.DECLARED) {
            Message message = type.getKind() == TypeKind.ARRAY ? Message.ARRAY : Message.INEXACT_TYPE;
            return Unsupported.because(message, label(TypeName.get(type)));
        }
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        if (!context.use(element)) {
            return Unsupported.because(Message.HIDDEN_TYPE, label(ClassName.get(element)));
        }
        if (declared.getTypeArguments().size() < element.getTypeParameters().size()) {
            return Unsupported.because(Message.INEXACT_TYPE, label(ClassName.get(element)));
        }
        for (TypeMirror argument : declared.getTypeArguments()) {
            Unsupported inner = unnameable(argument);
            if (inner != null) {
                return inner;
            }
        }
        return null;
    }

    private TypeModel resolve(TypeMirror mirror) {
        TypeName name = TypeName.get(mirror).box();
        ClassName codec = codecs.get(name);
        BuiltIn grammar = builtIn(mirror);
        if (codec != null) {
            return new TypeModel.Custom(codec);
        } else if (grammar != null) {
            return new TypeModel.Known(grammar);
        }
        DeclaredType type = (DeclaredType) mirror;
        TypeElement element = (TypeElement) type.asElement();
        if (element.getKind() == ElementKind.ENUM) {
            return enumeration(element);
        }
        TypeModel parsed = parsers.first(type);
        if (parsed != null) {
            return parsed;
        }
        TypeModel wrapper = element.getRecordComponents().size() == 1 && !open.contains(element)
                ? wrapper(type, element)
                : unfit(Message.NO_CODEC, mirror);
        return wrapper instanceof Unsupported ? Objects.requireNonNullElse(parsers.last(type), wrapper) : wrapper;
    }

    private TypeModel enumeration(TypeElement type) {
        List<String> constants = new ArrayList<>();
        Map<String, String> literals = new LinkedHashMap<>();
        for (Element member : type.getEnclosedElements()) {
            if (member.getKind() == ElementKind.ENUM_CONSTANT && context.use(member)) {
                String name = member.getSimpleName().toString();
                constants.add(name);
                Annotation literal = Annotation.on(member, Literal.class);
                if (literal != null) {
                    context.incomplete |= literal.isUnresolved();
                    literals.put(name, literal.get("value", String.class).orElse(""));
                }
            }
        }
        return new TypeModel.Enumeration(ClassName.get(type), constants, literals);
    }

    private TypeModel wrapper(DeclaredType type, TypeElement record) {
        TypeMirror wrapped = context.componentType(type);
        open.add(record);
        TypeModel inner = of(wrapped);
        open.remove(record);
        String accessor = record.getRecordComponents().get(0).getSimpleName().toString();
        return inner instanceof Unsupported
                ? inner
                : new TypeModel.Wrapper(
                        TypeName.get(type),
                        accessor,
                        TypeName.get(wrapped),
                        inner,
                        context.useRecord(record) || context.isOverloaded(record, accessor),
                        Roots.hasOwnConstructor(context.elements, record));
    }
}
