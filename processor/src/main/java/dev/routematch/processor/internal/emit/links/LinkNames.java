package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.processor.internal.emit.Names;
import dev.routematch.processor.internal.emit.RouteNames;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The name of each route's method and of its link's class. A method is named as in {@code Handler}, so records of one
 * name are overloads. Where those would take the same types, each gets its groups' names in front, as in
 * {@code adminIndex()}.
 */
final class LinkNames {
    private static final Set<String> METHODS_OF_OBJECT = Set.of(
            "clone()",
            "equals(java.lang.Object)",
            "finalize()",
            "getClass()",
            "hashCode()",
            "notify()",
            "notifyAll()",
            "toString()",
            "wait()",
            "wait(long)",
            "wait(long,int)");

    private final Map<Entry, String> methods = new HashMap<>();
    private final Map<Entry, String> classes = new HashMap<>();

    LinkNames(List<Entry> routes, Names userTypes) {
        Set<String> signatures = new HashSet<>(METHODS_OF_OBJECT);
        routes.forEach(route -> signatures.add("from(" + type(route) + ")"));
        RouteNames.of(routes, route -> RouteModel.methodName(type(route)) + parameters(route))
                .forEach((route, name) -> methods.put(
                        route, first(RouteModel.methodName(name), each -> signatures.add(each + parameters(route)))));

        // Some file systems cannot tell class files apart by letter case.
        Set<String> files = new HashSet<>();
        Predicate<String> isFree =
                name -> userTypes.free(name).equals(name) && files.add(name.toLowerCase(Locale.ROOT));
        RouteNames.of(routes, RouteNames::recordName)
                .forEach((route, name) -> classes.put(route, first(name + "Link", isFree)));
    }

    String method(Entry route) {
        return Objects.requireNonNull(methods.get(route));
    }

    String linkClass(Entry route) {
        return Objects.requireNonNull(classes.get(route));
    }

    /** The name, with as few underscores after it as it takes to be accepted. */
    static String first(String name, Predicate<String> accepts) {
        return accepts.test(name) ? name : first(name + "_", accepts);
    }

    static Map<String, Long> count(Stream<String> names) {
        return names.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }

    private static ClassName type(Entry route) {
        return route.route().record().type();
    }

    /** The erased types that the route's method takes, which is what tells overloads apart. */
    private static String parameters(Entry route) {
        return LinkValue.of(route).stream()
                .filter(LinkValue::isRequired)
                .map(value -> value.component().type())
                .map(type -> type instanceof ParameterizedTypeName generic ? generic.rawType() : type)
                .map(TypeName::toString)
                .collect(Collectors.joining(",", "(", ")"));
    }
}
