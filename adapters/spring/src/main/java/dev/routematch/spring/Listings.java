package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.condition.AbstractRequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** Writes a route as the mappings that Spring's tools list. They describe it, and no request is matched against them. */
final class Listings {
    private Listings() {}

    /**
     * Gives the mapping for one of a method's paths.
     *
     * @param conditions what the controller method asks of a request besides
     * @param taken the mappings that exist already, to which this one is added
     */
    static RequestMappingInfo of(MovedMethod.Path path, RequestMappingInfo conditions, Set<RequestMappingInfo> taken) {
        RouteInfo route = path.route();
        RequestMappingInfo mapping = unlabelled(path, conditions);
        boolean methodsAreExact = takesAnyMethod(route)
                || mapping.getMethodsCondition().getMethods().size()
                        == route.methods().size();
        return methodsAreExact && taken.add(mapping)
                ? mapping
                : mapping.mutate().customCondition(new Label(route, conditions)).build();
    }

    /** The same, as far as Spring's own conditions can describe it. */
    static RequestMappingInfo unlabelled(MovedMethod.Path path, RequestMappingInfo conditions) {
        return path.pattern()
                .addTo(conditions, path.pattern().listed())
                .methods(namedMethods(path.route()))
                .build();
    }

    /** The route's HTTP methods that Spring has a name for. It has none for PURGE, for one. */
    static RequestMethod[] namedMethods(RouteInfo route) {
        return route.methods().stream()
                .map(RequestMethod::resolve)
                .filter(Objects::nonNull)
                .toArray(RequestMethod[]::new);
    }

    /** False if tools can show none of its methods. */
    static boolean isDescribable(RouteInfo route) {
        return takesAnyMethod(route) || namedMethods(route).length > 0;
    }

    static boolean takesAnyMethod(RouteInfo route) {
        return route.methods().contains("*");
    }

    /**
     * Names the route where Spring's conditions cannot describe it: it has a method such as PURGE, or differs from
     * another route only in the type of a capture.
     */
    private static final class Label extends AbstractRequestCondition<Label> {
        private final List<Object> content = new ArrayList<>();

        Label(RouteInfo route, RequestMappingInfo conditions) {
            content.add(String.join("|", route.methods()) + " " + route.type().getName());
            if (conditions.getCustomCondition() != null) {
                content.add(conditions.getCustomCondition());
            }
        }

        @Override
        protected Collection<?> getContent() {
            return content;
        }

        @Override
        protected String getToStringInfix() {
            return " && ";
        }

        @Override
        public Label combine(Label other) {
            return other;
        }

        @Override
        public Label getMatchingCondition(HttpServletRequest request) {
            return this;
        }

        @Override
        public int compareTo(Label other, HttpServletRequest request) {
            return 0;
        }
    }
}
