package dev.routematch.check.server;

import dev.routematch.QueryPairs;
import dev.routematch.RouteInfo;
import dev.routematch.check.link.Captures;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/**
 * A path that the application says it serves.
 *
 * @param methods none stands for all
 * @param conditions on the parameters, as {@code @RequestMapping} has them: {@code key}, {@code key=value}, {@code !key}
 * @param doubt why the server may take a request for it that the check cannot make, or null
 */
public record Endpoint(
        Set<String> methods,
        Shape shape,
        List<String> conditions,
        @Nullable String doubt) {
    static Endpoint of(Collection<String> methods, String pattern) {
        return new Endpoint(new TreeSet<>(methods), Shape.of(pattern), List.of(), null);
    }

    static Stream<Endpoint> of(RequestMappingInfo info, String prefix) {
        Set<String> methods = info.getMethodsCondition().getMethods().stream()
                .map(Enum::name)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> conditions = info.getParamsCondition().getExpressions().stream()
                .map(Object::toString)
                .toList();
        return info.getPatternValues().stream()
                .map(pattern -> new Endpoint(
                        methods, Shape.of(prefix + pattern), conditions, doubtAbout(info, info.getCustomCondition())));
    }

    static @Nullable String doubtAbout(RequestMappingInfo info, @Nullable Object custom) {
        return info.getHeadersCondition().isEmpty() && custom == null
                ? null
                : "Its mapping asks for more than a link shows, such as a header.";
    }

    /** One for each form of the route. */
    static Stream<Endpoint> of(RouteInfo route, String prefix) {
        Set<String> methods = route.methods().contains("*") ? Set.of() : new TreeSet<>(route.methods());
        return route.forms().stream().map(RouteInfo.Form::template).map(template -> {
            int end = Captures.endOfPath(template);
            List<String> literals =
                    QueryPairs.parse(template.substring(Math.min(end + 1, template.length()))).pairs().stream()
                            .map(pair ->
                                    pair.key() + pair.value().map("="::concat).orElse(""))
                            .toList();
            return new Endpoint(
                    methods, Shape.of(prefix + template.substring(0, end), route.captures()), literals, null);
        });
    }

    Endpoint withDoubt(@Nullable String reason) {
        return new Endpoint(methods, shape, conditions, reason);
    }

    public boolean allows(String method) {
        return methods.isEmpty() || methods.contains(method);
    }

    @Override
    public String toString() {
        return (String.join("|", methods) + " " + shape.pattern()
                        + (conditions.isEmpty() ? "" : "?" + String.join("&", conditions)))
                .strip();
    }
}
