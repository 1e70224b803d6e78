package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * All that one router is made of, before it is checked. A manifest says only how it reads targets, and its routes.
 *
 * @param root the outermost {@code @Routes} interface, or a lone {@code @Route} record
 * @param groups the root first, and none for a lone record
 * @param routes sorted by name
 * @param lints the warnings that the user's types would cause in generated code
 * @param hidesJavaLang whether the package has a type such as its own {@code String}
 * @param links whether it asks for a links class
 */
public record RouterModel(
        ClassName root,
        boolean isPublic,
        Reading reading,
        List<Group> groups,
        List<RouteModel> routes,
        List<String> lints,
        boolean hidesJavaLang,
        boolean links,
        Javadoc doc) {

    /** The options that only the outermost interface sets. */
    public record Reading(boolean semicolons, int maxLength, int maxSegments, int maxQueryPairs) {}

    /** A sealed interface, with the groups and the routes that it permits. */
    public record Group(ClassName type, List<ClassName> groups, List<ClassName> routes) {}

    public ClassName routerName() {
        return ClassName.get(root.packageName(), String.join("_", root.simpleNames()) + "Router");
    }

    /** A route's name in a manifest: that of its record, without the router's package. */
    public String nameOf(RouteModel route) {
        ClassName type = route.record().type();
        String home = root.packageName();
        return type.canonicalName()
                .substring(!home.isEmpty() && type.packageName().equals(home) ? home.length() + 1 : 0);
    }
}
