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
     * Gives a mapping for each form of the route and of its aliases. An old template only redirects, and gets none.
     *
     * @param conditions what the controller method asks of a request besides
     * @param taken the mappings that exist already, to which these are added
     */
    static List<RequestMappingInfo> of(RouteInfo route, RequestMappingInfo conditions, Set<RequestMappingInfo> taken) {
        RequestMethod[] methods = namedMethods(route);
        boolean methodsAreExact = methods.length == route.methods().size() || takesAnyMethod(route);
        List<RequestMappingInfo> mappings = new ArrayList<>();
        for (RouteInfo.Form form : route.forms()) {
            if (form.kind() != RouteInfo.Kind.REDIRECT) {
                FormPattern pattern = FormPattern.of(form.template());
                RequestMappingInfo mapping = pattern.addTo(conditions, pattern.listed())
                        .methods(methods)
                        .build();
                if (!methodsAreExact || !taken.add(mapping)) {
                    mapping = mapping.mutate()
                            .customCondition(new Label(route, conditions))
                            .build();
                }
                mappings.add(mapping);
            }
        }
        return mappings;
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
