package dev.routematch.check.server;

import dev.routematch.RouteInfo;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/**
 * One path of one handler, with all that it asks of a request.
 *
 * @param handler a {@code HandlerMethod}, a function, a controller, or a router function that does not show its routes
 * @param route the route that the path is a form of, if any
 * @param redirect where it sends a client, if it does nothing else
 */
public record Mapping(
        Endpoint endpoint,
        Demands demands,
        HandlerMapping source,
        Object handler,
        @Nullable RouteInfo route,
        @Nullable String redirect) {
    /** The conditions that a link does not show, each as {@code @RequestMapping} has it. */
    public record Demands(
            List<String> headers,
            List<String> consumes,
            List<String> produces,
            List<String> versions,
            boolean legible) {
        static final Demands NONE = new Demands(List.of(), List.of(), List.of(), List.of(), true);

        /** Code decides, as in a predicate that is a lambda. */
        static final Demands ILLEGIBLE = new Demands(List.of(), List.of(), List.of(), List.of(), false);

        static Demands of(RequestMappingInfo info) {
            return new Demands(
                    texts(info.getHeadersCondition().getExpressions()),
                    texts(info.getConsumesCondition().getExpressions()),
                    texts(info.getProducesCondition().getExpressions()),
                    ApiVersions.of(info),
                    true);
        }

        static List<String> texts(Collection<?> expressions) {
            return expressions.stream().map(Object::toString).toList();
        }
    }
}
