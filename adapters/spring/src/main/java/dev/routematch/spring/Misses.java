package dev.routematch.spring;

import dev.routematch.MatchError;
import dev.routematch.RouteInfo;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** What the router has to say about a request that no route has won. Routes without a method count for nothing. */
final class Misses {
    /** A 308 for a trailing slash. */
    record Moved(RouteInfo route, String location) {}

    private final RouteLookup lookup;

    Misses(RouteLookup lookup) {
        this.lookup = lookup;
    }

    Optional<Moved> moved(Dispatch dispatch) {
        if (dispatch.path().isEmpty()) {
            // A security rule on / does not cover the bare prefix.
            String root = "/" + dispatch.query();
            return lookup.find(dispatch.method(), root).map(route -> new Moved(route, root));
        }
        return error(dispatch)
                .flatMap(error -> error.route()
                        .filter(lookup::isMapped)
                        .flatMap(route -> error.location().map(location -> new Moved(route, location))));
    }

    /** The other methods that the path has. */
    Set<String> allowedMethods(Dispatch dispatch) {
        Set<String> allowed =
                new TreeSet<>(error(dispatch).map(MatchError::allowedMethods).orElse(Set.of()));
        allowed.removeIf(method -> lookup.find(method, dispatch.target()).isEmpty());
        return allowed;
    }

    /** A route that won in the router and lost to Spring is no miss, and its constructor must not run. */
    private Optional<MatchError> error(Dispatch dispatch) {
        return lookup.routers
                        .router()
                        .find(dispatch.method(), dispatch.target())
                        .isPresent()
                ? Optional.empty()
                : lookup.match(dispatch).fold(Optional::of, value -> Optional.empty());
    }

    /** Adds these methods to any that the response lists already. */
    static void answerOptions(Set<String> allowed, HttpServletResponse response) {
        Set<String> methods = new TreeSet<>(allowed);
        methods.add(HttpMethod.OPTIONS.name());
        for (String header : response.getHeaders(HttpHeaders.ALLOW)) {
            Collections.addAll(methods, StringUtils.tokenizeToStringArray(header, ","));
        }
        response.setHeader(HttpHeaders.ALLOW, String.join(",", methods));
    }

    /** Whether a handler is a controller method or a function, whose answer stands. Spring has methods of its own. */
    static boolean isApplicationCode(@Nullable Object handler) {
        return handler instanceof HandlerMethod method
                ? method.getBeanType().getEnclosingClass() != RequestMappingInfoHandlerMapping.class
                : handler instanceof HandlerFunction;
    }
}
