package dev.routematch.processor.internal.emit.javascript;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.emit.RouteNames;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Names the export of each route as its method in {@code Handler}, but for what JavaScript does not allow. */
final class ExportNames {
    /** With {@code then}, since {@code await import(...)} would call an export of that name. */
    private static final Set<String> RESERVED = Set.of(("arguments await debugger delete eval export function in let"
                    + " setBase then typeof undefined var with yield")
            .split(" ", -1));

    private final Map<ClassName, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** JavaScript has no overloads, so equal names get those of their groups in front: {@code adminIndex}. */
    ExportNames(List<Entry> routes) {
        RouteNames.of(routes, route -> RouteModel.methodName(RouteNames.recordName(route)))
                .forEach((route, name) -> add(route.route(), RouteModel.methodName(name)));
    }

    private void add(RouteModel route, String wanted) {
        String name = wanted.codePoints()
                .mapToObj(c -> Js.isName("_" + Character.toString(c)) ? Character.toString(c) : "_")
                .collect(Collectors.joining());
        while (RESERVED.contains(name) || !taken.add(name)) {
            name += "_";
        }
        names.put(route.record().type(), name);
    }

    String of(RouteModel route) {
        return Objects.requireNonNull(names.get(route.record().type()));
    }

    /** The interface of what an export takes: {@code SearchValues}. Only ASCII is capitalized, so no two are equal. */
    static String valuesType(String export) {
        return (export.charAt(0) < 0x80 ? RouteModel.capitalized(export) : export) + "Values";
    }

    /** A name that no export has, for the function of an export whose name the module's own code needs. */
    String local(String export) {
        return taken.contains(export + "Link") ? local(export + "_") : export + "Link";
    }
}
