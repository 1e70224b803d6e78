package dev.routematch.spring;

import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Finds what would take a printed link in place of its route's method. Most routes have nothing near, and cost little. */
final class LinkTakers {
    /** A route's forms, and whether a mapping that is asked before the routes could take one of them. */
    private record Paths(List<RouteInfo.Form> forms, boolean afterOthers) {}

    private final RouteHandlerMapping routes;
    private final Map<Class<?>, Paths> byType = new ConcurrentHashMap<>();

    LinkTakers(RouteHandlerMapping routes) {
        this.routes = routes;
    }

    /** A route without a method has none: it may be there only to make links to a method of Spring's. */
    Optional<?> of(RouteInfo route, String link) {
        if (!routes.isMapped(route) || !isContested(route)) {
            return Optional.empty();
        }
        HttpServletRequest request = LinkRequest.of(route.method(), link);
        Object earlier;
        try {
            earlier = routes.earlierHandler(request);
        } catch (Exception e) {
            // That mapping needs more of a request than a link has.
            earlier = null;
        }
        Claim claim = Objects.requireNonNull(Claim.in(routes.routers.router(), routes.dispatchOf(request)));
        return earlier != null
                ? Optional.of(earlier)
                : routes.rivals.takerOfLink(claim, routes.lookupPathOf(request), request);
    }

    private boolean isContested(RouteInfo route) {
        Paths paths = byType.get(route.type());
        if (paths == null) {
            List<RouteInfo.Form> forms = route.forms();
            paths = new Paths(forms, routes.earlierMappings().stream().anyMatch(mapping -> mayTake(mapping, forms)));
            byType.put(route.type(), paths);
        }
        return paths.afterOthers() || paths.forms().stream().anyMatch(routes.rivals::hasAny);
    }

    /** Every application has a mapping for functional routes, and many have actuator's. */
    private static boolean mayTake(HandlerMapping mapping, List<RouteInfo.Form> forms) {
        if (mapping instanceof RequestMappingInfoHandlerMapping listed) {
            List<FormPattern> own =
                    forms.stream().map(form -> FormPattern.of(form.template())).toList();
            return listed.getHandlerMethods().keySet().stream()
                    .flatMap(info -> info.getPatternValues().stream())
                    .map(FormPattern::segmentsOf)
                    .anyMatch(theirs -> own.stream().anyMatch(form -> form.mayOverlap(theirs)));
        }
        return !(mapping instanceof RouterFunctionMapping functions) || functions.getRouterFunction() != null;
    }
}
