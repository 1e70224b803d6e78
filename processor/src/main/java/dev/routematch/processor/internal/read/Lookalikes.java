package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.ValueOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Notes what looks as if it shapes a URL and does not: another framework's annotation on a component, or an enum's own
 * texts. Annotations go by their simple names, which the frameworks share.
 */
final class Lookalikes {
    private static final String IN_CONSTRUCTOR = "Check the value in the record's constructor.";

    private static final String IN_SPRING =
            " Without that, only routematch-spring enforces it, on requests, and links are not checked against it.";

    private final Context context;

    Lookalikes(Context context) {
        this.context = context;
    }

    void note(TypeElement record, Component component) {
        noteAnnotations(record, component.name(), component);
        noteType(component.value(), component);
        noteType(component.mapKey(), component);
    }

    private void noteType(@Nullable TypeModel value, Component component) {
        if (value instanceof TypeModel.Wrapper wrapper) {
            TypeElement record = element(TypeModel.raw(wrapper.type()));
            if (record != null) {
                noteAnnotations(record, wrapper.accessor(), component);
            }
            noteType(wrapper.inner(), component);
        } else if (value instanceof TypeModel.Parsed parsed
                && parsed.printer() == null
                && parsed.fallback().isEmpty()) {
            TypeElement type = element(TypeModel.raw(parsed.type()));
            if (type != null && new Parsers(context).hasGeneratedToString(type)) {
                context.findings.add(Message.GENERATED_TO_STRING.at(
                        component.origin(), type.getSimpleName().toString()));
            }
        } else if (value instanceof TypeModel.Enumeration enumeration
                && enumeration.literals().isEmpty()) {
            TypeElement type = element(enumeration.type());
            String source = type == null ? null : ownTexts(type);
            if (source != null) {
                context.findings.add(Message.IGNORED_ENUM_TEXT.at(
                        component.origin(), enumeration.type().simpleName(), source));
            }
        }
    }

    /** Null for a type of the JDK, and for one that silences the note wherever it is used. */
    private @Nullable TypeElement element(ClassName name) {
        TypeElement type = context.elements.getTypeElement(name.canonicalName());
        Annotation suppressed = Annotation.on(type, SuppressWarnings.class);
        boolean silent =
                suppressed != null && suppressed.list("value", String.class).contains(Message.IGNORED_ENUM_TEXT.tag());
        return type == null || silent || context.isFromTheJdk(type) ? null : type;
    }

    /** The member or annotation that gives an enum's constants other texts than their names, or null. */
    private static @Nullable String ownTexts(TypeElement type) {
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof ExecutableElement method
                    && Parsers.isParser(method, type.asType())
                    && !method.getSimpleName().contentEquals("valueOf")) {
                return method.getSimpleName() + "(String)";
            }
            for (AnnotationMirror mirror : member.getAnnotationMirrors()) {
                String name = nameOf(mirror);
                boolean renames = member.getKind() == ElementKind.ENUM_CONSTANT
                        && List.of("JsonProperty", "SerializedName").contains(name);
                if (renames || name.equals("JsonValue") || name.equals("JsonCreator")) {
                    return "@" + name;
                }
            }
        }
        return null;
    }

    private void noteAnnotations(TypeElement record, String name, Component component) {
        Map<String, String> fixes = new TreeMap<>();
        // @Params and @Fragment cannot have @Param beside them.
        boolean takesParam =
                component.binding() == Component.Binding.NONE || component.binding() == Component.Binding.PARAM;
        for (AnnotatedConstruct place : placesOf(record, name)) {
            for (AnnotationMirror mirror : place.getAnnotationMirrors()) {
                String fix = fixFor(mirror, component);
                if (fix != null) {
                    fix = takesParam || !fix.contains("@Param") ? fix : IN_CONSTRUCTOR;
                    fixes.put(nameOf(mirror), isConstraint(mirror) ? fix + IN_SPRING : fix);
                }
            }
        }
        String where = ClassName.get(record).equals(component.origin().type()) ? "" : " in " + record.getSimpleName();
        fixes.forEach((annotation, fix) ->
                context.findings.add(Message.IGNORED_ANNOTATION.at(component.origin(), annotation + where, fix)));
    }

    /** By its targets, a component's annotation ends up on the field, the accessor, a parameter or the type. */
    private static List<AnnotatedConstruct> placesOf(TypeElement record, String name) {
        List<Element> members = new ArrayList<>(record.getEnclosedElements());
        ElementFilter.constructorsIn(record.getEnclosedElements())
                .forEach(constructor -> members.addAll(constructor.getParameters()));
        List<AnnotatedConstruct> places = new ArrayList<>();
        for (Element member : members) {
            if (member.getSimpleName().contentEquals(name)) {
                places.add(member);
                addTypes(member.asType(), places);
            }
        }
        return places;
    }

    private static void addTypes(TypeMirror type, List<AnnotatedConstruct> places) {
        places.add(type);
        if (type.getKind() == TypeKind.DECLARED) {
            ((DeclaredType) type).getTypeArguments().forEach(argument -> addTypes(argument, places));
        }
    }

    /** Two of {@code @Min} are held in one {@code @Min.List}, which counts as {@code Min}. */
    private static String nameOf(AnnotationMirror mirror) {
        Element type = mirror.getAnnotationType().asElement();
        boolean holder = type.getSimpleName().contentEquals("List")
                && Context.enclosing(type).getKind() == ElementKind.ANNOTATION_TYPE;
        return (holder ? Context.enclosing(type) : type).getSimpleName().toString();
    }

    /** What to write, or null if the annotation is about something else or the component already says the same. */
    private static @Nullable String fixFor(AnnotationMirror mirror, Component component) {
        ValueOptions has = component.constraints();
        boolean ownCodec = component.value().isUserCode();
        String key = new Annotation(mirror).get("value", String.class).orElse("");
        return switch (nameOf(mirror)) {
            case "Min", "DecimalMin", "Positive", "PositiveOrZero" ->
                unless(component.has(ParamOption.MIN), "min = " + boundOf(mirror));
            case "Max", "DecimalMax", "Negative", "NegativeOrZero" ->
                unless(component.has(ParamOption.MAX), "max = " + boundOf(mirror));
            case "Range" -> unless(has.hasBounds(), "min = \"...\", max = \"...\"");
            case "Pattern", "Email", "Length", "NotBlank", "Digits" -> unless(has.regex() != null, "regex = \"...\"");
            case "Size", "NotEmpty" ->
                component.isCollection() ? IN_CONSTRUCTOR : unless(has.regex() != null, "regex = \"...\"");
            case "DateTimeFormat", "JsonFormat", "JsonbDateFormat" ->
                unless(has.format() != null || ownCodec, "format = \"...\"");
            case "NumberFormat", "JsonDeserialize" -> unless(ownCodec, "with = ...");
            case "DefaultValue" -> unless(component.defaultValue() != null, "defaultValue = \"...\"");
            case "Delimiter" -> unless(component.separator() != null, "separator = \"...\"");
            case "JsonAlias" -> unless(component.has(ParamOption.ALIASES), "aliases = \"...\"");
            case "JsonProperty", "SerializedName" ->
                unless(key.isEmpty() || key.equals(component.key()), Echo.quoted(key));
            case "RequestParam", "QueryParam", "QueryValue", "RestQuery", "BindParam" ->
                "Write @Param in its place, which takes the key and a defaultValue.";
            case "PathVariable", "PathParam", "RestPath" -> "Remove it: a capture takes the component of its name.";
            case "RequestHeader",
                    "CookieValue",
                    "RequestBody",
                    "RequestPart",
                    "MatrixVariable",
                    "HeaderParam",
                    "CookieParam",
                    "FormParam",
                    "MatrixParam" -> "A route reads only the path and the query. Take this value in the handler.";
            // No component is ever null.
            case "NotNull" -> null;
            default -> isConstraint(mirror) ? IN_CONSTRUCTOR : null;
        };
    }

    /** Whether it is one of Bean Validation's. */
    private static boolean isConstraint(AnnotationMirror mirror) {
        return mirror.getAnnotationType().asElement().getAnnotationMirrors().stream()
                .anyMatch(meta -> nameOf(meta).equals("Constraint"));
    }

    /** The bound that the annotation has, unless it excludes that value, which {@code min} and {@code max} do not. */
    private static String boundOf(AnnotationMirror mirror) {
        Annotation bound = new Annotation(mirror);
        boolean inclusive = bound.get("inclusive", Boolean.class).orElse(true);
        return Echo.quoted(bound.get("value", Object.class)
                .filter(value -> inclusive && !(value instanceof AnnotationMirror))
                .map(Object::toString)
                .orElse("..."));
    }

    private static @Nullable String unless(boolean said, String option) {
        return said ? null : "Write @Param(" + option + ").";
    }
}
