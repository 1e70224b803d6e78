package dev.routematch.processor.internal.read;

import static dev.routematch.processor.internal.read.TypeReader.nameOf;

import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.TypeModel.Parsed.Step;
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
    TypeModel first(DeclaredType type) {
        return staticMethod(type, List.of("parse", "of", "valueOf", "fromString"));
    }

    /** A parser that comes after that, or null. Many of the JDK's types have one that is no parser, as File does. */
    @Nullable
    TypeModel last(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        if (context.isFromTheJdk(element)) {
            return null;
        }
        TypeModel factory = staticMethod(type, List.of("from", "fromValue"));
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
                return parsed(type, constructor, TypeModel.Parsed.CONSTRUCTOR, false);
            }
        }
        return null;
    }

    private @Nullable TypeModel staticMethod(DeclaredType type, List<String> names) {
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

    private TypeModel parsed(DeclaredType type, ExecutableElement parser, String name, boolean optional) {
        TypeElement element = (TypeElement) type.asElement();
        // What an abstract class lacks, its subclasses may have.
        if (element.getKind() == ElementKind.CLASS && !element.getModifiers().contains(Modifier.ABSTRACT)) {
            boolean prints = override(element, "toString", "") != null;
            if (!prints || override(element, "equals", Object.class.getName()) == null) {
                return TypeModel.Unsupported.because(
                        Message.NO_OVERRIDE, TypeReader.label(TypeName.get(type)), prints ? "equals" : "toString");
            }
        }
        List<Step> steps = stepsInto(type);
        boolean ofOneString = element.getRecordComponents().size() == 1
                && nameOf(context.componentType(type)).equals(String.class.getName());
        String printer = ofOneString
                ? element.getRecordComponents().get(0).getSimpleName().toString()
                : null;
        boolean overloaded =
                context.isOverloaded(element, name) || (printer != null && context.isOverloaded(element, printer));
        TypeName argument =
                overloaded ? TypeName.get(parser.getParameters().get(0).asType()) : null;
        return new TypeModel.Parsed(
                TypeName.get(type), name, optional, printer, ofOneString ? List.of() : steps, argument);
    }

    /** Whether Lombok or AutoValue writes its {@code toString}, whose text a parser is unlikely to read. */
    boolean hasGeneratedToString(TypeElement type) {
        ExecutableElement toString = override(type, "toString", "");
        return toString == null
                ? Annotation.on(type, "com.google.auto.value.AutoValue") != null
                : Annotation.on(toString, "lombok.Generated") != null;
    }

    /** The way into a record of one component or a user's class of one property, and on into any more of those. */
    private List<Step> stepsInto(DeclaredType outermost) {
        List<Step> steps = new ArrayList<>();
        Set<TypeElement> seen = new HashSet<>();
        TypeMirror type = outermost;
        while (type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).asElement() instanceof TypeElement owner
                && seen.add(owner)) {
            Accessor inside = inside((DeclaredType) type, owner);
            if (inside == null || !context.use(owner)) {
                break;
            }
            type = inside.type();
            steps.add(new Step(
                    inside.access(), TypeReader.builtIn(type), type.getKind().isPrimitive()));
            if (owner.getKind() != ElementKind.RECORD) {
                context.use(inside.member());
                if (context.isInOtherModule(type)) {
                    // A getter may return what its module does not export.
                    break;
                }
            }
        }
        return steps;
    }

    private @Nullable Accessor inside(DeclaredType type, TypeElement owner) {
        if (owner.getRecordComponents().size() == 1) {
            context.useRecord(owner);
            return new Accessor(owner.getRecordComponents().get(0), context.componentType(type));
        }
        boolean usersClass = (owner.getKind() == ElementKind.CLASS || owner.getKind() == ElementKind.INTERFACE)
                && !context.isFromTheJdk(owner)
                && TypeReader.builtIn(type) == null;
        return usersClass ? Accessor.soleOf(context, type) : null;
    }

    /** The class's own or inherited version of a method of {@code Object}, which has this parameter or none. */
    private @Nullable ExecutableElement override(TypeElement type, String name, String parameter) {
        return context.superclasses(type).stream()
                .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream())
                .filter(method -> method.getSimpleName().contentEquals(name)
                        && (parameter.isEmpty()
                                ? method.getParameters().isEmpty()
                                : argumentOf(method).equals(parameter)))
                .findFirst()
                .orElse(null);
    }
}
