package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.routematch.RouteLink;
import dev.routematch.processor.internal.emit.JavaFiles;
import dev.routematch.processor.internal.emit.Members;
import dev.routematch.processor.internal.emit.Names;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class of one route's link, and the two methods that make one. Only that class calls the user's code, so
 * nothing of a route is loaded until it is linked.
 */
final class LinkWriter {
    private final Entry route;
    private final ClassName record;
    private final ClassName link;
    private final String method;
    private final List<LinkValue> values;
    private final List<LinkValue> required;
    private final List<LinkValue> held;

    /** Whether the link holds them in a {@link ValueArray}. */
    private final boolean wide;

    /** How many components of the route have each name. */
    private final Map<String, Long> uses;

    /** The name of each value as a field or a parameter. */
    private final Map<LinkValue, String> variables = new HashMap<>();

    LinkWriter(Entry route, ClassName link, String method, Names userTypes) {
        this.route = route;
        this.record = route.route().record().type();
        this.link = link;
        this.method = method;
        this.values = LinkValue.of(route);
        this.required = values.stream().filter(LinkValue::isRequired).toList();
        this.held = values.stream().flatMap(LinkValue::held).toList();
        this.wide = ValueArray.isNeededFor(held);
        Set<String> used = new HashSet<>();
        this.uses = LinkNames.count(ownFirst().map(value -> value.component().name()));
        ownFirst()
                .forEach(value -> variables.put(
                        value,
                        LinkNames.first(
                                wantedName(value), each -> userTypes.free(each).equals(each) && used.add(each))));
    }

    /** The component's name, or for one of several {@code min} in {@code @Params} records, such as {@code priceMin}. */
    private String wantedName(LinkValue value) {
        Field field = value.field();
        String name = field == null || hasUniqueName(value)
                ? value.component().name()
                : field.path().stream()
                        .map(Component::name)
                        .reduce((outer, inner) -> outer + RouteModel.capitalized(inner))
                        .orElseThrow();
        // A variable named List would hide the class from List.of().
        return Character.isUpperCase(name.codePointAt(0)) ? name + "_" : name;
    }

    private boolean hasUniqueName(LinkValue value) {
        return uses.getOrDefault(value.component().name(), 0L) == 1;
    }

    /** The route's own components, then those of its {@code @Params} records, which give way where names clash. */
    private Stream<LinkValue> ownFirst() {
        return Stream.concat(
                values.stream(),
                values.stream().flatMap(value -> value.withParts().skip(1)));
    }

    /** Such as {@code search(String q)}. */
    MethodSpec routeMethod() {
        CodeBlock given = join(required.stream().map(this::variable));
        return LinkDocs.deprecated(
                factory(method)
                        .addJavadoc(LinkDocs.route(route))
                        .addParameters(required.stream()
                                .map(value ->
                                        documented(value, value.component().type()))
                                .toList())
                        .addStatement(
                                "return new $T($L)", link, wide ? CodeBlock.of("$T.start($L)", link, given) : given),
                route.route().deprecation());
    }

    MethodSpec fromMethod() {
        return LinkDocs.deprecated(
                factory("from")
                        .addJavadoc("Gives the link to a route that you have, to use as it is or to change.\n")
                        .addParameter(record, "route")
                        .addStatement("return new $T($L)", link, held.isEmpty() ? "" : "route"),
                route.route().deprecation());
    }

    private MethodSpec.Builder factory(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(link);
    }

    TypeSpec linkClass() {
        TypeSpec.Builder type = JavaFiles.generatedClass(link.simpleName())
                .addJavadoc("A link to {@link $T}.\n", record)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(RouteLink.class), record));
        Members codecs = new Members(false);
        Stream<CodeBlock> start = values.stream()
                .flatMap(value -> value.isRequired()
                        ? unpack(value, variable(value))
                        : value.held()
                                .map(part -> LinkValueCode.whenAbsent(Objects.requireNonNull(part.field()), codecs)));
        if (wide) {
            type.addMethod(taking(MethodSpec.methodBuilder("start"), required)
                    .addModifiers(Modifier.STATIC)
                    .returns(Object[].class)
                    .addStatement("return $L", ValueArray.of(start))
                    .build());
        } else if (!required.equals(held)) {
            type.addMethod(taking(MethodSpec.constructorBuilder(), required)
                    .addStatement("this($L)", join(start))
                    .build());
        }
        if (!held.isEmpty()) {
            Stream<CodeBlock> all = unpackAll(values, CodeBlock.of("route"));
            type.addMethod(taking(MethodSpec.constructorBuilder(), List.of())
                    .addParameter(record, "route")
                    .addStatement("this($L)", wide ? ValueArray.of(all) : join(all))
                    .build());
        }
        CodeBlock superCall =
                CodeBlock.of("super($S, $T.this.printer)", route.template().method(), link.enclosingClassName());
        if (wide) {
            ValueArray.addTo(type, link, superCall);
        } else {
            addFields(type, superCall);
        }
        return type.addMethods(withMethods())
                .addMethod(MethodSpec.methodBuilder("route")
                        .addAnnotation(Override.class)
                        .addAnnotations(wide ? List.of(ValueArray.CASTS) : List.of())
                        .addModifiers(Modifier.PUBLIC)
                        .returns(record)
                        .addStatement("return $L", build(record, values))
                        .build())
                .addMethods(codecs.methods())
                .build();
    }

    private MethodSpec.Builder taking(MethodSpec.Builder method, List<LinkValue> parameters) {
        parameters.forEach(value -> method.addParameter(value.component().type(), nameOf(value)));
        return method.addModifiers(Modifier.PRIVATE);
    }

    /** A field for each value, and the constructor that takes them all. */
    private void addFields(TypeSpec.Builder type, CodeBlock superCall) {
        MethodSpec.Builder constructor =
                taking(MethodSpec.constructorBuilder(), held).addStatement(superCall);
        for (LinkValue value : held) {
            type.addField(value.component().type(), nameOf(value), Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement(
                    "this.$L = $L", nameOf(value), LinkValueCode.toKeep(value.component(), variable(value)));
        }
        type.addMethod(constructor.build());
    }

    /** A component of a {@code @Params} record has one only if no other component of the route has its name. */
    private List<MethodSpec> withMethods() {
        Set<String> used = new HashSet<>();
        return ownFirst()
                .filter(value -> values.contains(value) || hasUniqueName(value))
                .map(value -> with(
                        value,
                        LinkNames.first(
                                "with"
                                        + RouteModel.capitalized(
                                                value.component().name()),
                                used::add)))
                .toList();
    }

    private MethodSpec with(LinkValue changed, String name) {
        Component component = changed.component();
        List<CodeBlock> given = unpack(changed, LinkValueCode.fromGiven(component, variable(changed)))
                .toList();
        int first = changed.held().findFirst().map(held::indexOf).orElse(0);
        MethodSpec.Builder with = factory(name)
                .addJavadoc(LinkDocs.with(changed))
                .addParameter(documented(changed, LinkValueCode.givenType(component)));
        if (wide) {
            with.addStatement("return $L", ValueArray.with(first, given.stream()));
        } else {
            Stream<CodeBlock> arguments = IntStream.range(0, held.size())
                    .mapToObj(
                            i -> i >= first && i < first + given.size() ? given.get(i - first) : variable(held.get(i)));
            with.addStatement("return new $T($L)", link, join(arguments));
        }
        return LinkDocs.deprecated(with, changed.deprecation());
    }

    /**
     * The values to hold of one that is given whole, such as {@code paging.page(), paging.size()}. Those for an array
     * are checked and copied here, as its constructor does not know them.
     */
    private Stream<CodeBlock> unpack(LinkValue value, CodeBlock whole) {
        return value.field() == null
                ? unpackAll(value.parts(), whole)
                : Stream.of(wide ? LinkValueCode.toKeep(value.component(), whole) : whole);
    }

    private Stream<CodeBlock> unpackAll(List<LinkValue> parts, CodeBlock record) {
        return parts.stream()
                .flatMap(part -> unpack(
                        part, CodeBlock.of("$L.$L()", record, part.component().name())));
    }

    /** The values have the components' own types, so each call picks the canonical constructor. */
    private CodeBlock build(TypeName type, List<LinkValue> parts) {
        return CodeBlock.of("new $T($L)", type, join(parts.stream().map(this::get)));
    }

    private CodeBlock get(LinkValue value) {
        TypeName type = value.component().type();
        if (value.field() == null) {
            return build(type, value.parts());
        }
        return wide ? ValueArray.get(held.indexOf(value), type) : variable(value);
    }

    private ParameterSpec documented(LinkValue value, TypeName type) {
        return ParameterSpec.builder(type, nameOf(value))
                .addJavadoc(LinkDocs.parameter(value.component()))
                .build();
    }

    private String nameOf(LinkValue value) {
        return Objects.requireNonNull(variables.get(value));
    }

    private CodeBlock variable(LinkValue value) {
        return CodeBlock.of("$L", nameOf(value));
    }

    private static CodeBlock join(Stream<CodeBlock> arguments) {
        return arguments.collect(CodeBlock.joining(",$W"));
    }
}
