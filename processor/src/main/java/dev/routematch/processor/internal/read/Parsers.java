package dev.routematch.processor.internal.read;

import static dev.routematch.processor.internal.read.ValueTypes.nameOf;

import com.palantir.javapoet.TypeName;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the method or constructor with which a type reads itself from one string, and how that type prints. */
final class Parsers {
    private static final List<String> TEXT_TYPES = List.of(String.class.getName(), CharSequence.class.getName());

    private final Context context;

    Parsers(Context context) {
        this.context = context;
    }

    /** A parser that comes before reading a record as its one component, or null. */
    @Nullable
    ValueType first(DeclaredType type) {
        return staticMethod(type, List.of("parse", "of", "valueOf", "fromString"));
    }

    /** A parser that comes after that, or null. Many of the JDK's types have one that is no parser, as File does. */
    @Nullable
    ValueType last(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        if (context.isFromTheJdk(element)) {
            return null;
        }
        ValueType factory = staticMethod(type, List.of("from", "fromValue"));
        boolean inner =
                element.getNestingKind().isNested() && !element.getModifiers().contains(Modifier.STATIC);
        if (factory != null
                || (element.getKind() != ElementKind.RECORD && inner)
                || element.getModifiers().contains(Modifier.ABSTRACT)) {
            return factory;
        }
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(element.getEnclosedElements());
        for (ExecutableElement constructor : constructors) {
            if (constructor.getModifiers().contains(Modifier.PUBLIC)
                    && argumentOf(constructor).equals(String.class.getName())
                    && context.canCall(constructor)) {
                return parsed(type, constructor, ValueType.Parsed.CONSTRUCTOR, false);
            }
        }
        return null;
    }

    private @Nullable ValueType staticMethod(DeclaredType type, List<String> names) {
        for (String name : names) {
            for (String argument : TEXT_TYPES) {
                for (ExecutableElement method :
                        ElementFilter.methodsIn(type.asElement().getEnclosedElements())) {
                    if (method.getSimpleName().contentEquals(name)
                            && argumentOf(method).equals(argument)
                            && isParser(method, type)
                            && context.canCall(method)) {
                        return parsed(type, method, name, isOptional(method.getReturnType()));
                    }
                }
            }
        }
        return null;
    }

    /** Whether a method is static, takes one string, and returns the type or an {@code Optional} of it. */
    static boolean isParser(ExecutableElement method, TypeMirror type) {
        TypeMirror returned = method.getReturnType();
        TypeMirror result = isOptional(returned)
                ? ((DeclaredType) returned).getTypeArguments().get(0)
                : returned;
        return method.getModifiers().contains(Modifier.STATIC)
                && TEXT_TYPES.contains(argumentOf(method))
                && nameOf(result).equals(nameOf(type))
                && (!method.getTypeParameters().isEmpty()
                        || TypeName.get(result).equals(TypeName.get(type)));
    }

    private static boolean isOptional(TypeMirror type) {
        return nameOf(type).equals(Optional.class.getName())
                && !((DeclaredType) type).getTypeArguments().isEmpty();
    }

    /** The name of the type of its only parameter, or "". */
    private static String argumentOf(ExecutableElement executable) {
        return executable.getParameters().size() == 1
                ? nameOf(executable.getParameters().get(0).asType())
                : "";
    }

    private ValueType parsed(DeclaredType type, ExecutableElement parser, String name, boolean optional) {
        TypeElement element = (TypeElement) type.asElement();
        if (element.getKind() == ElementKind.CLASS) {
            boolean prints = overrides(element, "toString", List.of());
            if (!prints || !overrides(element, "equals", List.of(Object.class.getName()))) {
                return ValueType.Unsupported.because(
                        Message.NO_OVERRIDE, ValueTypes.label(TypeName.get(type)), prints ? "equals" : "toString");
            }
        }
        List<String> accessors = new ArrayList<>();
        BuiltIn innermost = ValueTypes.builtIn(unwrap(type, accessors));
        boolean ofOneString =
                !accessors.isEmpty() && nameOf(context.componentType(type)).equals(String.class.getName());
        String printer = ofOneString ? accessors.get(0) : null;
        boolean overloaded =
                context.isOverloaded(element, name) || (printer != null && context.isOverloaded(element, printer));
        TypeName argument =
                overloaded ? TypeName.get(parser.getParameters().get(0).asType()) : null;
        return new ValueType.Parsed(
                TypeName.get(type), name, optional, printer, ofOneString ? List.of() : accessors, innermost, argument);
    }

    /** The type inside a record of one component and any other such records. It adds the accessors that lead there. */
    private TypeMirror unwrap(DeclaredType outermost, List<String> accessors) {
        Set<TypeElement> seen = new HashSet<>();
        TypeMirror type = outermost;
        while (type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).asElement() instanceof TypeElement record
                && record.getRecordComponents().size() == 1
                && context.use(record)
                && seen.add(record)) {
            context.useRecord(record);
            accessors.add(record.getRecordComponents().get(0).getSimpleName().toString());
            type = context.componentType((DeclaredType) type);
        }
        return type;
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
}
