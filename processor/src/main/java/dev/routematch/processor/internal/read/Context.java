package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The compiler as seen from one router's package, and what reading that router has turned up. */
final class Context {
    final Elements elements;
    final Types types;
    final List<Finding> findings = new ArrayList<>();
    final Set<String> lints = new TreeSet<>();

    /** Those that were looked at, or that have a member which was. */
    final Set<TypeElement> topLevelTypes = new LinkedHashSet<>();

    /** Whether something is missing that another processor may yet write. */
    boolean incomplete;

    private final PackageElement home;

    Context(ProcessingEnvironment environment, TypeElement root) {
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
        this.home = elements.getPackageOf(root);
    }

    static Origin origin(TypeElement type) {
        return Origin.of(ClassName.get(type));
    }

    Javadoc javadoc(TypeElement type) {
        return Javadoc.of(elements.getDocComment(type));
    }

    void unresolved(Origin origin) {
        incomplete = true;
        findings.add(Message.UNRESOLVED.at(origin));
    }

    /** Whether generated code can name the element. If so, notes the warnings that naming it would cause. */
    boolean use(Element element) {
        consult(element);
        for (Element next = element; !(next instanceof PackageElement); next = enclosing(next)) {
            if (!isVisible(next) || isCompactSourceFile(next)) {
                return false;
            }
            if (elements.isDeprecated(next)) {
                lints.addAll(List.of("deprecation", "removal"));
            }
        }
        return true;
    }

    /** By its own modifiers alone, which is enough for a member that a visible class inherits. */
    boolean isVisible(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        return modifiers.contains(Modifier.PUBLIC)
                || (!modifiers.contains(Modifier.PRIVATE)
                        && elements.getPackageOf(element).equals(home));
    }

    /** The class that Java 25 puts around such a file has a name that finds nothing. */
    private boolean isCompactSourceFile(Element element) {
        return enclosing(element) instanceof PackageElement parent
                && parent.isUnnamed()
                && elements.getTypeElement(element.getSimpleName()) == null;
    }

    /** Notes that the router depends on what the element is like. */
    void consult(Element element) {
        if (enclosing(element) instanceof PackageElement) {
            topLevelTypes.add((TypeElement) element);
        } else {
            consult(enclosing(element));
        }
    }

    /** The class itself and those that it extends, without {@code Object}. */
    List<TypeElement> superclasses(TypeElement type) {
        List<TypeElement> found = new ArrayList<>();
        Element next = type;
        while (next instanceof TypeElement each && !each.getQualifiedName().contentEquals(Object.class.getName())) {
            consult(each);
            found.add(each);
            incomplete |= each.getSuperclass().getKind() == TypeKind.ERROR;
            next = each.getSuperclass().getKind() == TypeKind.DECLARED ? types.asElement(each.getSuperclass()) : null;
        }
        return found;
    }

    static boolean isPublic(Element element) {
        return element instanceof PackageElement
                || (element.getModifiers().contains(Modifier.PUBLIC) && isPublic(enclosing(element)));
    }

    static Element enclosing(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement());
    }

    /** Notes the members of a record that generated code calls, and says whether it has several constructors. */
    boolean useRecord(TypeElement record) {
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(record.getEnclosedElements());
        constructors.forEach(this::use);
        record.getRecordComponents().stream()
                .filter(component -> component.getAccessor() != null)
                .forEach(component -> use(component.getAccessor()));
        return constructors.size() > 1;
    }

    /** Whether a reference to a method of this name could mean more than one, inherited ones included. */
    boolean isOverloaded(TypeElement type, CharSequence method) {
        return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                        .filter(member -> member.getSimpleName().contentEquals(method)
                                && member.getParameters().size() <= 1)
                        .map(member -> member.getParameters().stream()
                                .map(parameter -> parameter.asType().toString())
                                .toList())
                        .distinct()
                        .count()
                > 1;
    }

    /** Whether generated code can call it: it is visible, and throws nothing that has to be caught. */
    boolean canCall(ExecutableElement executable) {
        return throwsNothingChecked(executable) && use(executable);
    }

    boolean throwsNothingChecked(ExecutableElement executable) {
        return executable.getThrownTypes().stream()
                .allMatch(thrown -> types.isSubtype(thrown, typeOf(RuntimeException.class))
                        || types.isSubtype(thrown, typeOf(Error.class)));
    }

    /** The type of a record's first component, with the record's type arguments filled in. */
    TypeMirror componentType(DeclaredType record) {
        RecordComponentElement component =
                ((TypeElement) record.asElement()).getRecordComponents().get(0);
        return record.getTypeArguments().isEmpty()
                ? component.asType()
                : ((ExecutableType) types.asMemberOf(record, component.getAccessor())).getReturnType();
    }

    boolean isFromTheJdk(TypeElement type) {
        ModuleElement module = elements.getModuleOf(type);
        return type.getQualifiedName().toString().startsWith("java.")
                || (module != null && module.getQualifiedName().toString().matches("(java|jdk)\\..*"));
    }

    boolean isInOtherModule(TypeMirror type) {
        ModuleElement module = types.asElement(type) instanceof TypeElement named ? elements.getModuleOf(named) : null;
        return module != null && !module.isUnnamed() && !module.equals(elements.getModuleOf(home));
    }

    private TypeMirror typeOf(Class<?> type) {
        return elements.getTypeElement(type.getName()).asType();
    }

    boolean packageHas(String simpleName) {
        return elements.getTypeElement(home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName)
                != null;
    }
}
