package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Literal;
import dev.routematch.LocalUrl;
import dev.routematch.NonEmptyString;
import dev.routematch.Slug;
import dev.routematch.Uri;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.ValueType;
import dev.routematch.processor.internal.model.ValueType.Unsupported;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The table of types: finds how a type is read, under one set of {@code @Routes} codecs. */
final class ValueTypes {
    private static final List<String> PARSERS = List.of("parse", "of", "valueOf", "fromString");

    private static final Map<TypeName, BuiltIn> KNOWN = Map.ofEntries(
            known(String.class, BuiltIn.STRING),
            known(NonEmptyString.class, BuiltIn.NON_EMPTY_STRING),
            known(Slug.class, BuiltIn.SLUG),
            known(LocalUrl.class, BuiltIn.LOCAL_URL),
            known(Uri.class, BuiltIn.URI),
            known(Character.class, BuiltIn.CHAR),
            known(Byte.class, BuiltIn.BYTE),
            known(Short.class, BuiltIn.SHORT),
            known(Integer.class, BuiltIn.INT),
            known(Long.class, BuiltIn.LONG),
            known(BigInteger.class, BuiltIn.BIG_INTEGER),
            known(Float.class, BuiltIn.FLOAT),
            known(Double.class, BuiltIn.DOUBLE),
            known(BigDecimal.class, BuiltIn.BIG_DECIMAL),
            known(Boolean.class, BuiltIn.BOOLEAN),
            known(UUID.class, BuiltIn.UUID),
            known(LocalDate.class, BuiltIn.LOCAL_DATE),
            known(LocalTime.class, BuiltIn.LOCAL_TIME),
            known(LocalDateTime.class, BuiltIn.LOCAL_DATE_TIME),
            known(OffsetDateTime.class, BuiltIn.OFFSET_DATE_TIME),
            known(Instant.class, BuiltIn.INSTANT),
            known(YearMonth.class, BuiltIn.YEAR_MONTH),
            known(Year.class, BuiltIn.YEAR),
            known(Duration.class, BuiltIn.DURATION),
            known(ZoneId.class, BuiltIn.ZONE_ID));

    private final Context context;
    private final Map<TypeName, ClassName> codecs;
    private final Map<String, ValueType> resolved = new HashMap<>();

    /** The wrappers that are being read, so that one which wraps itself ends. */
    private final Set<TypeElement> open = new HashSet<>();

    ValueTypes(Context context, Map<TypeName, ClassName> codecs) {
        this.context = context;
        this.codecs = codecs;
    }

    private static Map.Entry<TypeName, BuiltIn> known(Class<?> type, BuiltIn grammar) {
        return Map.entry(ClassName.get(type), grammar);
    }

    /** The qualified name of a class or interface, or "". */
    static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString()
                : "";
    }

    /** A type as messages name it: without packages. */
    static String label(TypeName type) {
        return type.toString().replaceAll("\\b\\p{Ll}\\w*\\.", "");
    }

    ValueType withCodec(TypeMirror type, TypeMirror codec) {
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
                ? new ValueType.Custom(read.name())
                : Unsupported.because(Message.CODEC_TYPE, label(read.name()), label(read.value()), label(wanted));
    }

    ValueType of(TypeMirror type) {
        String key = type.toString();
        ValueType value = resolved.get(key);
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

    private ValueType resolve(TypeMirror mirror) {
        TypeName name = TypeName.get(mirror).box();
        ClassName codec = codecs.get(name);
        BuiltIn grammar = KNOWN.get(name);
        if (codec != null) {
            return new ValueType.Custom(codec);
        } else if (grammar != null) {
            return new ValueType.Known(grammar);
        }
        DeclaredType type = (DeclaredType) mirror;
        TypeElement element = (TypeElement) type.asElement();
        if (element.getKind() == ElementKind.ENUM) {
            return enumeration(element);
        }
        for (String parser : PARSERS) {
            for (String argument : List.of(String.class.getName(), CharSequence.class.getName())) {
                for (ExecutableElement method : ElementFilter.methodsIn(element.getEnclosedElements())) {
                    ValueType parsed = isParser(method, parser, argument) ? parsed(type, method) : null;
                    if (parsed != null) {
                        return parsed;
                    }
                }
            }
        }
        return element.getRecordComponents().size() == 1 && !open.contains(element)
                ? wrapper(type, element)
                : Unsupported.because(Message.NO_CODEC, label(name));
    }

    private ValueType enumeration(TypeElement type) {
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
        return new ValueType.Enumeration(ClassName.get(type), constants, literals);
    }

    private boolean isParser(ExecutableElement method, String name, String argument) {
        return method.getSimpleName().contentEquals(name)
                && method.getModifiers().contains(Modifier.STATIC)
                && method.getParameters().size() == 1
                && nameOf(method.getParameters().get(0).asType()).equals(argument)
                && context.canCall(method);
    }

    /** Null if the method returns something else. */
    private @Nullable ValueType parsed(DeclaredType type, ExecutableElement method) {
        TypeMirror result = method.getReturnType();
        boolean optional = nameOf(result).equals(Optional.class.getName())
                && !((DeclaredType) result).getTypeArguments().isEmpty();
        result = optional ? ((DeclaredType) result).getTypeArguments().get(0) : result;
        TypeName name = TypeName.get(type);
        boolean generic =
                !method.getTypeParameters().isEmpty() && nameOf(result).equals(nameOf(type));
        if (!generic
                && !(result.getKind() == TypeKind.DECLARED
                        && TypeName.get(result).equals(name))) {
            return null;
        }
        TypeElement element = (TypeElement) type.asElement();
        if (element.getKind() == ElementKind.CLASS) {
            boolean prints = overrides(element, "toString", List.of());
            if (!prints || !overrides(element, "equals", List.of(Object.class.getName()))) {
                return Unsupported.because(Message.NO_OVERRIDE, label(name), prints ? "equals" : "toString");
            }
        }
        List<? extends RecordComponentElement> components = element.getRecordComponents();
        boolean ofOneString =
                components.size() == 1 && nameOf(componentType(type)).equals(String.class.getName());
        if (ofOneString) {
            context.useRecord(element);
        }
        String printer = ofOneString ? components.get(0).getSimpleName().toString() : null;
        return new ValueType.Parsed(name, method.getSimpleName().toString(), optional, printer);
    }

    private boolean overrides(TypeElement type, String name, List<String> parameters) {
        if (type.getQualifiedName().contentEquals(Object.class.getName())) {
            return false;
        }
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
            if (method.getSimpleName().contentEquals(name)
                    && method.getParameters().stream()
                            .map(parameter -> nameOf(parameter.asType()))
                            .toList()
                            .equals(parameters)) {
                return true;
            }
        }
        context.incomplete |= type.getSuperclass().getKind() == TypeKind.ERROR;
        return context.types.asElement(type.getSuperclass()) instanceof TypeElement parent
                && overrides(parent, name, parameters);
    }

    private ValueType wrapper(DeclaredType type, TypeElement record) {
        TypeMirror wrapped = componentType(type);
        open.add(record);
        ValueType inner = of(wrapped);
        open.remove(record);
        String accessor = record.getRecordComponents().get(0).getSimpleName().toString();
        return inner instanceof Unsupported
                ? inner
                : new ValueType.Wrapper(
                        TypeName.get(type), accessor, TypeName.get(wrapped), inner, context.useRecord(record));
    }

    /** The type of a record's first component, with the record's type arguments filled in. */
    private TypeMirror componentType(DeclaredType record) {
        RecordComponentElement component =
                ((TypeElement) record.asElement()).getRecordComponents().get(0);
        return record.getTypeArguments().isEmpty()
                ? component.asType()
                : ((ExecutableType) context.types.asMemberOf(record, component.getAccessor())).getReturnType();
    }
}
