package dev.routematch.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.routematch.Naming;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.TrailingSlash;
import dev.routematch.internal.syntax.Options;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.model.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a root with its groups and routes. What is too wrong to enter the model becomes a finding here. */
public final class RouterReader {
    /**
     * What was read.
     *
     * @param writable whether generated code can name the root
     * @param incomplete whether something is missing that another processor may yet write
     * @param types the top-level types that were looked at
     */
    public record Result(
            RouterModel router, boolean writable, List<Finding> findings, boolean incomplete, Set<TypeElement> types) {}

    private static final List<String> OUTERMOST_OPTIONS =
            List.of("semicolons", "maxLength", "maxSegments", "maxQueryPairs");

    /** The types of {@code java.lang} that generated code may name. */
    private static final List<String> JAVA_LANG = List.of(
            "String",
            "Object",
            "CharSequence",
            "Exception",
            "IllegalStateException",
            "LinkageError",
            "NoSuchMethodError",
            "SuppressWarnings",
            "Deprecated",
            "Override",
            "System",
            "Boolean",
            "Byte",
            "Short",
            "Character",
            "Integer",
            "Long",
            "Float",
            "Double");

    /** All that a route inherits. */
    private record Setting(Scope scope, Map<TypeName, ClassName> codecs) {}

    private final Context context;
    private final TypeElement root;
    private final Collection<TypeElement> annotated;
    private final Map<TypeElement, Setting> seen = new HashMap<>();
    private final Map<Map<TypeName, ClassName>, TypeReader> valueTypes = new HashMap<>();
    private final List<RouterModel.Group> groups = new ArrayList<>();
    private final List<RouteModel> routes = new ArrayList<>();

    /** The groups that are being read, the root first. */
    private final List<TypeElement> enclosing = new ArrayList<>();

    private boolean links;

    private RouterReader(ProcessingEnvironment environment, TypeElement root, Collection<TypeElement> annotated) {
        this.context = new Context(environment, root);
        this.root = root;
        this.annotated = annotated;
    }

    /** The annotated types stand in for the permitted ones of an interface that is not sealed. */
    public static Result read(ProcessingEnvironment environment, TypeElement root, Collection<TypeElement> annotated) {
        return new RouterReader(environment, root, annotated).read();
    }

    private Result read() {
        boolean writable = visit(root, new Setting(Scope.DEFAULT, Map.of()));
        routes.sort(Comparator.comparing(route -> route.record().type().canonicalName()));
        Annotation options = Annotation.on(root, Routes.class);
        RouterModel.Reading reading = new RouterModel.Reading(
                options != null && options.get("semicolons", Boolean.class).orElse(false),
                limit(options, "maxLength", Options.MAX_LENGTH),
                limit(options, "maxSegments", Options.MAX_SEGMENTS),
                limit(options, "maxQueryPairs", Options.MAX_QUERY_PAIRS));
        RouterModel router = new RouterModel(
                ClassName.get(root),
                Context.isPublic(root),
                reading,
                List.copyOf(groups),
                List.copyOf(routes),
                List.copyOf(context.lints),
                JAVA_LANG.stream().anyMatch(context::packageHas),
                links,
                context.javadoc(root));
        return new Result(router, writable, context.findings, context.incomplete, context.topLevelTypes);
    }

    private static int limit(@Nullable Annotation options, String name, int standard) {
        return options == null ? standard : options.get(name, Integer.class).orElse(standard);
    }

    /** Returns whether generated code can name the type. */
    private boolean visit(TypeElement type, Setting outer) {
        Origin origin = Context.origin(type);
        boolean visible = context.use(type);
        boolean usable = visible && type.getTypeParameters().isEmpty();
        Setting before = seen.putIfAbsent(type, outer);
        if (before != null) {
            if (!before.equals(outer)) {
                context.findings.add(Message.TWO_GROUPS.at(origin));
            }
            return usable;
        }
        if (!usable) {
            context.findings.add((visible ? Message.GENERIC_ROUTE : Message.HIDDEN_ROUTE).at(origin));
        }
        if (Context.isPublic(root) && !Context.isPublic(type)) {
            context.lints.add("exports");
        }
        Annotation route = Annotation.on(type, Route.class);
        Annotation options = Annotation.on(type, Routes.class);
        boolean isInterface = type.getKind() == ElementKind.INTERFACE;
        boolean sealed = isInterface && type.getModifiers().contains(Modifier.SEALED);
        if (options != null && !sealed) {
            context.findings.add(Message.NOT_SEALED.at(origin));
        } else if (type.getKind() != ElementKind.RECORD && (route != null || !sealed)) {
            context.findings.add(Message.NOT_A_RECORD.at(origin));
        } else if (!isInterface && route == null) {
            context.findings.add(Message.NO_ROUTE.at(origin));
        } else if (route != null && usable) {
            readRoute(type, route, outer);
        }
        if (isInterface) {
            enclosing.add(type);
            readGroup(type, options == null ? outer : inherit(outer, type, options), sealed);
            enclosing.remove(type);
        }
        return usable;
    }

    private void readRoute(TypeElement type, Annotation route, Setting setting) {
        if (route.isUnresolved() || !route.has("value")) {
            context.unresolved(Context.origin(type));
            return;
        }
        TypeReader types = valueTypes.computeIfAbsent(setting.codecs(), codecs -> new TypeReader(context, codecs));
        routes.add(new RouteModel(
                new RecordReader(context, types, setting.scope().naming()).read(type),
                route.get("value", String.class).orElse(""),
                route.list("aliases", String.class),
                route.list("redirectFrom", String.class),
                setting.scope(),
                enclosing.stream().skip(1).map(ClassName::get).toList(),
                Deprecations.ofLast(context.elements, Stream.concat(enclosing.stream(), Stream.of(type))),
                0));
    }

    private void readGroup(TypeElement type, Setting setting, boolean sealed) {
        RouterModel.Group group = new RouterModel.Group(ClassName.get(type), new ArrayList<>(), new ArrayList<>());
        groups.add(group);
        List<TypeElement> members = new ArrayList<>();
        for (TypeMirror permitted : type.getPermittedSubclasses()) {
            if (permitted.getKind() == TypeKind.DECLARED) {
                members.add((TypeElement) ((DeclaredType) permitted).asElement());
            } else {
                context.unresolved(Context.origin(type));
            }
        }
        if (!sealed) {
            annotated.stream()
                    .filter(other -> Roots.interfaces(other).contains(type))
                    .forEach(members::add);
        }
        members.sort(Comparator.comparing(member -> member.getQualifiedName().toString()));
        for (TypeElement member : members) {
            // What names both a group and that group's parent belongs to the group.
            boolean inSubgroup = Roots.interfaces(member).stream().anyMatch(parent -> isBelow(parent, type));
            if (!inSubgroup && visit(member, setting)) {
                (member.getKind() == ElementKind.INTERFACE ? group.groups() : group.routes())
                        .add(ClassName.get(member));
            }
        }
    }

    private static boolean isBelow(TypeElement type, TypeElement ancestor) {
        return Roots.interfaces(type).stream().anyMatch(parent -> parent.equals(ancestor) || isBelow(parent, ancestor));
    }

    private Setting inherit(Setting outer, TypeElement type, Annotation options) {
        Origin origin = Context.origin(type);
        if (options.isUnresolved()) {
            context.unresolved(origin);
        }
        links |= options.get("links", Boolean.class).orElse(false);
        for (String option : OUTERMOST_OPTIONS) {
            if (options.has(option) && !type.equals(root)) {
                context.findings.add(Message.OUTERMOST_OPTION.at(origin, option));
            }
        }
        Map<TypeName, ClassName> own = new HashMap<>();
        for (TypeMirror codec : options.list("codecs", TypeMirror.class)) {
            CodecClass read = CodecClass.read(context, codec);
            if (!read.usable()) {
                context.findings.add(Message.CODEC_CLASS.at(origin, TypeReader.label(read.name())));
            }
            if (own.put(read.value(), read.name()) != null) {
                context.findings.add(Message.DUPLICATE_CODEC.at(origin, TypeReader.label(read.value())));
            }
        }
        Map<TypeName, ClassName> codecs = new HashMap<>(outer.codecs());
        codecs.putAll(own);
        Scope parent = outer.scope();
        Stream<Scope.Prefix> prefix = options
                .get("value", String.class)
                .filter(text -> !text.isEmpty())
                .map(text -> new Scope.Prefix(origin, text))
                .stream();
        Scope scope = new Scope(
                Stream.concat(parent.prefixes().stream(), prefix).toList(),
                options.constant("naming", Naming.class).orElse(parent.naming()),
                options.constant("trailingSlash", TrailingSlash.class).orElse(parent.trailingSlash()),
                options.get("strictQuery", Boolean.class).orElse(parent.strictQuery()));
        return new Setting(scope, codecs);
    }
}
