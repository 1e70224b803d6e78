package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Codec;
import dev.routematch.Fragment;
import dev.routematch.Naming;
import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.QueryPairs;
import dev.routematch.internal.text.Echo;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import dev.routematch.processor.internal.model.TypeModel.Unsupported;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the components of a route's record, and of the {@code @Params} records in it. */
final class RecordReader {
    /** Before a capital that follows a small letter or a digit, and before the last of several that starts a word. */
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");
    private static final Map<String, TypeKind> PRIMITIVE_OPTIONALS = Map.of(
            "java.util.OptionalInt", TypeKind.INT,
            "java.util.OptionalLong", TypeKind.LONG,
            "java.util.OptionalDouble", TypeKind.DOUBLE);

    private final Context context;
    private final TypeReader valueTypes;
    private final Naming naming;
    private final Set<TypeElement> open = new HashSet<>();

    RecordReader(Context context, TypeReader valueTypes, Naming naming) {
        this.context = context;
        this.valueTypes = valueTypes;
        this.naming = naming;
    }

    RecordModel read(TypeElement record) {
        open.add(record);
        Map<String, VariableElement> fields = new HashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
            fields.put(field.getSimpleName().toString(), field);
        }
        ClassName name = ClassName.get(record);
        Javadoc doc = context.javadoc(record);
        List<Component> components = new ArrayList<>();
        for (RecordComponentElement component : record.getRecordComponents()) {
            components.add(
                    read(name, component, fields.get(component.getSimpleName().toString()), doc));
        }
        components.forEach(component -> new Lookalikes(context).note(record, component));
        open.remove(record);
        return new RecordModel(
                name,
                components,
                context.useRecord(record),
                Roots.hasOwnConstructor(context.elements, record),
                Roots.hasOwnAccessors(record),
                doc);
    }

    /** Compilers differ in whether the component or its field has the annotations, so both are asked. */
    private Component read(
            ClassName record, RecordComponentElement component, @Nullable VariableElement field, Javadoc doc) {
        String name = component.getSimpleName().toString();
        Origin origin = new Origin(record, name);
        Optional<Annotation> param = annotation(component, field, Param.class);
        Optional<Annotation> shared = annotation(component, field, Params.class);
        boolean params = shared.isPresent();
        boolean fragment = annotation(component, field, Fragment.class).isPresent();
        if (param.isPresent() ? params || fragment : params && fragment) {
            context.findings.add(Message.TWO_BINDINGS.at(origin));
        }
        Binding binding = params
                ? Binding.PARAMS
                : fragment ? Binding.FRAGMENT : param.isPresent() ? Binding.PARAM : Binding.NONE;
        TypeMirror type = field == null ? component.asType() : field.asType();
        List<? extends TypeMirror> mapTypes = params && TypeReader.nameOf(type).equals(Map.class.getName())
                ? ((DeclaredType) type).getTypeArguments()
                : List.of();
        TypeMirror held = mapTypes.isEmpty() ? type : mapTypes.get(1);
        Container container = params && mapTypes.isEmpty() ? Container.NONE : containerOf(held);
        TypeMirror element = elementOf(held, container);
        String pattern = option(shared, "value");
        TypeModel value;
        if (isNullable(component, field, type, element)) {
            value = Unsupported.because(
                    Message.NULLABLE, TypeReader.label(TypeName.get(element).box()));
        } else if (param.or(() -> shared).filter(Annotation::isUnresolved).isPresent()) {
            context.incomplete = true;
            value = Unsupported.because(Message.UNRESOLVED);
        } else if (container == Container.OPTIONAL
                && List.of(Container.LIST, Container.SET).contains(containerOf(element))) {
            value = Unsupported.because(Message.OPTIONAL_COLLECTION, TypeReader.label(TypeName.get(element)));
        } else if (pattern != null && !Field.isPattern(pattern)) {
            value = Unsupported.because(Message.KEY_PATTERN, Echo.quoted(pattern));
        } else if (!mapTypes.isEmpty()) {
            value = pattern == null
                    ? Unsupported.because(Message.MAP_WITHOUT_PATTERN)
                    : container == Container.NONE || container == Container.LIST
                            ? valueTypes.of(element)
                            : Unsupported.because(Message.MAP_VALUE, TypeReader.label(TypeName.get(held)));
        } else if (params) {
            value = flattened(type, pattern);
        } else {
            value = param.flatMap(written -> written.get("with", TypeMirror.class))
                    .filter(codec -> !TypeReader.nameOf(codec).equals(Codec.class.getName()))
                    .map(codec -> valueTypes.withCodec(element, codec))
                    .orElseGet(() -> valueTypes.of(element));
        }
        return new Component(
                origin,
                name,
                text(param, "value").filter(key -> !key.isEmpty()).orElseGet(() -> respelled(name)),
                TypeName.get(type),
                binding,
                container,
                value,
                text(param, "defaultValue").orElse(null),
                option(param, "separator"),
                param.map(RecordReader::options).orElse(Map.of()),
                pattern,
                mapTypes.isEmpty() || value instanceof Unsupported ? null : valueTypes.of(mapTypes.get(0)),
                doc.components().get(name),
                Deprecations.ofLast(context.elements, Stream.of(field, component.getAccessor())));
    }

    private static Map<ParamOption, List<String>> options(Annotation param) {
        Map<ParamOption, List<String>> options = new EnumMap<>(ParamOption.class);
        for (ParamOption option : ParamOption.values()) {
            List<String> texts = param.list(option.attribute, String.class);
            boolean isSet = switch (option.form) {
                case TEXT -> !texts.isEmpty() && !texts.get(0).isEmpty();
                case KEYS -> !texts.isEmpty();
                case FLAG -> param.get(option.attribute, Boolean.class).orElse(false);
            };
            if (isSet) {
                options.put(option, texts);
            }
        }
        return options;
    }

    private static Optional<Annotation> annotation(Element component, @Nullable Element field, Class<?> type) {
        return Optional.ofNullable(Annotation.on(field, type))
                .or(() -> Optional.ofNullable(Annotation.on(component, type)));
    }

    private static Optional<String> text(Optional<Annotation> param, String name) {
        return param.flatMap(written -> written.get(name, String.class));
    }

    /** Null if it is not written, or is empty. */
    private static @Nullable String option(Optional<Annotation> annotation, String name) {
        return text(annotation, name).filter(text -> !text.isEmpty()).orElse(null);
    }

    private String respelled(String name) {
        if (naming == Naming.AS_DECLARED) {
            return name;
        }
        String snake = WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
        return naming == Naming.SNAKE_CASE ? snake : snake.replace('_', '-');
    }

    private static Container containerOf(TypeMirror type) {
        String name = TypeReader.nameOf(type);
        if (PRIMITIVE_OPTIONALS.containsKey(name)) {
            return Container.PRIMITIVE_OPTIONAL;
        }
        if (type.getKind() != TypeKind.DECLARED
                || ((DeclaredType) type).getTypeArguments().isEmpty()) {
            return Container.NONE;
        }
        return switch (name) {
            case "java.util.Optional" -> Container.OPTIONAL;
            case "java.util.List" -> Container.LIST;
            case "java.util.Set" -> Container.SET;
            default -> Container.NONE;
        };
    }

    private TypeMirror elementOf(TypeMirror type, Container container) {
        return switch (container) {
            case NONE -> type;
            case PRIMITIVE_OPTIONAL -> context.types.getPrimitiveType(PRIMITIVE_OPTIONALS.get(TypeReader.nameOf(type)));
            default -> ((DeclaredType) type).getTypeArguments().get(0);
        };
    }

    private static boolean isNullable(
            RecordComponentElement component, @Nullable Element field, TypeMirror type, TypeMirror element) {
        return Stream.<AnnotatedConstruct>of(component, field, component.getAccessor(), type, element)
                .filter(Objects::nonNull)
                .flatMap(construct -> construct.getAnnotationMirrors().stream())
                .anyMatch(mirror -> NULLABLE.contains(
                        mirror.getAnnotationType().asElement().getSimpleName().toString()));
    }

    private TypeModel flattened(TypeMirror type, @Nullable String pattern) {
        if (TypeReader.nameOf(type).equals(QueryPairs.class.getName())) {
            return pattern == null ? new TypeModel.OtherPairs() : Unsupported.because(Message.PATTERN_ON_PAIRS);
        }
        Unsupported unnameable = valueTypes.unnameable(type);
        if (unnameable != null) {
            return unnameable;
        }
        return context.types.asElement(type) instanceof TypeElement record
                        && record.getKind() == ElementKind.RECORD
                        && record.getTypeParameters().isEmpty()
                        && !open.contains(record)
                ? new TypeModel.Flattened(read(record))
                : TypeReader.unfit(Message.PARAMS_TYPE, type);
    }
}
